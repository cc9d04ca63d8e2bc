import { MOST_CORNERS } from '../geometry/convex-faces.ts'
import { grow } from '../memory/grow.ts'
import type { CameraView } from './camera-view.ts'

/** A part of the screen, in CSS pixels. */
export interface Region {
  left: number
  top: number
  right: number
  bottom: number
}

/** How far past the region shapes may reach uncut. It spares most border shapes the work, and keeps numbers small. */
const GUARD_BAND = 256

/** Outcode bits 0–5 are the planes that cut: near, far and the guard band. Bits 6–9 are the region's own sides. */
const CUTTING_PLANES = 0b111111
export const DEPTH_PLANES = 0b11

/** Takes one mesh's vertices to the screen, and cuts its polygons and lines to the frustum. */
export class Clipper {
  /** For each vertex x·w, y·w, distance and w. */
  homogeneous = new Float64Array(0)
  /** For each vertex x, y and nearness; meaningless where the outcode says that it is cut away. */
  screen = new Float64Array(0)
  /** For each vertex, a bit for each plane that it is outside of. */
  outcodes = new Int32Array(0)
  /** The shape being cut: set its vertex indices, call `cut`, and read x, y and nearness from `result`. */
  readonly indices = new Int32Array(MOST_CORNERS)
  readonly result = new Float64Array((MOST_CORNERS + 12) * 3)

  private polygon = new Float64Array((MOST_CORNERS + 12) * 4)
  private spare = new Float64Array((MOST_CORNERS + 12) * 4)
  /** For each cutting plane: the component that it tests, that component's sign, a factor for w, and a constant. */
  private readonly planes = new Float64Array([
    2, 1, 0, 0, 2, -1, 0, 0, 0, 1, 0, 0, 0, -1, 0, 0, 1, 1, 0, 0, 1, -1, 0, 0,
  ])
  private orthographic = false

  transform(positions: Float32Array, m: readonly number[], view: CameraView, region: Region): void {
    const count = positions.length / 3
    const homogeneous = (this.homogeneous = grow(this.homogeneous, count * 4))
    const screen = (this.screen = grow(this.screen, count * 3))
    const outcodes = (this.outcodes = grow(this.outcodes, count))
    const { near, far, orthographic } = view
    const { left, top, right, bottom } = region
    const { planes } = this
    this.orthographic = orthographic
    planes[3] = -near
    planes[7] = far
    planes[10] = GUARD_BAND - left
    planes[14] = GUARD_BAND + right
    planes[18] = GUARD_BAND - top
    planes[22] = GUARD_BAND + bottom
    for (let i = 0; i < count; i++) {
      const px = positions[i * 3]
      const py = positions[i * 3 + 1]
      const pz = positions[i * 3 + 2]
      const x = (homogeneous[i * 4] = m[0] * px + m[4] * py + m[8] * pz + m[12])
      const y = (homogeneous[i * 4 + 1] = m[1] * px + m[5] * py + m[9] * pz + m[13])
      const distance = (homogeneous[i * 4 + 2] = m[2] * px + m[6] * py + m[10] * pz + m[14])
      const w = (homogeneous[i * 4 + 3] = orthographic ? 1 : distance)
      const perW = 1 / w
      screen[i * 3] = x * perW
      screen[i * 3 + 1] = y * perW
      screen[i * 3 + 2] = orthographic ? -distance : perW
      let code = (distance >= near ? 0 : 1) | (distance > far ? 2 : 0)
      if (x < left * w) code |= 64
      if (x > right * w) code |= 128
      if (y < top * w) code |= 256
      if (y > bottom * w) code |= 512
      if (code) {
        if (x < (left - GUARD_BAND) * w) code |= 4
        if (x > (right + GUARD_BAND) * w) code |= 8
        if (y < (top - GUARD_BAND) * w) code |= 16
        if (y > (bottom + GUARD_BAND) * w) code |= 32
      }
      outcodes[i] = code
    }
  }

  /** Cuts the polygon, or with two indices the line, in `indices`. Returns the number of corners left in `result`. */
  cut(count: number): number {
    const { indices, outcodes, result, screen } = this
    let any = 0
    let all = -1
    for (let i = 0; i < count; i++) {
      any |= outcodes[indices[i]]
      all &= outcodes[indices[i]]
    }
    if (all) return 0
    if (any & CUTTING_PLANES) return this.cutByPlanes(count)
    for (let i = 0; i < count; i++) {
      const at = indices[i] * 3
      result[i * 3] = screen[at]
      result[i * 3 + 1] = screen[at + 1]
      result[i * 3 + 2] = screen[at + 2]
    }
    return count
  }

  private cutByPlanes(count: number): number {
    const closed = count > 2
    for (let i = 0; i < count * 4; i++) this.polygon[i] = this.homogeneous[this.indices[i >> 2] * 4 + (i & 3)]
    for (let plane = 0; plane < 24 && count > 0; plane += 4) count = this.cutByPlane(plane, count, closed)
    const { polygon, result } = this
    for (let i = 0; i < count; i++) {
      const perW = 1 / polygon[i * 4 + 3]
      result[i * 3] = polygon[i * 4] * perW
      result[i * 3 + 1] = polygon[i * 4 + 1] * perW
      result[i * 3 + 2] = this.orthographic ? -polygon[i * 4 + 2] : perW
      // Coordinates so huge that rounding swamped the cut leave nothing worth drawing.
      if (!(perW > 0 && Math.abs(result[i * 3]) + Math.abs(result[i * 3 + 1]) < 1e5)) return 0
    }
    return count
  }

  /** One step of Sutherland and Hodgman's algorithm. */
  private cutByPlane(plane: number, count: number, closed: boolean): number {
    const { planes, polygon: from, spare: to } = this
    const component = planes[plane]
    const sign = planes[plane + 1]
    const perW = planes[plane + 2]
    const offset = planes[plane + 3]
    let kept = 0
    for (let i = 0; i < count && kept * 4 + 8 <= to.length; i++) {
      const a = i * 4
      const b = ((i + 1) % count) * 4
      const insideA = from[a + component] * sign + from[a + 3] * perW + offset
      const insideB = from[b + component] * sign + from[b + 3] * perW + offset
      if (insideA >= 0) {
        for (let k = 0; k < 4; k++) to[kept * 4 + k] = from[a + k]
        kept++
      }
      if (insideA >= 0 === insideB >= 0 || (!closed && i === count - 1)) continue
      // This form is the same from either end, so neighbours get the very same point on their shared edge.
      for (let k = 0; k < 4; k++)
        to[kept * 4 + k] = (from[a + k] * insideB - from[b + k] * insideA) / (insideB - insideA)
      kept++
    }
    this.polygon = to
    this.spare = from
    return kept
  }
}
