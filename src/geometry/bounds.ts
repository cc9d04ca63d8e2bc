import { LambentError } from '../errors/lambent-error.ts'
import { derived, type GeometryBuffers } from './buffers.ts'
import { createVec3, type Vec3 } from './vector.ts'

/** An axis-aligned box. */
export interface Bounds {
  min: Vec3
  max: Vec3
  center: Vec3
  /** Half the diagonal: the radius of a sphere around the box. */
  radius: number
}

export type ReadonlyBounds = { readonly [Key in keyof Bounds]: Readonly<Bounds[Key]> }

export const createBounds = (): Bounds => ({ min: createVec3(), max: createVec3(), center: createVec3(), radius: 0 })

/** Sets `center` and `radius` from `min` and `max`. */
export function finishBounds(bounds: Bounds): Bounds {
  const { min, max, center } = bounds
  let squared = 0
  for (let axis = 0; axis < 3; axis++) {
    center[axis] = (min[axis] + max[axis]) / 2
    squared += (max[axis] - center[axis]) ** 2
  }
  bounds.radius = Math.sqrt(squared)
  return bounds
}

/** Bounds in the geometry's own space. Every frame asks for them, so this is also where a bad edit is caught. */
export const boundsOf = derived<Bounds>(({ positions }, bounds = createBounds()) => {
  for (let axis = 0; axis < 3; axis++) {
    let min = positions.length ? positions[axis] : 0
    let max = min
    let poison = 0
    for (let i = axis; i < positions.length; i += 3) {
      const value = positions[i]
      if (value < min) min = value
      if (value > max) max = value
      poison += value
    }
    if (!Number.isFinite(poison)) {
      const at = positions.findIndex((value) => !Number.isFinite(value))
      throw new LambentError(
        `<geometry> has positions[${at}] = ${positions[at]} after an edit. Write only finite numbers.`,
      )
    }
    bounds.min[axis] = min
    bounds.max[axis] = max
  }
  return finishBounds(bounds)
})

/** For culling and sorting: as `boundsOf`, but loose around a skinned geometry, whose vertices it leaves unread. */
export const looseBoundsOf = (buffers: GeometryBuffers): ReadonlyBounds => buffers.pose?.bounds ?? boundsOf(buffers)
