import { grow } from '../../pipeline/grow.ts'
import { IntList } from '../../pipeline/order/int-list.ts'
import { KeyNumbering } from '../../pipeline/order/key-numbering.ts'
import { hashCorner } from '../../pipeline/order/pieces.ts'
import type { PaintOrder } from '../../pipeline/paint-order.ts'
import { FACE } from '../../pipeline/primitives.ts'

/** Device pixels: antialiasing reaches half a pixel's diagonal, and a little more where a browser rounds its edges. */
const BLEED = 0.9

/** How many times the bleed a corner may move. One that would have to move half as far again is bevelled. */
const MITRE_LIMIT = 2.4

/**
 * Two antialiased faces each cover part of the pixels along their seam, and the background shows through. So the face that
 * is painted first reaches a little under its neighbour. Edges with no later neighbour stay put: silhouettes do not swell.
 */
export class Bleed {
  /** x, y pairs, left by `outline`. */
  corners = new Float64Array(0)
  /** CSS pixels. */
  width = 0.5
  private paint!: PaintOrder
  /** For each edge, one more than the last place at which it is painted. */
  private readonly lastPlaces = new IntList()
  /** The first `rimCount` of these are the corners on a silhouette. */
  private readonly vertices = new KeyNumbering()
  private rimCount = 0

  begin(paint: PaintOrder, pixelRatio: number): void {
    const { edges, edgeCount, primitives } = paint.pieces
    const { kind, start, corners, count } = primitives
    const { order } = paint.sequence
    const lastPlaces = this.lastPlaces.fill(edgeCount, 0)
    this.paint = paint
    this.width = BLEED / pixelRatio
    this.vertices.reset(start[count])
    for (let pass = 0; pass < 2; pass++) {
      for (let place = 0; place < order.length; place++) {
        const index = order.at[place]
        if (kind[index] !== FACE) continue
        for (let k = start[index]; k < start[index + 1]; k++) {
          if (pass === 0) lastPlaces[edges[k]] = place + 1
          else if (lastPlaces[edges[k] ^ 1] === 0) this.vertices.numberOf(hashCorner(corners, k))
        }
      }
    }
    this.rimCount = this.vertices.size
  }

  /** Works out the corners of the face at a place in the order, and returns their number. */
  outline(place: number): number {
    const { edges, primitives } = this.paint.pieces
    const { corners: p, start } = primitives
    const index = this.paint.sequence.order.at[place]
    const first = start[index]
    const last = start[index + 1] - 1
    const out = (this.corners = grow(this.corners, (last - first + 1) * 6))
    const lastPlaces = this.lastPlaces.at
    const width = this.width / 100
    let length = 0
    // u runs along the edge that comes into a corner, and v along the one that leaves it. The first round only sets u.
    for (let i = first - 1, previous = last, ux = 0, uy = 0, before = 0; i <= last; i++) {
      const k = i < first ? last : i
      const x = p[k * 3], y = p[k * 3 + 1], next = (k === last ? first : k + 1) * 3 // prettier-ignore
      const side = Math.sqrt((p[next] - x) ** 2 + (p[next + 1] - y) ** 2) || 1
      const vx = (p[next] - x) / side, vy = (p[next + 1] - y) / side // prettier-ignore
      const after = this.bleeds(place, k) * width
      const most = Math.max(before, after)
      if (i >= first) {
        const sine = ux * vy - uy * vx
        const mitreX = after * ux - before * vx, mitreY = after * uy - before * vy // prettier-ignore
        const reach = Math.sqrt(mitreX * mitreX + mitreY * mitreY) / (MITRE_LIMIT * most || 1)
        // A tip that touches the silhouette between two other faces must not poke through it.
        const atRim =
          most > 0 &&
          lastPlaces[edges[k] ^ 1] * lastPlaces[edges[previous] ^ 1] > 0 &&
          this.vertices.numberOf(hashCorner(p, k)) < this.rimCount
        if (atRim || (most > 0 && reach >= sine * 1.5)) {
          const inset = atRim ? 1 : 0
          out[length++] = x + (uy - ux * inset) * before
          out[length++] = y - (ux + uy * inset) * before
          if (atRim && before * after > 0) {
            out[length++] = x
            out[length++] = y
          }
          out[length++] = x + (vy + vx * inset) * after
          out[length++] = y - (vx - vy * inset) * after
        } else {
          const scale = 1 / Math.max(sine, reach, 1e-12)
          out[length++] = x + mitreX * scale
          out[length++] = y + mitreY * scale
        }
      }
      previous = k
      ux = vx
      uy = vy
      before = after
    }
    return length / 2
  }

  /** How far the edge from this corner reaches under its neighbour, in hundredths of the full bleed. */
  private bleeds(place: number, corner: number): number {
    const { pieces, sequence } = this.paint
    const neighbour = this.lastPlaces.at[pieces.edges[corner] ^ 1] - 1
    const sheets = sequence.sheets.at
    if (neighbour <= place) return 0
    if (sheets[neighbour] === 0 || sheets[neighbour] === sheets[place]) return 100
    const index = sequence.order.at[place]
    if (sheets[place] === 0 || pieces.itemOf(index).surface.additive) return 0
    // Between sheets of alpha a, a seam lacks a² / 6 of a pixel's ink on average, and overlap adds a·(1 − a) for each pixel.
    const alpha = pieces.primitives.color[index] >>> 24
    return Math.min(100, Math.round((100 * alpha) / (6 * BLEED * (256 - alpha))))
  }
}
