import { quat, vec3 } from 'gl-matrix'
import type { Vec3 } from '../../src/geometry/vector.ts'

/** A direction in a world with any `up`. */
export interface Bearing {
  /** Radians counter-clockwise about `up`. 0 is +z where y is up, and −y where z is: where a camera stands by default. */
  azimuth: number
  /** Radians down from `up`. */
  polar: number
}

/** Radians. Looking exactly along `up` would leave the azimuth open. */
export const POLE_MARGIN = 1e-3

const upright = (up: Vec3) => quat.rotationTo([0, 0, 0, 1], [0, 1, 0], vec3.normalize([0, 0, 0], up))

export function bearingOf(direction: Vec3, up: Vec3): Bearing {
  const [x, y, z] = vec3.transformQuat([0, 0, 0], direction, quat.conjugate([0, 0, 0, 1], upright(up)))
  return { azimuth: Math.atan2(x, z), polar: Math.atan2(Math.hypot(x, z), y) }
}

/** A unit vector. */
export function directionOf({ azimuth, polar }: Bearing, up: Vec3): Vec3 {
  const direction: Vec3 = [Math.sin(polar) * Math.sin(azimuth), Math.cos(polar), Math.sin(polar) * Math.cos(azimuth)]
  return vec3.transformQuat(direction, direction, upright(up)) as Vec3
}

export const keepWithin = (value: number, range?: readonly [min: number, max: number]): number =>
  range ? Math.min(Math.max(value, range[0]), range[1]) : value
