import { PLANE_STRIDE } from '../pipeline/depth-plane.ts'
import { grow } from '../pipeline/grow.ts'
import { FACE, VARYING, type Primitives } from '../pipeline/primitives.ts'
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

  /** Smooths the faces among the primitives from `first` up to `end`, which are one layer, and its copies from `copies` on. */
  smooth(target: Target, crossings: Uint8Array, first: number, end: number, copies: number): void {
    const { color, planes, width, height, crowded } = target
    const { kind, start, count } = target.primitives
    this.count = 0
    for (let face = first; face < count; face = face + 1 === end ? copies : face + 1) {
      if (kind[face] !== FACE || planes[face * PLANE_STRIDE + 3] < 0) continue
      for (let from = start[face + 1] - 1, to = start[face]; to < start[face + 1]; from = to++)
        this.followEdge(target, crossings, face, from * 3, to * 3)
    }
    for (let row = 0; row < height - 1; row++)
      if (crowded[row] | crowded[row + 1]) this.findIntersections(target, crossings, row)
    for (let i = 0; i < this.count; i++) {
      const pair = this.found[i]
      const low = (pair / CROSSING_STRIDE) | 0
      share(color, crossings, low, low + (pair % CROSSING_STRIDE ? width : 1), crossings[pair])
    }
  }

  /** Steps along an edge's longer axis, and looks at the two samples on either side of it. */
  private followEdge(target: Target, crossings: Uint8Array, face: number, from: number, to: number): void {
    const { color, owner, depth, planes, width, height, scaleX, scaleY, primitives } = target
    const { corners, item } = primitives
    const x = corners[from] * scaleX - 0.5, dx = corners[to] * scaleX - 0.5 - x // prettier-ignore
    const y = corners[from + 1] * scaleY - 0.5, dy = corners[to + 1] * scaleY - 0.5 - y // prettier-ignore
    const level = Math.abs(dx) > Math.abs(dy)
    const begin = level ? x : y, run = level ? dx : dy, offset = level ? y : x // prettier-ignore
    const slope = (level ? dy : dx) / run
    const stepAlong = level ? 1 : width, stepAcross = level ? width : 1 // prettier-ignore
    const lastAcross = (level ? height : width) - 1
    const insideIsLow = level ? dx < 0 : dy > 0
    const first = Math.max(0, Math.ceil(run < 0 ? begin + run : begin) | 0)
    const end = Math.min(level ? width : height, Math.ceil(run < 0 ? begin : begin + run) | 0)
    if (first >= end) return

    // Most edges are creases between two faces that both show. One face does those for both, and needs no depths.
    const middle = (first + end) >> 1
    const probe = middle * stepAlong + ((Math.ceil(offset + (middle - begin) * slope) | 0) - 1) * stepAcross
    let twin = -1
    if (probe >= 0 && probe + stepAcross < owner.length && owner[insideIsLow ? probe : probe + stepAcross] === face)
      twin = twinOf(primitives, owner[insideIsLow ? probe + stepAcross : probe], from, to)
    if (twin >= 0) {
      if (!insideIsLow) return
      if (!(primitives.flags[face] & VARYING) && !contrasts(primitives.color[face], primitives.color[twin])) return
    }

    const plane = face * PLANE_STRIDE
    for (let along = first; along < end; along++) {
      const position = offset + (along - begin) * slope
      const across = (Math.ceil(position) | 0) - 1
      if (across < 0 || across >= lastAcross) continue
      const low = along * stepAlong + across * stepAcross
      const high = low + stepAcross
      const pair = low * CROSSING_STRIDE + (level ? 1 : 0)
      const place = (1.5 + (position - across) * 254) | 0
      if (twin >= 0 && owner[low] === face && owner[high] === twin) {
        share(color, crossings, low, high, (crossings[pair] = place))
        continue
      }
      if (!contrasts(color[low], color[high])) continue
      const inner = insideIsLow ? low : high, outer = insideIsLow ? high : low // prettier-ignore
      const inside = depth[inner], outside = depth[outer] // prettier-ignore
      const rise = planes[plane + (level ? 1 : 0)]
      const base = planes[plane + (level ? 0 : 1)] * along + planes[plane + 2] + planes[plane + 3]
      const nearness = base + rise * position
      // The edge counts if its face shows, or if it is a sliver of the mesh that does, or glass in front of that.
      const ownMesh = owner[inner] >= 0 && item[owner[inner]] === item[face]
      if (owner[inner] !== face && nearness < (ownMesh ? Math.min(inside, outside) : inside)) continue
      if (base + rise * (insideIsLow ? across + 1 : across) < outside && item[owner[outer]] !== item[face]) {
        // Another mesh cuts the face off, perhaps short of this edge.
        target.crowded[level ? across : along] = 1
        continue
      }
      // A curved silhouette is many slivers between two samples, and the outermost is the one to see.
      if (!crossings[pair]) this.add(crossings, pair, place)
      else if (inside >= outside && place > crossings[pair] === insideIsLow) crossings[pair] = place
    }
  }

  /** Where no edge explains a change of face, their planes cross. */
  private findIntersections(target: Target, crossings: Uint8Array, row: number): void {
    const { color, owner, planes, width } = target
    const { kind, item } = target.primitives
    const { items } = target.frame
    for (let column = 0, at = row * width; column < width - 1; column++, at++) {
      const face = owner[at]
      if (face < 0 || (face === owner[at + 1] && face === owner[at + width])) continue
      for (let axis = 0; axis < 2; axis++) {
        const next = at + (axis ? width : 1)
        const other = owner[next]
        const pair = at * CROSSING_STRIDE + axis
        if (other < 0 || !contrasts(color[at], color[next]) || crossings[pair]) continue
        if (kind[face] !== FACE || kind[other] !== FACE || items[item[face]].layer !== items[item[other]].layer)
          continue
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

/** Returns `other` if it is a face with the same edge, run the other way, and otherwise -1. */
function twinOf({ corners, start }: Primitives, other: number, from: number, to: number): number {
  if (other < 0) return -1
  const end = start[other + 1] * 3
  for (let a = end - 3, b = start[other] * 3; b < end; a = b, b += 3) {
    if (corners[a] !== corners[to] || corners[a + 1] !== corners[to + 1]) continue
    return corners[b] === corners[from] && corners[b + 1] === corners[from + 1] && end - start[other] * 3 > 6
      ? other
      : -1
  }
  return -1
}

/** Gives the one of two samples that an edge at `place` cuts its share of the other. It has no branch that is hard to predict. */
function share(color: Int32Array, crossings: Uint8Array, low: number, high: number, place: number): void {
  const cut = low + (high - low) * (place >> 7)
  if (crossings[low * CROSSING_STRIDE + INKED] | crossings[high * CROSSING_STRIDE + INKED]) return
  color[cut] = mix(color[cut], color[low + high - cut], Math.abs(place - 128))
}
