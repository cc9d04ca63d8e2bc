import { checkThat, isFiniteNumber, numberIn, type Check } from '../../errors/checks.ts'
import { invalidProp, isList } from '../../errors/lambent-error.ts'
import type { Vec2 } from '../vector.ts'

export const TURN = Math.PI * 2

/** Smooth shading rounds off eight sides or more, and leaves a hexagon or a rim sharp. */
export const CREASE_ANGLE = 0.87

// Positions are 32-bit, and normals multiply two of them.
const LARGEST = 1e18

export const length = numberIn(0, LARGEST)
export const coordinate = numberIn(-LARGEST, LARGEST)

/** An angle that a shape is swept through. The slack admits 6.2832 as a whole turn. */
export const sweepAngle = checkThat<number>(
  (angle) => isFiniteNumber(angle) && angle > 0 && angle < TURN + 1e-3,
  'radians, above 0 and at most 2π',
)

/** Two cell counts, or one for both directions. */
export function cellCounts(element: string, value: unknown, fewestAcross: number, fewestDown: number): Vec2 {
  const [across, down, extra] = (isList(value) ? value : [value, value]) as number[]
  if ([across, down].every(Number.isInteger) && across >= fewestAcross && down >= fewestDown && extra === undefined) {
    return [across, down]
  }
  throw invalidProp(element, 'segments', value, `whole numbers, at least [${fewestAcross}, ${fewestDown}]`)
}

/** A list of points, copied, without those that repeat the one before. */
/* @__NO_SIDE_EFFECTS__ */
export function pointList(axes: number, fewest: number): Check<number[][]> {
  return (element, prop, value) => {
    const points: number[][] = []
    for (const [i, point] of Array.isArray(value) ? value.entries() : []) {
      if (!isList(point) || point.length !== axes) throw invalidProp(element, `${prop}[${i}]`, point, `${axes} numbers`)
      const copy = Array.from(point, (n, axis) => coordinate(element, `${prop}[${i}][${axis}]`, n))
      if (!samePoint(copy, points.at(-1))) points.push(copy)
    }
    if (points.length < fewest) throw invalidProp(element, prop, value, `a list of ${fewest} or more different points`)
    return points
  }
}

/** Equal but for rounding, as the two ends of a curve made with sines are. */
export const samePoint = (a: number[], b?: number[]): boolean =>
  !!b && a.every((value, axis) => Math.abs(value - b[axis]) <= 1e-9 * Math.hypot(...a))

/** Drops a last point that repeats the first, and says whether there was one. */
export const openLoop = (points: number[][]): boolean => samePoint(points[0], points.at(-1)) && !!points.pop()

/** Twice the area inside `[x, y]` points: above 0 if they run counter-clockwise. */
export const signedArea = (points: number[][]): number =>
  points.reduce((sum, [x, y], i) => sum + (x + points.at(i - 1)![0]) * (y - points.at(i - 1)![1]), 0)

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index))
