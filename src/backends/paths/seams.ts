import { IntList } from '../../memory/int-list.ts'
import type { PaintOrder } from '../../pipeline/paint-order.ts'
import { FACE } from '../../pipeline/primitives.ts'

/** Device pixels: antialiasing reaches half a pixel's diagonal, and a little more where a browser rounds its edges. */
const BLEED = 0.9

/** Distances here are whole hundredths of the bleed. */
export const FULL = 100
/** A face as thin as this hides nothing. */
const NO_INK = 2

/**
 * Two antialiased faces each cover part of the pixels along their seam, and the background shows through. So the face that
 * is painted first reaches a little under its neighbour. This says how far, edge by edge.
 */
export class Seams {
  /** The full bleed in CSS pixels. */
  width = 0.5
  private paint!: PaintOrder
  /** For each primitive its place in the order, or -1 if it is not a painted face. */
  private readonly places = new IntList()
  /** For each edge, the place of the last face that paints it, or -1. */
  private readonly lastPlaces = new IntList()
  /** For each corner of a painted face, how far the edge from it moves outward. */
  readonly reaches = new IntList()

  update(paint: PaintOrder, pixelRatio: number): void {
    const { edges, edgeCount, primitives } = paint.pieces
    const { kind, start, count } = primitives
    const { at: order, length } = paint.sequence.order
    const places = this.places.fill(count, -1)
    const lastPlaces = this.lastPlaces.fill(edgeCount, -1)
    const reaches = this.reaches.fill(start[count], 0)
    this.paint = paint
    this.width = BLEED / pixelRatio
    let isOpaque = true
    for (let place = 0; place < length; place++) {
      if (kind[order[place]] === FACE) places[order[place]] = place
      if (paint.sequence.sheets.at[place] !== 0) isOpaque = false
    }
    for (let face = 0; face < count; face++) {
      if (places[face] >= 0 && paint.pieces.isNeedle(face)) places[face] = -1
      for (let k = start[face]; k < start[face + 1] && places[face] >= 0; k++) {
        if (places[face] > lastPlaces[edges[k]]) lastPlaces[edges[k]] = places[face]
      }
    }
    for (let face = 0; face < count; face++) {
      const place = places[face]
      for (let k = start[face]; k < start[face + 1] && place >= 0; k++) {
        const neighbour = lastPlaces[edges[k] ^ 1]
        const cover = lastPlaces[edges[k]]
        // Nearly every edge is of the first kind. Which of its faces comes later is a toss-up, so that takes no branch.
        if (isOpaque && cover === place) reaches[k] = FULL & ((place - neighbour) >> 31)
        else if (this.hides(cover, place)) reaches[k] = 0 - this.retreatFrom(place, cover)
        else reaches[k] = neighbour > place ? this.reachUnder(place, neighbour) : 0
      }
    }
  }

  /** False for lines and points, for a needle, and for a face that is painted as its pieces. */
  isPainted(face: number): boolean {
    return this.places.at[face] >= 0
  }

  /** A face's place in the order of painting, or -1. */
  placeOf(face: number): number {
    return this.places.at[face]
  }

  /** The last face to be painted on the other side of the edge from this corner, or -1 at a silhouette. */
  neighbourAt(corner: number): number {
    const place = this.lastPlaces.at[this.paint.pieces.edges[corner] ^ 1]
    return place < 0 ? -1 : this.paint.sequence.order.at[place]
  }

  /** Whether an opaque face is painted over this corner's own, right up to the edge from it. */
  isCovered(corner: number): boolean {
    return this.reaches.at[corner] < 0
  }

  /** Whether the face at `cover` in the order hides the one at `place`, along an edge that they share. */
  private hides(cover: number, place: number): boolean {
    const { pieces, sequence } = this.paint
    if (cover === place || sequence.sheets.at[cover] !== 0) return false
    const front = sequence.order.at[cover]
    // The pieces of one face share the numbers of its edges, but lie side by side.
    return pieces.originOf(front) !== pieces.originOf(sequence.order.at[place]) && this.thickness(front) > NO_INK
  }

  /** How far the face at one place in the order reaches under a later neighbour. */
  private reachUnder(place: number, neighbour: number): number {
    const { pieces, sequence } = this.paint
    const sheets = sequence.sheets.at
    const face = sequence.order.at[place]
    if (sheets[neighbour] === 0 || sheets[neighbour] === sheets[place]) return FULL
    if (sheets[place] === 0 || pieces.itemOf(face).surface.additive) return 0
    // Between sheets of alpha a, a seam lacks a² / 6 of a pixel's ink on average, and overlap adds a·(1 − a) for each pixel.
    const alpha = pieces.primitives.color[face] >>> 24
    return Math.min(FULL, Math.round((FULL * alpha) / (6 * BLEED * (256 - alpha))))
  }

  /** At a fold, or as a wall between two solids, a face that is hidden right up to the edge draws back, or it would tint that edge. */
  private retreatFrom(place: number, cover: number): number {
    const { order } = this.paint.sequence
    return Math.min(FULL, this.thickness(order.at[place]) >> 1, this.thickness(order.at[cover]))
  }

  /** Across its longest side, up to twice the bleed. */
  private thickness(face: number): number {
    const { primitives } = this.paint.pieces
    const { corners: p, start } = primitives
    const end = start[face + 1]
    let longest = 0
    for (let a = end * 3 - 3, b = start[face] * 3; b < end * 3; a = b, b += 3) {
      longest = Math.max(longest, (p[b] - p[a]) ** 2 + (p[b + 1] - p[a + 1]) ** 2)
    }
    const height = (primitives.area(face) * (end - start[face] > 3 ? 1 : 2)) / Math.sqrt(longest)
    return Math.min(2 * FULL, Math.ceil((height / this.width) * FULL)) | 0
  }
}
