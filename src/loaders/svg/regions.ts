import { Clipper, Clipper64, ClipType, EndType, FillRule, JoinType, type Paths64 } from 'clipper2-ts'
import { LambentError } from '../../errors/lambent-error.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import { flatten, type Subpath } from './path-data.ts'
import { apply, type Matrix } from './transform.ts'

/** A path to be filled, or stroked if it has a `stroke`. */
export interface Figure {
  subpaths: Subpath[]
  matrix: Matrix
  evenOdd?: boolean
  stroke?: { width: number; miterLimit: number; join?: string; cap?: string }
}

/** Rings that do not cross, on a grid of whole numbers, where clipping is exact. Holes run against their outlines. */
export type Region = Paths64

export const DEFAULT_TOLERANCE = 0.001

// Fine enough to be invisible, and coarse enough to survive as 32-bit positions.
const GRID_STEPS = 2 ** 20

/** The area that each figure covers, and the way back from the grid to the file's units, with y up. */
export function toRegions(figures: Figure[], tolerance: number) {
  const { left, top, size } = extentOf(figures.flatMap(controlPointsOf))
  if (!(size <= 1e15)) throw new LambentError('the SVG reaches beyond ±1e15. Check its transforms.')
  // A power of two keeps round coordinates exact.
  const steps = 2 ** Math.floor(Math.log2(GRID_STEPS / size))
  const [x0, y0] = [Math.floor(left * steps), Math.floor(top * steps)]

  const regions = figures.map(({ subpaths, matrix, evenOdd, stroke }): Region => {
    const stretch = stretchOf(matrix)
    if (!(size * stretch > 0 && steps * stretch < Infinity)) return []
    const slack = (size * tolerance) / stretch
    const lines = subpaths.map((subpath) => flatten(subpath, slack))
    const rings = stroke ? widen(lines, subpaths, stroke, slack, steps * stretch) : lines
    const onGrid = rings.map((ring) =>
      ring.map((point) => apply(matrix, point)).map(([x, y]) => snap(x * steps - x0, y * steps - y0)),
    )
    return clip(ClipType.Union, onGrid, [], evenOdd ? FillRule.EvenOdd : FillRule.NonZero)
  })
  const toOutline = (region: Region) =>
    region.map((ring) => ring.map(({ x, y }): Vec2 => [(x + x0) / steps, 0 - (y + y0) / steps]))
  return { regions, toOutline }
}

export const unite = (regions: Region[]): Region => clip(ClipType.Union, regions.flat(), [], FillRule.NonZero)

export const subtract = (region: Region, covers: Region[]): Region =>
  clip(ClipType.Difference, region, covers.flat(), FillRule.NonZero)

function clip(operation: ClipType, subject: Paths64, cutter: Paths64, rule: FillRule): Region {
  const clipper = new Clipper64()
  clipper.preserveCollinear = false
  clipper.addSubject(subject)
  clipper.addClip(cutter)
  const result: Paths64 = []
  clipper.execute(operation, rule, result)
  return result
}

/** The rings around stroked lines, worked out before the transform, which may stretch the pen. */
function widen(lines: Vec2[][], subpaths: Subpath[], stroke: Figure['stroke'] & {}, slack: number, finest: number) {
  // Lines that the transform squashes may be far longer than the drawing, and than Clipper's numbers can hold.
  const scale = Math.min(finest, GRID_STEPS ** 2 / extentOf(lines.flat()).size)
  const radius = (stroke.width / 2) * scale
  // Clipper hands a path back unwidened below half a step, and it would then be filled.
  if (radius < 0.5) return []
  const join = stroke.join === 'round' ? JoinType.Round : stroke.join === 'bevel' ? JoinType.Bevel : JoinType.Miter
  const cap = stroke.cap === 'round' ? EndType.Round : stroke.cap === 'square' ? EndType.Square : EndType.Butt
  const arcSlack = Math.min(slack * scale, radius / 4)
  return lines.flatMap((line, i) => {
    const [x0, y0] = line[0]
    const { closed } = subpaths[i]
    const path = Clipper.stripDuplicates(
      line.map(([x, y]) => snap((x - x0) * scale, (y - y0) * scale)),
      closed,
    )
    // A subpath of no length is only its caps, closed or not. Clipper fails on a closed one, and squares a butt.
    const isDot = path.length < 2
    if (isDot && cap === EndType.Butt) return []
    // A closed line turns right round at each end, where a mitre is always cut off.
    const closedEnd = path.length > 2 ? EndType.Joined : join === JoinType.Round ? EndType.Round : EndType.Butt
    const end = closed && !isDot ? closedEnd : cap
    const rings = Clipper.inflatePaths([isDot ? [snap(0, 0)] : path], radius, join, end, stroke.miterLimit, arcSlack)
    return rings.map((ring) => ring.map(({ x, y }): Vec2 => [x / scale + x0, y / scale + y0]))
  })
}

/** Points whose box holds a figure, the width of its pen included. */
function controlPointsOf({ subpaths, matrix, stroke }: Figure): Vec2[] {
  const points = subpaths
    .flatMap(({ start, segments }) => [start, ...segments.flat()])
    .map((point) => apply(matrix, point))
  const reach = ((stroke?.width ?? 0) / 2) * stretchOf(matrix)
  return reach ? points.flatMap(([x, y]) => [-reach, reach].map((by): Vec2 => [x + by, y + by])) : points
}

/** The box around points, and its longer side. */
export function extentOf(points: Vec2[]) {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const [x, y] of points) {
    left = Math.min(left, x)
    right = Math.max(right, x)
    top = Math.min(top, y)
    bottom = Math.max(bottom, y)
  }
  return { left, top, right, bottom, size: Math.max(right - left, bottom - top, 0) }
}

const snap = (x: number, y: number) => ({ x: Math.round(x), y: Math.round(y) })
const stretchOf = ([a, b, c, d]: Matrix) => Math.max(Math.hypot(a, b), Math.hypot(c, d))
