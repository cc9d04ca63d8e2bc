import { grow } from '../../pipeline/grow.ts'
import { IntList } from '../../pipeline/order/int-list.ts'
import type { PaintOrder } from '../../pipeline/paint-order.ts'
import { FACE } from '../../pipeline/primitives.ts'

/** Device pixels: half a pixel's diagonal, which is as far as antialiasing reaches. */
const BLEED = 0.71

/** How many times the bleed a corner may move. */
const MITRE_LIMIT = 2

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

  begin(paint: PaintOrder, pixelRatio: number): void {
    const { edges, edgeCount, primitives } = paint.pieces
    const { order } = paint.sequence
    const lastPlaces = this.lastPlaces.fill(edgeCount, 0)
    this.paint = paint
    this.width = BLEED / pixelRatio
    for (let place = 0; place < order.length; place++) {
      const index = order.at[place]
      if (primitives.kind[index] !== FACE) continue
      for (let k = primitives.start[index]; k < primitives.start[index + 1]; k++) lastPlaces[edges[k]] = place + 1
    }
  }

  /** Works out the corners of the face at a place in the order, and returns their number. */
  outline(place: number): number {
    const { corners: p, start } = this.paint.pieces.primitives
    const index = this.paint.sequence.order.at[place]
    const first = start[index]
    const last = start[index + 1] - 1
    const out = (this.corners = grow(this.corners, (last - first + 1) * 2))
    const { width } = this
    // u runs along the edge that comes into a corner, and v along the one that leaves it.
    let ux = p[first * 3] - p[last * 3]
    let uy = p[first * 3 + 1] - p[last * 3 + 1]
    let length = Math.sqrt(ux * ux + uy * uy) || 1
    ux /= length
    uy /= length
    let before = this.bleeds(place, last)
    for (let k = first; k <= last; k++) {
      const next = (k === last ? first : k + 1) * 3
      let vx = p[next] - p[k * 3]
      let vy = p[next + 1] - p[k * 3 + 1]
      length = Math.sqrt(vx * vx + vy * vy) || 1
      vx /= length
      vy /= length
      const after = this.bleeds(place, k)
      let x = 0
      let y = 0
      if (before | after) {
        const sine = ux * vy - uy * vx
        if (sine < 0.5 && ux * vx + uy * vy > 0) {
          // The edges run nearly straight on, so the corner moves straight out.
          x = (uy + vy) / 2
          y = -(ux + vx) / 2
        } else {
          x = after * ux - before * vx
          y = after * uy - before * vy
          const scale = 1 / Math.max(sine, Math.sqrt(x * x + y * y) / MITRE_LIMIT, 1e-9)
          x *= scale
          y *= scale
        }
      }
      out[(k - first) * 2] = p[k * 3] + x * width
      out[(k - first) * 2 + 1] = p[k * 3 + 1] + y * width
      ux = vx
      uy = vy
      before = after
    }
    return last - first + 1
  }

  /** 1 if the edge from this corner is covered later by something that hides what lies under it. */
  private bleeds(place: number, corner: number): number {
    const neighbour = this.lastPlaces.at[this.paint.pieces.edges[corner] ^ 1] - 1
    const sheets = this.paint.sequence.sheets.at
    return neighbour > place && (sheets[neighbour] === 0 || sheets[neighbour] === sheets[place]) ? 1 : 0
  }
}
