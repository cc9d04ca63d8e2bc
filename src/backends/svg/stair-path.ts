import { grow } from '../../memory/grow.ts'
import type { Frame } from '../../pipeline/frame.ts'
import { findSpans } from '../../raster/spans.ts'
import type { PathData } from './path-data.ts'

const CIRCLE_SIDES = 16

/** Chunky pixels as vectors: writes each shape as the outline of the pixels whose centres it covers. */
export class StairPath {
  /** The grid, as `findSpans` wants it. */
  readonly width: number
  readonly height: number
  readonly scaleX: number
  readonly scaleY: number
  readonly spans: Int32Array<ArrayBuffer>
  private readonly path: PathData
  private corners = new Float64Array(0)
  private outline = new Float64Array(0)
  /** Lines (two ends) and circles (centre and radius) wait here until it is known how they are painted. */
  private readonly lines: number[][] = []
  private readonly circles: number[][] = []

  constructor({ width, height, pixelRatio }: Frame, path: PathData) {
    this.width = Math.max(1, Math.round(width * pixelRatio))
    this.height = Math.max(1, Math.round(height * pixelRatio))
    this.scaleX = this.width / (width || 1)
    this.scaleY = this.height / (height || 1)
    this.spans = new Int32Array(this.height * 2)
    this.path = path
  }

  /** `points` holds the x, y pairs of a convex polygon, clockwise. */
  addPolygon(points: ArrayLike<number>, count: number): void {
    const corners = (this.corners = grow(this.corners, count * 3))
    for (let i = 0; i < count * 2; i++) corners[i + (i >> 1)] = points[i]
    const rows = findSpans(corners, 0, count * 3, this)
    const { spans } = this
    let top = rows & 0xffff
    let bottom = rows >>> 16
    while (top < bottom && spans[top * 2] >= spans[top * 2 + 1]) top++
    while (top < bottom && spans[bottom * 2 - 2] >= spans[bottom * 2 - 1]) bottom--
    if (top >= bottom) return
    const outline = (this.outline = grow(this.outline, (bottom - top) * 8))
    let length = 0
    // Down the right side, then up the left.
    for (let i = 0, last = -1; i < (bottom - top) * 2; i++) {
      const down = top + i < bottom
      const row = down ? top + i : bottom * 2 - top - 1 - i
      const column = spans[row * 2 + +down]
      if (column === last && top + i !== bottom) length -= 2
      else {
        outline[length++] = column / this.scaleX
        outline[length++] = (row + +!down) / this.scaleY
      }
      outline[length++] = (last = column) / this.scaleX
      outline[length++] = (row + +down) / this.scaleY
    }
    this.path.addPolyline(outline, 0, 2, length / 2)
  }

  addLine(corners: Float64Array, from: number): void {
    this.lines.push([corners[from], corners[from + 1], corners[from + 3], corners[from + 4]])
  }

  addCircle(x: number, y: number, radius: number): void {
    this.circles.push([x, y, radius])
  }

  /** Writes what waits as areas to be filled: with a `strokeWidth`, the outlines. Nothing is thinner than a pixel. */
  flush(strokeWidth?: number): void {
    const { lines } = this
    const pixel = 1 / this.scaleX
    for (const [x, y, radius] of this.circles.splice(0)) {
      const around = Array.from({ length: CIRCLE_SIDES * 2 + 2 }, (_, i) => {
        const angle = ((i >> 1) * 2 * Math.PI) / CIRCLE_SIDES
        const reach = Math.max(radius, pixel * Math.SQRT1_2)
        return i % 2 ? y + Math.sin(angle) * reach : x + Math.cos(angle) * reach
      })
      if (!strokeWidth) this.addPolygon(around, CIRCLE_SIDES)
      else for (let i = 0; i < CIRCLE_SIDES; i++) lines.push(around.slice(i * 2, i * 2 + 4))
    }
    for (const [x1, y1, x2, y2] of lines.splice(0)) {
      const angle = Math.atan2(y2 - y1, x2 - x1)
      const radius = Math.max(strokeWidth ?? 0, pixel) / 2
      // Half a hexagon at each end is as round as such pixels can show.
      const capsule = Array.from({ length: 16 }, (_, i) => {
        const first = i < 8
        const turn = angle + (first ? Math.PI / 2 : -Math.PI / 2) + (((i >> 1) % 4) * Math.PI) / 3
        return i % 2 ? (first ? y1 : y2) + Math.sin(turn) * radius : (first ? x1 : x2) + Math.cos(turn) * radius
      })
      this.addPolygon(capsule, 8)
    }
  }
}
