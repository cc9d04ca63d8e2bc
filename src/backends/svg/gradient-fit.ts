import { clamp } from '../../geometry/vector.ts'

/** Four channels at a point of the screen. */
export type Field = (x: number, y: number) => number[]

/** Part of a face, with the linear gradient that stands in for its colours. */
export interface Patch {
  /** x, y pairs. */
  corners: number[]
  /** x1, y1, x2, y2. */
  axis: number[]
  /** The channels at each end of the axis. */
  from: number[]
  to: number[]
}

/** A patch is halved while it is off by more than this in some channel, and is longer than `SHORTEST` CSS pixels. */
const TOLERANCE = 5 / 255
const SHORTEST = 7
/** CSS pixels. Steps show more on a wide, even face, so for faces longer than this the tolerance shrinks, to a third. */
const LONG = 80

/** CSS pixels between samples, roughly, so that a highlight in the middle of a large face is noticed. */
const SPACING = 20
const MOST_RINGS = 8

/** A face is cut into at most two to this power of patches. */
const MOST_HALVINGS = 11

/**
 * SVG can blend colours only along one axis. This covers a convex polygon with patches that each need no more,
 * reaching under each other by `bleed` so that no seams show.
 */
export function fitGradients(corners: number[], field: Field, bleed: number, out: Patch[], depth = 0): Patch[] {
  const count = corners.length / 2
  const center = [0, 0]
  corners.forEach((value, i) => (center[i % 2] += value / count))
  const around = corners.map((value, i) => value - center[i % 2])
  const [reachX, reachY] = [0, 1].map((axis) => Math.max(...around.filter((_, i) => i % 2 === axis).map(Math.abs)))
  const length = Math.max(reachX, reachY) * 2
  const points = spreadPoints(around, clamp(Math.round(length / SPACING / 2), 1, MOST_RINGS))
  const colors = points.map(([x, y]) => field(center[0] + x, center[1] + y))
  const { patch, error } = fitOne(points, colors)
  const faceLength = length * 2 ** (depth >> 1)
  if (error <= TOLERANCE * clamp(LONG / faceLength, 1 / 3, 1) || length < SHORTEST || depth === MOST_HALVINGS) {
    out.push({ ...patch, corners, axis: patch.axis.map((value, i) => value + center[i % 2]) })
    return out
  }
  const axis = reachX > reachY ? 0 : 1
  fitGradients(cut(corners, axis, center[axis] + bleed, -1), field, bleed, out, depth + 1)
  return fitGradients(cut(corners, axis, center[axis], 1), field, bleed, out, depth + 1)
}

/** The origin, and points on ever larger copies of a polygon around it. Their mean is the mean of its corners. */
function spreadPoints(corners: number[], rings: number): number[][] {
  const points = [[0, 0]]
  for (let ring = 1; ring <= rings; ring++) {
    for (let a = corners.length - 2, b = 0; b < corners.length; a = b, b += 2) {
      for (let step = 0; step < ring * 2; step++) {
        points.push(
          [0, 1].map((k) => ((corners[a + k] + ((corners[b + k] - corners[a + k]) * step) / ring / 2) * ring) / rings),
        )
      }
    }
  }
  return points
}

/** Fits a plane to each channel by least squares, and keeps the direction in which they slope most. */
function fitOne(points: number[][], colors: number[][]): { patch: Omit<Patch, 'corners'>; error: number } {
  const sum = (term: (x: number, y: number, color: number[]) => number) =>
    points.reduce((total, [x, y], i) => total + term(x, y, colors[i]), 0)
  const [xx, xy, yy] = [sum((x) => x * x), sum((x, y) => x * y), sum((_, y) => y * y)]
  const channels = [0, 1, 2, 3]
  const means = channels.map((c) => sum((_x, _y, color) => color[c]) / points.length)
  const moments = channels.map((c) => [sum((x, _, color) => x * color[c]), sum((_, y, color) => y * color[c])])
  let cosine = 0
  let sine = 0
  for (const [mx, my] of moments) {
    const slopeX = mx * yy - my * xy
    const slopeY = my * xx - mx * xy
    // Doubling the angles makes opposite slopes agree.
    cosine += slopeX * slopeX - slopeY * slopeY
    sine += 2 * slopeX * slopeY
  }
  const angle = Math.atan2(sine, cosine) / 2
  const [dx, dy] = [Math.cos(angle), Math.sin(angle)]
  const spread = dx * dx * xx + 2 * dx * dy * xy + dy * dy * yy || 1
  const colorAt = (along: number) => moments.map(([mx, my], c) => means[c] + ((mx * dx + my * dy) / spread) * along)
  const alongs = points.map(([x, y]) => x * dx + y * dy)
  const [low, high] = [Math.min(...alongs), Math.max(...alongs)]
  const error = Math.max(
    ...alongs.flatMap((along, i) => colorAt(along).map((value, c) => Math.abs(value - colors[i][c]))),
  )
  return { patch: { axis: [dx * low, dy * low, dx * high, dy * high], from: colorAt(low), to: colorAt(high) }, error }
}

/** The part of a polygon on the `sign` side of `limit` along an axis. */
export function cut(corners: number[], axis: number, limit: number, sign: number): number[] {
  const kept: number[] = []
  for (let a = corners.length - 2, b = 0; b < corners.length; a = b, b += 2) {
    const before = (corners[a + axis] - limit) * sign
    const here = (corners[b + axis] - limit) * sign
    const share = before / (before - here)
    if (before * here < 0)
      for (let k = 0; k < 2; k++) kept.push(corners[a + k] + (corners[b + k] - corners[a + k]) * share)
    if (here >= 0) kept.push(corners[b], corners[b + 1])
  }
  return kept
}
