import { LambentError } from '../../../errors/lambent-error.ts'
import type { Vec2 } from '../../../geometry/vector.ts'

/** Two points of whole numbers from 0 to about `GRID_STEPS`. */
export interface Segment {
  from: Vec2
  to: Vec2
}

/** Fine enough to be invisible, and coarse enough to survive as 32-bit positions and to make `turn` exact. */
export const GRID_STEPS = 2 ** 20

const MOST_CROSSINGS = 500_000

/** Above 0 if `c` lies to the left of the line from `a` to `b`, were y up. */
export const turn = (a: Vec2, b: Vec2, c: Vec2): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

/** One number for a point of the grid, which sorts by x and then by y. */
export const keyOf = (point: Vec2): number => point[0] * GRID_STEPS * 2 + point[1]

/**
 * Bends segments so that they meet only at points of the grid, and returns the points along each. Equal points are one object.
 *
 * This is snap rounding. Every end and every crossing marks the unit square that it lies in, and a segment visits the middle
 * of each marked square that it touches. Rounding the crossings alone would make new ones; this cannot.
 */
export function snapRound(segments: Segment[]): Vec2[][] {
  const buckets = new Buckets(segments.length)
  const marked = new Map<number, Vec2>()
  const mark = (point: Vec2) => marked.set(keyOf(point), point)
  const segmentsIn: Segment[][] = []
  for (const segment of segments) {
    mark(segment.from)
    mark(segment.to)
    for (const bucket of buckets.along(segment)) (segmentsIn[bucket] ??= []).push(segment)
  }
  const most = marked.size + MOST_CROSSINGS
  segmentsIn.forEach((near) => {
    for (let i = 0; i < near.length; i++) {
      for (let j = 0; j < i; j++) markCrossing(near[i], near[j], mark)
      if (marked.size <= most) continue
      const limit = MOST_CROSSINGS.toLocaleString('en')
      throw new LambentError(`the SVG's outlines cross over ${limit} times, which is the limit. Simplify it.`)
    }
  })
  const pointsIn: Vec2[][] = []
  for (const point of marked.values()) (pointsIn[buckets.at(point)] ??= []).push(point)

  return segments.map((segment) => {
    const [dx, dy] = [segment.to[0] - segment.from[0], segment.to[1] - segment.from[1]]
    const touched: Vec2[] = []
    for (const bucket of buckets.along(segment)) {
      for (const point of pointsIn[bucket] ?? []) if (touchesSquare(segment, point)) touched.push(point)
    }
    return touched.sort((a, b) => (a[0] - b[0]) * dx + (a[1] - b[1]) * dy)
  })
}

/** Far more than the error in a crossing. A square that is marked without need does no harm, so in doubt both are. */
const DOUBT = [-1e-6, 1e-6]

function markCrossing({ from: a, to: b }: Segment, { from: c, to: d }: Segment, mark: (point: Vec2) => void): void {
  const before = turn(c, d, a)
  const after = turn(c, d, b)
  if (before * after >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) return
  const [x, y] = a.map((start, axis) => start + ((b[axis] - start) * before) / (before - after))
  for (const dx of DOUBT) for (const dy of DOUBT) mark([Math.round(x + dx), Math.round(y + dy)])
}

/** Of its four corners, a square holds only the one that rounds to its middle. */
function touchesSquare({ from, to }: Segment, middle: Vec2): boolean {
  if ((middle[0] - from[0]) * (middle[0] - to[0]) > 0 || (middle[1] - from[1]) * (middle[1] - to[1]) > 0) return false
  const dx = to[0] - from[0]
  const dy = to[1] - from[1]
  const offset = 2 * turn(from, to, middle)
  return Math.abs(offset) < Math.abs(dx) + Math.abs(dy) || offset === dx - dy
}

/** Divides the grid into about as many numbered squares as there are segments, so that only neighbours are compared. */
class Buckets {
  private readonly rows: number
  private readonly side: number

  constructor(count: number) {
    this.rows = Math.ceil(Math.sqrt(count)) + 1
    this.side = Math.ceil((GRID_STEPS + 4) / this.rows)
  }

  at([x, y]: Vec2): number {
    return Math.floor(x / this.side) * this.rows + Math.floor(y / this.side)
  }

  /** Each bucket within a step of a segment, once. */
  along({ from, to }: Segment): number[] {
    const { side } = this
    const [[x0, y0], [x1, y1]] = from[0] < to[0] ? [from, to] : [to, from]
    const yAt = (x: number) => (x <= x0 ? y0 : x >= x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0))
    const buckets: number[] = []
    for (let x = x0 - (x0 % side); x <= x1; x += side) {
      const [enters, leaves] = [yAt(x - 1), yAt(x + side)]
      const last = this.at([x, Math.max(enters, leaves) + 1])
      for (let bucket = this.at([x, Math.max(0, Math.min(enters, leaves) - 1)]); bucket <= last; bucket++) {
        buckets.push(bucket)
      }
    }
    return buckets
  }
}
