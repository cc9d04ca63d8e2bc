import { PLANE_STRIDE } from '../pipeline/depth-plane.ts'
import { grow } from '../pipeline/grow.ts'
import { FACE } from '../pipeline/primitives.ts'
import { contrasts, mix } from './pixel.ts'
import type { Target } from './target.ts'

/**
 * A sample's bytes in `crossings`: where an edge passes between it and its right neighbour, from 1 to 255 or 0 for nowhere; the
 * same for the neighbour below; and whether a stroke, which is smooth already, covers it.
 */
export const CROSSING_STRIDE = 3
export const INKED = 2

/**
 * Antialiases faces after they are drawn. Wherever two neighbouring samples contrast, it finds the edge between them and gives
 * the sample that the edge cuts its share of the other's colour. Only drawn colours are mixed, so no seam can open.
 */
export class EdgeSmoother {
  /** The places in `crossings` that are set. */
  private found = new Int32Array(0)
  private count = 0

  /** Smooths the faces among the primitives from `first` up to `end`, which are one layer. */
  smooth(target: Target, crossings: Uint8Array, first: number, end: number): void {
    const { color, width, height, crowded } = target
    const { kind, start } = target.primitives
    this.count = 0
    for (let face = first; face < end; face++) {
      if (kind[face] !== FACE) continue
      for (let from = start[face + 1] - 1, to = start[face]; to < start[face + 1]; from = to++)
        this.followEdge(target, crossings, face, from * 3, to * 3)
    }
    for (let row = 0; row < height - 1; row++)
      if (crowded[row] | crowded[row + 1]) this.findIntersections(target, crossings, row, first)
    for (let i = 0; i < this.count; i++) {
      const pair = this.found[i]
      const low = (pair / CROSSING_STRIDE) | 0
      const high = low + (pair % CROSSING_STRIDE ? width : 1)
      const place = crossings[pair]
      if (crossings[low * CROSSING_STRIDE + INKED] | crossings[high * CROSSING_STRIDE + INKED]) continue
      if (place < 128) color[low] = mix(color[low], color[high], 128 - place)
      else color[high] = mix(color[high], color[low], place - 128)
    }
  }

  /** Steps along an edge's longer axis, and looks at the two samples on either side of it. */
  private followEdge(target: Target, crossings: Uint8Array, face: number, from: number, to: number): void {
    const { color, depth, planes, width, height, scaleX, scaleY } = target
    const { corners } = target.primitives
    const x = corners[from] * scaleX - 0.5, dx = (corners[to] - corners[from]) * scaleX // prettier-ignore
    const y = corners[from + 1] * scaleY - 0.5, dy = (corners[to + 1] - corners[from + 1]) * scaleY // prettier-ignore
    const level = Math.abs(dx) > Math.abs(dy)
    const begin = level ? x : y, run = level ? dx : dy, offset = level ? y : x // prettier-ignore
    const slope = (level ? dy : dx) / run
    const stepAlong = level ? 1 : width, stepAcross = level ? width : 1 // prettier-ignore
    const lastAcross = (level ? height : width) - 1
    const insideIsLow = level ? dx < 0 : dy > 0
    const plane = face * PLANE_STRIDE
    const end = Math.min(level ? width : height, Math.ceil(begin + Math.max(0, run)) | 0)
    for (let along = Math.max(0, Math.ceil(begin + Math.min(0, run)) | 0); along < end; along++) {
      const position = offset + (along - begin) * slope
      const across = (Math.ceil(position) | 0) - 1
      if (across < 0 || across >= lastAcross) continue
      const low = along * stepAlong + across * stepAcross
      if (!contrasts(color[low], color[low + stepAcross])) continue
      const inside = depth[insideIsLow ? low : low + stepAcross]
      const outside = depth[insideIsLow ? low + stepAcross : low]
      const base = planes[plane + (level ? 0 : 1)] * along + planes[plane + 2]
      const rise = planes[plane + (level ? 1 : 0)]
      const tolerance = planes[plane + 3]
      const shows =
        base + rise * position + tolerance >= Math.min(inside, outside) ||
        Math.abs(base + rise * (insideIsLow ? across : across + 1) - inside) <= tolerance
      if (!shows) continue
      const pair = low * CROSSING_STRIDE + (level ? 1 : 0)
      const place = (1.5 + (position - across) * 254) | 0
      // A curved silhouette is many slivers between two samples, and the outermost is the one to see.
      if (!crossings[pair]) this.add(crossings, pair, place)
      else if (inside >= outside && place > crossings[pair] === insideIsLow) crossings[pair] = place
    }
  }

  /** Where no edge explains a change of face, their planes cross. */
  private findIntersections(target: Target, crossings: Uint8Array, row: number, first: number): void {
    const { color, owner, planes, width } = target
    const { kind } = target.primitives
    for (let column = 0, at = row * width; column < width - 1; column++, at++) {
      const face = owner[at]
      if (face < first || (face === owner[at + 1] && face === owner[at + width])) continue
      for (let axis = 0; axis < 2; axis++) {
        const next = at + (axis ? width : 1)
        const other = owner[next]
        const pair = at * CROSSING_STRIDE + axis
        if (other < first || !contrasts(color[at], color[next]) || crossings[pair]) continue
        if (kind[face] !== FACE || kind[other] !== FACE) continue
        const a = face * PLANE_STRIDE, b = other * PLANE_STRIDE // prettier-ignore
        const perColumn = planes[a] - planes[b], perRow = planes[a + 1] - planes[b + 1] // prettier-ignore
        if (Math.abs(perRow) > Math.abs(perColumn) !== (axis === 1)) continue
        const t = (planes[b + 2] - planes[a + 2] - perColumn * column - perRow * row) / (axis ? perRow : perColumn)
        if (t > -0.1 && t < 1.1) this.add(crossings, pair, Math.max(1, Math.min(255, (t * 256) | 0)))
      }
    }
  }

  private add(crossings: Uint8Array, pair: number, place: number): void {
    if (this.count === this.found.length) this.found = grow(this.found, this.count + 1024)
    this.found[this.count++] = pair
    crossings[pair] = place
  }
}
