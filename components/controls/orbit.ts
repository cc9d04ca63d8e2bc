import { vec3 } from 'gl-matrix'
import type { Vec3 } from '../../src/geometry/vector.ts'
import type { CameraNode } from '../../src/scene/camera-node.ts'
import { bearingOf, directionOf, keepWithin, POLE_MARGIN } from './bearing.ts'

export type Range = readonly [min: number, max: number]

export interface OrbitLimits {
  /** `[min, max]` units from the target, for a perspective camera. Default: none. */
  distance?: Range
  /** `[min, max]` for an orthographic camera's `zoom`. Default: none. */
  zoom?: Range
  /** `[min, max]` radians down from `up`. Default: `[0, π]`. */
  polar?: Range
  /** `[min, max]` radians counter-clockwise about `up`, from where the default camera stands. Default: none. */
  azimuth?: Range
}

/** A change to an orbit. Angles are radians; `right` and `up` slide the target, in CSS pixels at its depth. */
export interface OrbitMove {
  azimuth?: number
  polar?: number
  zoom?: number
  right?: number
  up?: number
}

/** Beyond these, the way back would be lost to rounding. */
const SANE: Range = [1e-6, 1e12]

/** Moves a camera about its target. The camera holds all the state, so that props and plain writes to it still work. */
export function orbit(camera: CameraNode, move: OrbitMove, limits: OrbitLimits, focalLength: number): void {
  const { up } = camera
  const target: Vec3 = camera.target ? [...camera.target] : [0, 0, 0]
  const offset = vec3.subtract([0, 0, 0], camera.worldPosition, target) as Vec3
  const bearing = bearingOf(offset, up)
  const orthographic = camera.projection === 'orthographic'
  let distance = vec3.length(offset)

  const unit = (orthographic ? 1 : distance / focalLength) / camera.zoom
  const m = camera.worldMatrix
  vec3.scaleAndAdd(target, target, vec3.normalize(offset, [m[0], m[1], m[2]]), (move.right ?? 0) * unit || 0)
  vec3.scaleAndAdd(target, target, vec3.normalize(offset, [m[4], m[5], m[6]]), (move.up ?? 0) * unit || 0)

  if (orthographic) camera.zoom = keepWithin(keepWithin(camera.zoom * (move.zoom ?? 1), limits.zoom), SANE)
  else distance = keepWithin(keepWithin(distance / (move.zoom ?? 1), limits.distance), SANE)
  const polar = keepWithin(keepWithin(bearing.polar + (move.polar ?? 0), limits.polar), [
    POLE_MARGIN,
    Math.PI - POLE_MARGIN,
  ])
  const azimuth = keepWithin(unwrap(bearing.azimuth, limits.azimuth) + (move.azimuth ?? 0), limits.azimuth)

  const position = vec3.scaleAndAdd([0, 0, 0], target, directionOf({ azimuth, polar }, up), distance)
  camera.set({ position: camera.parent?.worldToLocal(position) ?? position }).lookAt(target)
}

/** The same angle within half a turn of the range's middle, so that a range may straddle ±π. */
function unwrap(angle: number, range: Range | undefined): number {
  const middle = range ? (range[0] + range[1]) / 2 : 0
  return Number.isFinite(middle) ? angle - 2 * Math.PI * Math.round((angle - middle) / (2 * Math.PI)) : angle
}
