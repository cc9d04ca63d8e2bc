import type { Frame } from '../pipeline/frame.ts'
import type { Primitives } from '../pipeline/primitives.ts'
import { IntList } from '../memory/int-list.ts'
import type { SpanGrid } from '../raster/spans.ts'
import type { FaceShadows } from './polygons/face-shadows.ts'
import { ScreenLoops } from './polygons/screen-loops.ts'
import { CENTER, discPoints } from './sun.ts'

/** A sample is tested with this many rays at most, each from its own place in it and to its own point of the sun. */
const SOFT_RAYS = 16
/** Enough to antialias a crisp edge. */
const CRISP_RAYS = 8
const DISC = discPoints(SOFT_RAYS)
/** Steps through the rays so that their places fall evenly over a sample. It shares no factor with their number. */
const STRIDE = 5

/** Rasterises the shadow on one face, row by row. Its work goes by the length of the shadow's outline, not by its area. */
export class RowMask {
  /** How many rays each sample has. */
  rays = 1
  private readonly faces: FaceShadows
  private readonly loops: ScreenLoops
  private grid!: SpanGrid
  private top = 0
  private bottom = 0
  private left = 0
  private right = 0
  /**
   * Where an outline crosses a row, for one ray: its column; twice the ray, plus 1 if the outline runs down; and the next
   * crossing in the same row, or later in the same column.
   */
  private readonly crossings = new IntList()
  private readonly firstInRow = new IntList()
  private readonly firstInColumn = new IntList()
  private readonly windings = new Int32Array(SOFT_RAYS)

  constructor(faces: FaceShadows, frame: Frame) {
    this.faces = faces
    this.loops = new ScreenLoops(faces, frame)
  }

  select(grid: SpanGrid, primitives: Primitives, face: number, antialias: boolean): this {
    const { loops } = this
    const { box } = loops
    const { width, height, scaleX, scaleY } = (this.grid = grid)
    loops.select(primitives, face, 1 / Math.min(scaleX, scaleY))
    this.left = Math.max(0, Math.floor(box[0] * scaleX))
    this.right = Math.min(width, Math.ceil(box[2] * scaleX))
    this.top = Math.max(0, Math.floor(box[1] * scaleY))
    this.bottom = Math.min(height, Math.ceil(box[3] * scaleY))
    this.firstInRow.fill(Math.max(0, this.bottom - this.top), -1)
    if (this.firstInColumn.length !== width) this.firstInColumn.fill(width, -1)
    this.crossings.length = 0
    const isSoft = this.faces.sun.spread > 0 && loops.widestBlur() * scaleX > 1
    const rays = (this.rays = isSoft ? SOFT_RAYS : antialias ? CRISP_RAYS : 1)
    // Crisp, all the rays see the same loops.
    for (let first = 0, each = isSoft ? 1 : rays; first < rays; first += each) {
      for (loops.rewind(isSoft ? DISC : CENTER, first * 2); loops.next();) {
        for (let ray = first; ray < first + each; ray++) this.addLoop(ray)
      }
    }
    return this
  }

  /** Writes how many rays are blocked in each of the face's columns. A row can be read only once. */
  read(row: number, blocked: Uint8Array): void {
    const { windings, left, right } = this
    const crossings = this.crossings.at
    const firstInColumn = this.firstInColumn.at
    let from = right
    let to = left
    for (let at = row >= this.top && row < this.bottom ? this.firstInRow.at[row - this.top] : -1; at >= 0;) {
      const column = crossings[at]
      const next = crossings[at + 2]
      crossings[at + 2] = firstInColumn[column]
      firstInColumn[column] = at
      from = Math.min(from, column)
      to = Math.max(to, column + 1)
      at = next
    }
    windings.fill(0)
    blocked.fill(0, left, from)
    let count = 0
    for (let column = from; column < to; column++) {
      for (let at = firstInColumn[column]; at >= 0; at = crossings[at + 2]) {
        const ray = crossings[at + 1] >> 1
        if (windings[ray] === 0) count++
        if ((windings[ray] += crossings[at + 1] & 1 ? 1 : -1) === 0) count--
      }
      firstInColumn[column] = -1
      blocked[column] = count
    }
    blocked.fill(count, to, right)
  }

  private addLoop(ray: number): void {
    const { crossings, rays, top, bottom, left, right } = this
    const { scaleX, scaleY } = this.grid
    const { points: p, length } = this.loops.loop
    const firstInRow = this.firstInRow.at
    const offsetX = (((ray * STRIDE) % rays) + 0.5) / rays
    const offsetY = (ray + 0.5) / rays
    for (let a = length - 3, b = 0; b < length; a = b, b += 3) {
      // An edge is always followed downward, so two loops that share it cross at the very same places.
      const down = p[b + 1] > p[a + 1] ? 1 : 0
      const upper = down ? a : b
      const lower = down ? b : a
      const x = p[upper] * scaleX - offsetX
      const y = p[upper + 1] * scaleY - offsetY
      const lowerY = p[lower + 1] * scaleY - offsetY
      const slope = (p[lower] * scaleX - offsetX - x) / (lowerY - y)
      for (let row = Math.max(top, Math.ceil(y) | 0), end = Math.min(bottom, Math.ceil(lowerY) | 0); row < end; row++) {
        const column = Math.max(left, Math.ceil(x + (row - y) * slope) | 0)
        if (column >= right) continue
        crossings.push(column)
        crossings.push(ray * 2 + down)
        crossings.push(firstInRow[row - top])
        firstInRow[row - top] = crossings.length - 3
      }
    }
  }
}
