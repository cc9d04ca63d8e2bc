import { defineShape } from '../define-shape.ts'
import { frustum, type CylinderOptions } from './cylinder.ts'

export type ConeOptions = Omit<CylinderOptions, 'topRadius'>

const defaults: Required<ConeOptions> = { radius: 60, height: 140, segments: 24, open: false }

/** A cone that points up. */
export const cone = defineShape<ConeOptions>('cone', defaults, (options) =>
  frustum('cone', { ...options, topRadius: 0 }),
)
