import { before } from './dimensions.ts'
import type { Rib } from './slab.ts'

type Point = number[]

/** A side of a ring, the solid on its left, and the copy of it that is moved inwards by `width`. */
interface Side {
  from: Point
  to: Point
  /** The unit vector along it. */
  along: Point
  width: number
  start: Point
  end: Point
  /** The two sides that meet at `start`. They are not neighbours if those between them were squeezed out. */
  makers: Side[]
}

/** Ribs stop short of where they would meet, so that a thin stroke keeps a flat top, and a tight corner its points. */
const REACH = 0.9

/** Of the widths on the two sides of a corner. */
const LEAST_RATIO = 0.25

/** A crowded side loses a share of its width that grows each round, and all of it in this one. */
const LAST_ROUND = 64

/**
 * Ribs that lead `width` inwards from the rings of one solid. The sides move in parallel, and those that are squeezed
 * out on the way drop away. Wherever the result would cross itself, the sides at fault move less, until nothing does.
 */
export function inset(rings: Point[][], width: number): Rib[][] {
  const loops = rings.map((ring) => sidesOf(ring, width / REACH))
  for (let round = 1, crowded: Side[]; ; round++) {
    loops.forEach(placeCorners)
    crowded = findCrowded(loops).filter((side) => side.width)
    if (!crowded.length) break
    for (const side of new Set(crowded)) side.width *= Math.max(0, 1 - round / LAST_ROUND)
  }
  return loops.map((sides) => sides.map(({ to, end }) => [to, step(to, minus(end, to), REACH)]))
}

const step = (point: Point, by: Point, times: number) => [point[0] + by[0] * times, point[1] + by[1] * times]
const minus = (a: Point, b: Point) => step(a, b, -1)
const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1]
const cross = (a: Point, b: Point) => a[0] * b[1] - a[1] * b[0]
const unit = (vector: Point) => step([0, 0], vector, 1 / Math.hypot(...vector))
const isConvex = (quad: Point[]) =>
  quad.every((point, i) => cross(minus(quad[(i + 1) % 4], point), minus(quad[(i + 2) % 4], point)) >= 0)

function sidesOf(ring: Point[], width: number): Side[] {
  const side = (from: Point, to: Point, along: Point): Side => {
    return { from, to, along: unit(along), width, start: from, end: to, makers: [] }
  }
  return ring
    .map((to, i) => side(before(ring, i), to, minus(to, before(ring, i))))
    .flatMap((next, i, sides) => {
      const { along } = before(sides, i)
      const [x, y] = minus(along, next.along)
      // The mitre of a sharp notch would cut far into the solid. A side of no length across its tip squares it off.
      const isNotch = cross(along, next.along) < 0 && dot(along, next.along) < -0.5
      return isNotch ? [side(next.from, next.from, [y, -x]), next] : next
    })
}

function placeCorners(sides: Side[]): void {
  let kept = sides
  for (;;) {
    kept.forEach((side, i) => {
      const previous = before(kept, i)
      side.makers = [previous, side]
      side.start = previous.end = meet(previous, side)
    })
    const forwards = kept.filter(({ start, end, along, width }) => !width || dot(minus(end, start), along) >= 0)
    if (forwards.length < 3 || forwards.length === kept.length) break
    kept = forwards
  }
  // A side that dropped away shrinks to the corner at which the next one starts.
  let next = 0
  for (const side of sides) {
    const { start, makers } = kept[next % kept.length]
    if (side === kept[next]) next++
    else Object.assign(side, { start, end: start, makers })
  }
}

/** Where two sides meet, once moved. The more nearly they lie in line, the more nearly they share the lesser width. */
function meet(a: Side, b: Side): Point {
  const cosine = dot(a.along, b.along)
  const likeness = Math.max(cosine, LEAST_RATIO)
  const first = Math.min(a.width, b.width / likeness)
  const second = Math.min(b.width, a.width / likeness) + cross(b.along, minus(b.from, a.to))
  const slide = Math.abs(cosine) < 1 - 1e-12 ? (first * cosine - second) / cross(a.along, b.along) : 0
  return step(step(a.to, [-a.along[1], a.along[0]], first), a.along, slide)
}

/** The sides to blame for a strip, between a side and its copy, that is not convex or runs into another. */
function findCrowded(loops: Side[][]): Side[] {
  const crowded: Side[] = []
  const lines = loops.flatMap((sides) =>
    sides.flatMap((next, i) => {
      const side = before(sides, i)
      const { from, to, start, end, makers } = side
      if (!isConvex([from, to, end, start])) crowded.push(side, ...makers, ...next.makers)
      return [line(from, to, []), line(start, end, [side]), line(from, start, [side, ...makers])]
    }),
  )
  // In order from the left, a line need only be tried against those that begin before it ends.
  lines.sort((a, b) => a.left[0] - b.left[0])
  lines.forEach((a, i) => {
    for (let b; (b = lines[++i]) && b.left[0] <= a.right[0];) {
      if (straddles(a, b) && straddles(b, a)) crowded.push(...a.blame, ...b.blame)
    }
  })
  return crowded
}

const line = (a: Point, b: Point, blame: Side[]) => {
  const [left, right] = a[0] < b[0] ? [a, b] : [b, a]
  return { left, right, run: minus(right, left), blame }
}

type Line = ReturnType<typeof line>

const straddles = ({ left, run }: Line, other: Line) =>
  cross(run, minus(other.left, left)) * cross(run, minus(other.right, left)) < 0
