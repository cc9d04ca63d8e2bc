import { vec3 } from 'gl-matrix'
import { defineShape } from '../define-shape.ts'
import type { Vec3Like } from '../vector.ts'
import { length } from './dimensions.ts'
import { followPath, straightPath } from './follow-path.ts'
import { revolve } from './revolve.ts'

export interface ArrowOptions {
  /** The tail. Default: the origin. */
  from?: Vec3Like
  /** The tip. Default: `[120, 0, 0]`. */
  to?: Vec3Like
  /** Of the shaft, in units. Default: 10. */
  radius?: number
  /** In units. Default: 2.5 × `radius`. */
  headRadius?: number
  /** In units, cut short to the whole arrow's length. Default: 2 × `headRadius`. */
  headLength?: number
  /** The number of sides. Default: 12. */
  segments?: number
}

type Filled = Required<Omit<ArrowOptions, 'headRadius' | 'headLength'>> & ArrowOptions

const defaults: Filled = {
  from: [0, 0, 0],
  to: [120, 0, 0],
  radius: 10,
  headRadius: undefined,
  headLength: undefined,
  segments: 12,
}

/** A round shaft with a cone for a head. */
export const arrow = defineShape<ArrowOptions, Filled>('arrow', defaults, (options) => {
  const { from, to, radius, headRadius = radius * 2.5, headLength = headRadius * 2, segments } = options
  const path = straightPath('arrow', from, to)
  const tip = vec3.distance(from as vec3, to as vec3)
  length('arrow', 'radius', radius)
  length('arrow', 'headRadius', headRadius)
  const neck = Math.max(0, tip - length('arrow', 'headLength', headLength))
  const shaft = neck
    ? [
        [radius, 0],
        [radius, neck],
      ]
    : []
  const place = followPath(path)
  const profile = [[0, 0], ...shaft, [headRadius, neck], [0, tip]]
  return revolve('arrow', profile, { segments, place: (x, y, z) => place(x, y, z, 0) })
})
