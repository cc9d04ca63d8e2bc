import { numberOrTriple } from '../../errors/checks.ts'
import { defineShape } from '../define-shape.ts'
import type { Vec3Like } from '../vector.ts'
import { length } from './dimensions.ts'
import { revolve } from './revolve.ts'

export interface PyramidOptions {
  /** The box that it fills, centred on the origin: an edge length, or `[width, height, depth]`, in units. Default: 120. */
  size?: number | Vec3Like
}

const PROFILE = [
  [0, -0.5],
  [0.5, -0.5],
  [0, 0.5],
]

/** A rectangular base and four triangles that meet above it. */
export const pyramid = defineShape<PyramidOptions>('pyramid', { size: 120 }, ({ size }) => {
  const [width, height, depth] = numberOrTriple('pyramid', 'size', size).map((side) => length('pyramid', 'size', side))
  const place = (x: number, y: number, z: number) => [(x - z) * width, y * height, (x + z) * depth]
  return revolve('pyramid', PROFILE, { segments: 4, creaseAngle: 0, place })
})
