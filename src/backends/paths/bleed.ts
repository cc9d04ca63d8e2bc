import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import type { PaintOrder } from '../../pipeline/paint-order.ts'
import type { Primitives } from '../../pipeline/primitives.ts'
import { FULL, Seams } from './seams.ts'
import { Silhouettes } from './silhouettes.ts'

/** How many times the bleed a corner may move. One that would have to move half as far again is bevelled. */
const MITRE_LIMIT = 2.4
/** CSS pixels. A point this near the one before is left out. */
const SAME = 0.02
/** Keeps a divisor from being 0. */
const TINY = 1e-24

const [START, END] = [0, 1]

/** Moves the edges of faces as `Seams` says, but never over a silhouette. */
export class Bleed {
  /** x, y pairs, left by `outline`. */
  corners = new Float64Array(0)
  readonly seams = new Seams()
  /** The x, y pairs of all faces. Face `i` has the numbers from `starts[i]` up to `starts[i + 1]`. */
  private all = new Float32Array(0)
  private readonly starts = new IntList()
  private readonly silhouettes = new Silhouettes()
  private primitives!: Primitives
  private readonly point = new Float64Array(2)

  /**
   * Faces are taken as they are stored, where neighbours lie close together. The order of painting scatters them by colour,
   * and in a large mesh would miss the cache at every step.
   */
  begin(paint: PaintOrder, pixelRatio: number): void {
    const { seams } = this
    const { primitives } = paint.pieces
    const starts = this.starts.fill(primitives.count + 1, 0)
    this.primitives = primitives
    seams.update(paint, pixelRatio)
    this.silhouettes.update(paint.pieces, seams)
    for (let face = 0; face < primitives.count; face++)
      starts[face + 1] = seams.isPainted(face) ? this.append(face, starts[face]) : starts[face]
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
  private append(face: number, length: number): number {
    const { corners: p, start } = this.primitives
    const { seams, silhouettes } = this
    const first = start[face]
    const last = start[face + 1] - 1
    const out = (this.all = grow(this.all, length + (last - first + 1) * 8))
    const isNear = silhouettes.isNearFace(face)
    const reaches = seams.reaches.at
    const width = seams.width / FULL
    // u runs along the edge that comes into a corner, and v along the one that leaves it.
    let ux = p[first * 3] - p[last * 3]
    let uy = p[first * 3 + 1] - p[last * 3 + 1]
    const perFirstSide = 1 / Math.sqrt(ux * ux + uy * uy + TINY)
    ux *= perFirstSide
    uy *= perFirstSide
    for (let k = first, previous = last; k <= last; previous = k++) {
      const x = p[k * 3]
      const y = p[k * 3 + 1]
      const next = k === last ? first : k + 1
      const dx = p[next * 3] - x
      const dy = p[next * 3 + 1] - y
      const perSide = 1 / Math.sqrt(dx * dx + dy * dy + TINY)
      const vx = dx * perSide
      const vy = dy * perSide
      const before = reaches[previous] * width
      const after = reaches[k] * width
      const most = Math.max(Math.abs(reaches[previous]), Math.abs(reaches[k])) * width
      const sine = ux * vy - uy * vx
      const mitreX = after * ux - before * vx
      const mitreY = after * uy - before * vy
      const reach = Math.sqrt(mitreX * mitreX + mitreY * mitreY) / (MITRE_LIMIT * most + TINY)
      if (isNear && (before > 0 || after > 0) && silhouettes.isNearCorner(face, k)) {
        length = this.appendTapered(face, previous, k, END, length)
        length = this.appendTapered(face, k, next, START, length)
      } else if (reach >= sine * 1.5 && most > 0) {
        out[length++] = x + uy * before
        out[length++] = y - ux * before
        out[length++] = x + vy * after
        out[length++] = y - vx * after
      } else {
        const scale = 1 / Math.max(sine, reach, TINY)
        out[length++] = x + mitreX * scale
        out[length++] = y + mitreY * scale
      }
      ux = vx
      uy = vy
    }
    return length
  }

  /** Writes one end of the side between two corners, near a silhouette: the end itself, and where its bleed is widest. */
  private appendTapered(face: number, from: number, to: number, end: number, length: number): number {
    const { seams, silhouettes, point, all } = this
    const p = this.primitives.corners
    const dx = p[to * 3] - p[from * 3]
    const dy = p[to * 3 + 1] - p[from * 3 + 1]
    const side = Math.sqrt(dx * dx + dy * dy) || 1
    const reach = (seams.reaches.at[from] * seams.width) / FULL
    if (reach > 0) silhouettes.findClearPart(face, from, to)
    for (let step = 0; step < 2; step++) {
      const along = reach > 0 && step !== end ? silhouettes.clearPart[end] : end
      point[0] = p[from * 3] + dx * along
      point[1] = p[from * 3 + 1] + dy * along
      silhouettes.measure(face, point)
      const shift = Math.min(reach, silhouettes.room) / side
      const x = point[0] + dy * shift
      const y = point[1] - dx * shift
      const isNew =
        length === this.starts.at[face] || Math.abs(x - all[length - 2]) + Math.abs(y - all[length - 1]) > SAME
      if (!isNew) continue
      all[length++] = x
      all[length++] = y
    }
    return length
  }
}
