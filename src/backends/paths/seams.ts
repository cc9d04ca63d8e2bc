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
  /** For each edge, one more than the last place in the order at which it is painted. */
  private readonly lastPlaces = new IntList()
  /** For each place, how thick the face is, up to twice the bleed. Negated for a thin face along a silhouette. */
  private readonly thicknesses = new IntList()
  /** The first `rimCount` of these are the corners on a silhouette. */
  private readonly vertices = new KeyNumbering()
  private rimCount = 0

  update(paint: PaintOrder, pixelRatio: number): void {
    const { edges, edgeCount, primitives } = paint.pieces
    const { kind, start, corners, count } = primitives
    const { at: order, length } = paint.sequence.order
    const lastPlaces = this.lastPlaces.fill(edgeCount, 0)
    const thicknesses = this.thicknesses.fill(length, 0)
    this.paint = paint
    this.width = BLEED / pixelRatio
    this.vertices.reset(start[count])
    for (let pass = 0; pass < 2; pass++) {
      for (let place = 0; place < length; place++) {
        const index = order[place]
        if (kind[index] !== FACE) continue
        for (let k = start[index]; k < start[index + 1]; k++) {
          if (pass === 0) lastPlaces[edges[k]] = place + 1
          else if (this.isRimEdge(k)) this.vertices.numberOf(hashCorner(corners, k))
        }
      }
    }
    this.rimCount = this.vertices.size
    for (let place = 0; place < length; place++)
      if (kind[order[place]] === FACE) thicknesses[place] = this.measure(order[place])
  }

  /** Whether no face lies on the other side of the edge from this corner. */
  isRimEdge(corner: number): boolean {
    return this.lastPlaces.at[this.paint.pieces.edges[corner] ^ 1] === 0
  }

  isRimCorner(corner: number): boolean {
    return this.vertices.numberOf(hashCorner(this.paint.pieces.primitives.corners, corner)) < this.rimCount
  }

  /** How far the edge from a corner of the face at `place` moves outward. */
  reach(place: number, corner: number): number {
    const { pieces, sequence } = this.paint
    const sheets = sequence.sheets.at
    const thicknesses = this.thicknesses.at
    const neighbour = this.lastPlaces.at[pieces.edges[corner] ^ 1] - 1
    if (neighbour <= place) {
      // At a fold, a face that is hidden right up to the edge draws back, or it would tint that edge.
      const cover = this.lastPlaces.at[pieces.edges[corner]] - 1
      if (cover <= place || sheets[cover] !== 0) return 0
      return 0 - Math.min(FULL, Math.abs(thicknesses[place]) >> 1, Math.abs(thicknesses[cover]))
    }
    // Reaching past a sliver does no harm, unless it is the last before a silhouette.
    const room = thicknesses[neighbour] < 0 ? Math.min(FULL, -thicknesses[neighbour] >> 1) : FULL
    if (sheets[neighbour] === 0 || sheets[neighbour] === sheets[place]) return room
    const index = sequence.order.at[place]
    if (sheets[place] === 0 || pieces.itemOf(index).surface.additive) return 0
    // Between sheets of alpha a, a seam lacks a² / 6 of a pixel's ink on average, and overlap adds a·(1 − a) for each pixel.
    const alpha = pieces.primitives.color[index] >>> 24
    return Math.min(room, Math.round((FULL * alpha) / (6 * BLEED * (256 - alpha))))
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
