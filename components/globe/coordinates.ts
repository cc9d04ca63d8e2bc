import * as check from '../../src/errors/checks.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import type { Vec3 } from '../../src/geometry/vector.ts'

/** Degrees north and east. */
export type Coordinates = readonly [latitude: number, longitude: number] | readonly number[]

export const RADIANS = Math.PI / 180

const FIX = '[latitude, longitude] in degrees, with the latitude from -90 to 90'

export const checkCoordinates: check.Check<Coordinates> = (element, prop, value) => {
  const coordinates = check.vectorOf<number[]>(2, FIX)(element, prop, value)
  if (Math.abs(coordinates[0]) > 90) throw invalidProp(element, prop, value, FIX)
  return coordinates
}

/** On a sphere of radius 1 with north up, 0° N 0° E at the front, and east to the right. */
export function pointAt([latitude, longitude]: Coordinates): Vec3 {
  const ring = Math.cos(latitude * RADIANS)
  return [ring * Math.sin(longitude * RADIANS), Math.sin(latitude * RADIANS), ring * Math.cos(longitude * RADIANS)]
}
