import { IntList } from '../../memory/int-list.ts'
import { KeyNumbering } from '../../memory/key-numbering.ts'
import { hashCorner } from '../../pipeline/order/pieces.ts'
import type { PaintOrder } from '../../pipeline/paint-order.ts'
import { FACE } from '../../pipeline/primitives.ts'

/** Device pixels: antialiasing reaches half a pixel's diagonal, and a little more where a browser rounds its edges. */
const BLEED = 0.9

/** CSS pixels. */
const SHORT = 12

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
  /** For each face, how thick it is, up to twice the bleed. Negated for a thin face along a silhouette. */
  private readonly thicknesses = new IntList()
  /** The hashes of the corners on a silhouette, listed first so that their set is no larger than it must be. */
  private readonly rimList = new IntList()
  private readonly rim = new KeyNumbering()

  update(paint: PaintOrder, pixelRatio: number): void {
    const { rim, rimList } = this
    const { edges, edgeCount, primitives } = paint.pieces
    const { kind, start, corners, count } = primitives
    const { at: order, length } = paint.sequence.order
    const places = this.places.fill(count, -1)
    const sheets = this.sheets.fill(count, 0)
    const lastFaces = this.lastFaces.fill(edgeCount, -1)
    const thicknesses = this.thicknesses.fill(count, 0)
    this.paint = paint
    this.width = BLEED / pixelRatio
    for (let place = 0; place < length; place++) {
      if (kind[order[place]] !== FACE) continue
      places[order[place]] = place
      sheets[order[place]] = paint.sequence.sheets.at[place]
    }
    rimList.length = 0
    for (let pass = 0; pass < 2; pass++) {
      for (let face = 0; face < count; face++) {
        if (places[face] < 0) continue
        for (let k = start[face]; k < start[face + 1]; k++) {
          if (pass === 0 && !this.isLater(lastFaces[edges[k]], face)) lastFaces[edges[k]] = face
          if (pass === 1 && this.isRimEdge(k)) rimList.push(hashCorner(corners, k))
        }
      }
    }
    rim.reset(rimList.length)
    for (let i = 0; i < rimList.length; i++) rim.numberOf(rimList.at[i])
    for (let face = 0; face < count; face++) if (places[face] >= 0) thicknesses[face] = this.measure(face)
  }

  /** False for lines and points, and for a face that is painted as its pieces. */
  isPainted(face: number): boolean {
    return this.places.at[face] >= 0
  }

  /** Whether no face lies on the other side of the edge from this corner. */
  isRimEdge(corner: number): boolean {
    return this.lastFaces.at[this.paint.pieces.edges[corner] ^ 1] < 0
  }

  isRimCorner(corner: number): boolean {
    return this.rim.has(hashCorner(this.paint.pieces.primitives.corners, corner))
  }

  /** How far the edge from a corner of a face moves outward. */
  reach(face: number, corner: number): number {
    const { pieces } = this.paint
    const sheets = this.sheets.at
    const thicknesses = this.thicknesses.at
    const neighbour = this.lastFaces.at[pieces.edges[corner] ^ 1]
    if (!this.isLater(neighbour, face)) {
      // At a fold, a face that is hidden right up to the edge draws back, or it would tint that edge.
      const cover = this.lastFaces.at[pieces.edges[corner]]
      if (cover === face || sheets[cover] !== 0) return 0
      return 0 - Math.min(FULL, Math.abs(thicknesses[face]) >> 1, Math.abs(thicknesses[cover]))
    }
    // Reaching past a sliver does no harm, unless it is the last before a silhouette.
    const room = thicknesses[neighbour] < 0 ? Math.min(FULL, -thicknesses[neighbour] >> 1) : FULL
    if (sheets[neighbour] === 0 || sheets[neighbour] === sheets[face]) return room
    if (sheets[face] === 0 || pieces.itemOf(face).surface.additive) return 0
    // Between sheets of alpha a, a seam lacks a² / 6 of a pixel's ink on average, and overlap adds a·(1 − a) for each pixel.
    const alpha = pieces.primitives.color[face] >>> 24
    return Math.min(room, Math.round((FULL * alpha) / (6 * BLEED * (256 - alpha))))
  }

  /** Whether `other`, which may be -1, is painted after `face`. */
  private isLater(other: number, face: number): boolean {
    return other >= 0 && this.places.at[other] > this.places.at[face]
  }

  private measure(face: number): number {
    const { primitives } = this.paint.pieces
    const { corners: p, start } = primitives
    const end = start[face + 1]
    let longest = 0
    let onRim = 0
    for (let a = end * 3 - 3, b = start[face] * 3; b < end * 3; a = b, b += 3) {
      const squared = (p[b] - p[a]) ** 2 + (p[b + 1] - p[a + 1]) ** 2
      if (squared > longest) longest = squared
      if (squared > onRim && this.isRimEdge(a / 3)) onRim = squared
    }
    const height = (primitives.area(face) * (end - start[face] > 3 ? 1 : 2)) / Math.sqrt(longest)
    const thickness = Math.min(2 * FULL, Math.ceil((height / this.width) * FULL)) | 0
    if (thickness === 2 * FULL) return thickness
    if (onRim * 4 > longest) return 0 - thickness
    // A long sliver that only ends at a silhouette lies mostly within the picture.
    for (let k = start[face]; k < end && longest < SHORT ** 2; k++) if (this.isRimCorner(k)) return 0 - thickness
    return thickness
  }
}
