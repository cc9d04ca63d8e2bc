import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import type { PaintOrder } from '../../pipeline/paint-order.ts'
import type { Primitives } from '../../pipeline/primitives.ts'
import { FULL, Seams } from './seams.ts'

/** How many times the bleed a corner may move. One that would have to move half as far again is bevelled. */
const MITRE_LIMIT = 2.4

/** Moves the edges of faces as `Seams` says. */
export class Bleed {
  /** x, y pairs, left by `outline`. */
  corners = new Float64Array(0)
  readonly seams = new Seams()
  /** The x, y pairs of all faces. Face `i` has the numbers from `starts[i]` up to `starts[i + 1]`. */
  private all = new Float64Array(0)
  private readonly starts = new IntList()

  /**
   * Faces are taken as they are stored, where neighbours lie close together. The order of painting scatters them by colour,
   * and in a large mesh would miss the cache at every step.
   */
  begin(paint: PaintOrder, pixelRatio: number): void {
    const { seams } = this
    const { primitives } = paint.pieces
    const starts = this.starts.fill(primitives.count + 1, 0)
    seams.update(paint, pixelRatio)
    for (let face = 0; face < primitives.count; face++)
      starts[face + 1] = seams.isPainted(face) ? this.append(primitives, face, starts[face]) : starts[face]
  }

  /** Puts a face's corners in `corners`, and returns their number. */
  outline(face: number): number {
    const { all } = this
    const from = this.starts.at[face]
    const length = this.starts.at[face + 1] - from
    const corners = (this.corners = grow(this.corners, length))
    for (let i = 0; i < length; i++) corners[i] = all[from + i]
    return length / 2
  }

  /** Writes a face's corners after the first `length` numbers of `all`, and returns the new length. */
  private append({ corners: p, start }: Primitives, face: number, length: number): number {
    const { seams } = this
    const first = start[face]
    const last = start[face + 1] - 1
    const out = (this.all = grow(this.all, length + (last - first + 1) * 6))
    const width = seams.width / FULL
    // u runs along the edge that comes into a corner, and v along the one that leaves it. The first round only sets u.
    for (let i = first - 1, previous = last, ux = 0, uy = 0, before = 0; i <= last; i++) {
      const k = i < first ? last : i
      const x = p[k * 3]
      const y = p[k * 3 + 1]
      const next = (k === last ? first : k + 1) * 3
      const side = Math.sqrt((p[next] - x) ** 2 + (p[next + 1] - y) ** 2) || 1
      const vx = (p[next] - x) / side
      const vy = (p[next + 1] - y) / side
      const after = seams.reach(face, k) * width
      const most = Math.max(Math.abs(before), Math.abs(after))
      if (i >= first) {
        const sine = ux * vy - uy * vx
        const mitreX = after * ux - before * vx
        const mitreY = after * uy - before * vy
        const reach = Math.sqrt(mitreX * mitreX + mitreY * mitreY) / (MITRE_LIMIT * most || 1)
        // A tip that touches the silhouette between two other faces must not poke through it.
        const atRim =
          Math.max(before, after) > 0 && !seams.isRimEdge(k) && !seams.isRimEdge(previous) && seams.isRimCorner(k)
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
    return length
  }
}
