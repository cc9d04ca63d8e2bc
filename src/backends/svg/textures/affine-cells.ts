import { mat2d, vec2 } from 'gl-matrix'
import type { FragmentSampler } from '../../../pipeline/fragment-sampler.ts'
import type { TextureMaps } from '../../../pipeline/texture-maps.ts'
import type { Texture } from '../../../scene/texture.ts'
import { cut } from '../gradient-fit.ts'

/** Left, top, right and bottom. */
export type Box = [number, number, number, number]

/** Part of a face, over which an image can be laid without perspective. */
export interface Cell {
  /** x, y pairs. */
  corners: number[]
  box: Box
  /** From texels to CSS pixels. */
  toScreen: number[]
  /** The texels that it shows, with a margin. */
  texels: Box
  /** Whether a texel is larger than a pixel every way. */
  isEnlarged: boolean
}

/** CSS pixels. A cell is halved while its texels lie further than this from their places, and it is longer than `SHORTEST`. */
const TOLERANCE = 0.75
const SHORTEST = 12
const MOST_HALVINGS = 10
/** CSS pixels. */
const MARGIN = 1.5
/** Texels to a pixel. Where a face's uvs lie along one line, the image is stretched this far across it. */
const FLATTEST = 1e-3

/** SVG has no perspective. This cuts a convex part of the sampler's triangle into cells that need none. */
export function findCells(corners: number[], sampler: FragmentSampler, texture: Texture, depth = 0): Cell[] {
  const points = Array.from({ length: corners.length / 2 }, (_, i) => corners.slice(i * 2, i * 2 + 2))
  if (points.length < 3) return []
  const box = boxAround(points)
  const middle = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length)
  const toTexels = tangentAt(middle, sampler, texture)
  const toScreen = mat2d.invert([], toTexels) as number[] | null
  if (!toScreen?.every(Number.isFinite)) return []
  const isOff = (point: number[]) => {
    const texel = vec2.transformMat2d([], point, tangentAt(point, sampler, texture))
    return vec2.distance(vec2.transformMat2d([], texel, toScreen), point) > TOLERANCE
  }
  const axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1
  if (depth < MOST_HALVINGS && box[axis + 2] - box[axis] > SHORTEST && points.some(isOff)) {
    const limit = Math.round((box[axis] + box[axis + 2]) / 2)
    return [-1, 1].flatMap((side) => findCells(cut(corners, axis, limit, side), sampler, texture, depth + 1))
  }
  const [a, b, c, d] = toTexels
  const margins = [Math.hypot(a, c) * MARGIN, Math.hypot(b, d) * MARGIN]
  const shown = boxAround(points.map((point) => vec2.transformMat2d([], point, toTexels) as number[]))
  const texels = shown.map((value, i) => value + margins[i % 2] * (i < 2 ? -1 : 1)) as Box
  return [{ corners, box, toScreen, texels, isEnlarged: Math.max(Math.hypot(a, b), Math.hypot(c, d)) <= 1.01 }]
}

export function boxAround(points: number[][]): Box {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]))
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]
}

/** The affine map from CSS pixels to texels that is right at one point. */
function tangentAt([x, y]: number[], sampler: FragmentSampler, { matrix, image }: Texture): number[] {
  sampler.weighAt(x, y)
  const { u, v, uAcross, vAcross, uDown, vDown } = (sampler.maps as TextureMaps).locate()
  const toTexels = matrix.map((value, i) => value * (i % 2 ? image.height : image.width))
  const [a, b, c, d, across, down] = mat2d.multiply([], toTexels, [uAcross, vAcross, uDown, vDown, u, v])
  const stretch = Math.hypot(a, b, c, d)
  // Its cofactors stretch just the way that a flat map does not.
  const lift = Math.abs(a * d - b * c) < (stretch * FLATTEST) / 2 ? FLATTEST / stretch : 0
  const lifted = [a + d * lift, b - c * lift, c - b * lift, d + a * lift]
  return [...lifted, across - lifted[0] * x - lifted[2] * y, down - lifted[1] * x - lifted[3] * y]
}
