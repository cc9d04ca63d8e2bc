import { integerIn, isFiniteNumber, numberIn } from '../../errors/checks.ts'
import { invalidProp, isList } from '../../errors/lambent-error.ts'
import { checkGeometrySize } from '../limits.ts'
import type { Vec2 } from '../vector.ts'

export type Points = readonly ArrayLike<number>[]

export const TURN = Math.PI * 2

/** Smooth shading rounds off eight sides or more, and leaves a hexagon or a rim sharp. */
export const CREASE_ANGLE = 0.87

// Positions are 32-bit, and normals multiply two of them.
const LARGEST = 1e18

export const length = numberIn(0, LARGEST)

/** Divides an arc: `count` points, `step` radians apart. A `whole` turn, which 6.283 counts as, repeats no point. */
export function sweepSteps(element: string, segments: number, sweep: number) {
  const whole = numberIn(0, 6.284)(element, 'sweep', sweep) > 6.282
  // No step may reach half a turn.
  integerIn(Math.floor(sweep / 3.141) + 1)(element, 'segments', segments)
  return { whole, count: segments + Number(!whole), step: (whole ? TURN : sweep) / segments }
}

/** Two cell counts, or one for both directions. */
export function cellCounts(element: string, value: unknown, fewestAcross: number, fewestDown: number): Vec2 {
  const [across, down, extra] = (isList(value) ? value : [value, value]) as number[]
  if ([across, down].every(Number.isInteger) && across >= fewestAcross && down >= fewestDown && extra === undefined) {
    return [across, down]
  }
  throw invalidProp(element, 'segments', value, `whole numbers, at least [${fewestAcross}, ${fewestDown}]`)
}

/** A checked copy of a point. */
export function point(element: string, prop: string, value: unknown, axes: number): number[] {
  const copy = isList(value) && value.length === axes && Array.from(value as number[])
  if (copy && copy.every((n) => isFiniteNumber(n) && Math.abs(n) < LARGEST)) return copy
  throw invalidProp(element, prop, value, `${axes} finite numbers`)
}

/** A checked copy of a list of points, without those that repeat the one before. */
export function pointList(element: string, prop: string, value: unknown, axes: number, fewest: number): number[][] {
  const given = Array.isArray(value) ? value : []
  checkGeometrySize(element, prop, value, given.length, 'vertices')
  const points = Array.from(given, (item, i) => point(element, `${prop}[${i}]`, item, axes)).filter(
    (item, i, all) => !samePoint(item, all[i - 1]),
  )
  if (points.length < fewest) throw invalidProp(element, prop, value, `a list of ${fewest} or more different points`)
  return points
}

/** Equal but for rounding, as the two ends of a curve made with sines are. */
export const samePoint = (a: number[], b?: number[]): boolean =>
  !!b && a.every((value, axis) => Math.abs(value - b[axis]) <= 1e-9 * Math.hypot(...a))

/** Drops a last point that repeats the first, and says whether there was one. */
export const openLoop = (points: number[][]): boolean =>
  points.length > 3 && samePoint(points[0], points.at(-1)) && !!points.pop()

/** The item before number `index`, going round: before the first comes the last. */
export const before = <Item>(ring: Item[], index: number): Item => ring[(index || ring.length) - 1]

/** Twice the area inside `[x, y]` points: above 0 if they run counter-clockwise. */
export const signedArea = (points: number[][]): number =>
  points.reduce((sum, [x, y], i) => sum + (x + before(points, i)[0]) * (y - before(points, i)[1]), 0)

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index))
