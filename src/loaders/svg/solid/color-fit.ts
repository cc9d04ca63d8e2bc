import type { Rgba } from '../../../color/color.ts'
import type { Vec2 } from '../../../geometry/vector.ts'
import { entryOf } from '../map-entries.ts'
import { mix } from '../paint/blends.ts'
import type { Look } from '../paint/look.ts'
import { between } from '../plane/crop.ts'
import { turn } from '../plane/snap-round.ts'

export type Triangle = [Vec2, Vec2, Vec2]

/** The most by which colours blended between vertices may differ from the file's. */
const TOLERANCE = 3 / 255
/** Sides shorter than this share of the drawing stay whole. */
const SHORTEST = 1 / 400
/** Nothing shows of a triangle that is thinner than this share of the drawing. */
const THINNEST = 1 / 100_000
const MOST_POINTS = 50_000
const EVEN_SHARES = [0.5, 0.25, 0.75]

/**
 * Cuts borders and triangles until vertex colours follow the gradients on them. A side is cut where its colour is most wrong,
 * which on a linear gradient is at a stop. Each side is decided once for all that meet there, so no cracks open.
 */
export class ColorFit {
  private readonly splits = new Map<Vec2, Map<Vec2, Vec2 | null>>()
  private room = MOST_POINTS

  constructor(private readonly size: number) {}

  /** Whether the gradients needed more points than the limit. */
  get isFull(): boolean {
    return this.room <= 0
  }

  /** The points along a border, without its last. Cut every border before any triangle, with the looks on both its sides. */
  cutBorder(from: Vec2, to: Vec2, looks: Look[]): Vec2[] {
    const point = this.splitOf(from, to, looks)
    return point ? [...this.cutBorder(from, point, looks), ...this.cutBorder(point, to, looks)] : [from]
  }

  cutTriangle(whole: Triangle, look: Look): Triangle[] {
    const done: Triangle[] = []
    const waiting = [whole]
    for (const triangle of waiting) {
      const splits = triangle.map((from, i) => this.splitOf(from, triangle[(i + 1) % 3], [look]))
      // The longest goes first, or each cut could leave a new side as long and as wrong as the last.
      const lengths = splits.map((split, i) => (split ? distance(triangle[i], triangle[(i + 1) % 3]) : 0))
      const longest = lengths.indexOf(Math.max(...lengths))
      const [a, b, c] = [0, 1, 2].map((i) => triangle[(longest + i) % 3])
      const onSide = splits[longest]
      const inside = !onSide && this.pointInside(triangle, look)
      if (onSide && thicknessOf(triangle) < this.size * THINNEST) this.decide(onSide, c, null)
      if (onSide) waiting.push([a, onSide, c], [onSide, b, c])
      else if (inside) waiting.push([a, b, inside], [b, c, inside], [c, a, inside])
      else done.push(triangle)
    }
    return done
  }

  private splitOf(from: Vec2, to: Vec2, looks: Look[]): Vec2 | null {
    const { splits } = this
    const known = splits.get(to)?.has(from) ? splits.get(to)?.get(from) : splits.get(from)?.get(to)
    return known === undefined ? this.decide(from, to, this.findSplit(from, to, looks)) : known
  }

  private decide(from: Vec2, to: Vec2, split: Vec2 | null): Vec2 | null {
    if (split) this.room--
    entryOf(this.splits, from, () => new Map<Vec2, Vec2 | null>()).set(to, split)
    return split
  }

  private findSplit(from: Vec2, to: Vec2, looks: Look[]): Vec2 | null {
    const least = (this.size * SHORTEST) / distance(from, to)
    if (least > 1 || this.isFull) return null
    let worst: Vec2 | null = null
    let most = TOLERANCE
    for (const { gradients, colorAt } of looks) {
      if (!gradients.length) continue
      const [first, last] = [colorAt(from), colorAt(to)]
      for (const share of [...EVEN_SHARES, ...gradients.flatMap((gradient) => gradient.bendsAlong(from, to))]) {
        if (Math.min(share, 1 - share) < least / 8) continue
        const point = between(from, to, share)
        const error = differenceOf(colorAt(point), mix(first, last, share))
        if (error > most) [worst, most] = [point, error]
      }
    }
    return worst
  }

  /** Sides that are right can still surround a spot of colour. */
  private pointInside([a, b, c]: Triangle, { gradients, colorAt }: Look): Vec2 | undefined {
    if (!gradients.length || this.isFull || !(thicknessOf([a, b, c]) > this.size * SHORTEST)) return undefined
    const area = turn(a, b, c)
    const middle = between(between(a, b, 0.5), c, 1 / 3)
    const found = [...gradients.flatMap(({ focus }) => (focus ? [focus] : [])), middle].find((point) => {
      const [u, v, w] = [turn(b, c, point), turn(c, a, point), turn(a, b, point)].map((part) => part / area)
      if (!(Math.min(u, v, w) > 1e-6)) return false
      return differenceOf(colorAt(point), mix(mix(colorAt(a), colorAt(b), v / (u + v)), colorAt(c), w)) > TOLERANCE
    })
    if (found) this.room--
    return found && [...found]
  }
}

/** A channel counts as far as it shows. */
function differenceOf(a: Rgba, b: Rgba): number {
  const shown = (i: number) => Math.abs(a[i] * a[3] - b[i] * b[3])
  return Math.max(shown(0), shown(1), shown(2), Math.abs(a[3] - b[3]))
}

const distance = ([x0, y0]: Vec2, [x1, y1]: Vec2) => Math.hypot(x1 - x0, y1 - y0)

const thicknessOf = ([a, b, c]: Triangle) =>
  Math.abs(turn(a, b, c)) / Math.max(distance(a, b), distance(b, c), distance(c, a))
