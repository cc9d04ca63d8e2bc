import { IntList } from '../../memory/int-list.ts'
import type { PaintOrder } from '../../pipeline/paint-order.ts'
import { FACE } from '../../pipeline/primitives.ts'

/** Device pixels: antialiasing reaches half a pixel's diagonal, and a little more where a browser rounds its edges. */
const BLEED = 0.9

/** Distances here are whole hundredths of the bleed. */
export const FULL = 100

/**
 * Two antialiased faces each cover part of the pixels along their seam, and the background shows through. So the face that
 * is painted first reaches a little under its neighbour. This says how far, edge by edge.
 */
export class Seams {
  /** The full bleed in CSS pixels. */
  width = 0.5
  private paint!: PaintOrder
  /** For each primitive its place in the order, or -1 if it is not a painted face, and its sheet. */
  private readonly places = new IntList()
  private readonly sheets = new IntList()
  /** For each edge, the last face that paints it, or -1. */
  private readonly lastFaces = new IntList()

  update(paint: PaintOrder, pixelRatio: number): void {
    const { edges, edgeCount, primitives } = paint.pieces
    const { kind, start, count } = primitives
    const { at: order, length } = paint.sequence.order
    const places = this.places.fill(count, -1)
    const sheets = this.sheets.fill(count, 0)
    const lastFaces = this.lastFaces.fill(edgeCount, -1)
    this.paint = paint
    this.width = BLEED / pixelRatio
    for (let place = 0; place < length; place++) {
      if (kind[order[place]] !== FACE) continue
      places[order[place]] = place
      sheets[order[place]] = paint.sequence.sheets.at[place]
    }
    for (let face = 0; face < count; face++) {
      if (places[face] < 0) continue
      for (let k = start[face]; k < start[face + 1]; k++) {
        if (!this.isLater(lastFaces[edges[k]], face)) lastFaces[edges[k]] = face
      }
    }
  }

  /** False for lines and points, and for a face that is painted as its pieces. */
  isPainted(face: number): boolean {
    return this.places.at[face] >= 0
  }

  /** The last face to be painted on the other side of the edge from this corner, or -1 at a silhouette. */
  neighbourAt(corner: number): number {
    return this.lastFaces.at[this.paint.pieces.edges[corner] ^ 1]
  }

  /** How far the edge from a corner of a face moves outward. */
  reach(face: number, corner: number): number {
    const { pieces } = this.paint
    const sheets = this.sheets.at
    const neighbour = this.neighbourAt(corner)
    if (!this.isLater(neighbour, face)) {
      // At a fold, a face that is hidden right up to the edge draws back, or it would tint that edge.
      const cover = this.lastFaces.at[pieces.edges[corner]]
      if (cover === face || sheets[cover] !== 0) return 0
      return 0 - Math.min(FULL, this.thickness(face) >> 1, this.thickness(cover))
    }
    if (sheets[neighbour] === 0 || sheets[neighbour] === sheets[face]) return FULL
    if (sheets[face] === 0 || pieces.itemOf(face).surface.additive) return 0
    // Between sheets of alpha a, a seam lacks a² / 6 of a pixel's ink on average, and overlap adds a·(1 − a) for each pixel.
    const alpha = pieces.primitives.color[face] >>> 24
    return Math.min(FULL, Math.round((FULL * alpha) / (6 * BLEED * (256 - alpha))))
  }

  /** Whether `other`, which may be -1, is painted after `face`. */
  private isLater(other: number, face: number): boolean {
    return other >= 0 && this.places.at[other] > this.places.at[face]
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
