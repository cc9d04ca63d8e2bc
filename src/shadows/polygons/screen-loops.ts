import { mat4 } from 'gl-matrix'
import { createMat4 } from '../../geometry/vector.ts'
import { grow } from '../../memory/grow.ts'
import type { Frame } from '../../pipeline/frame.ts'
import { BACK, type Primitives } from '../../pipeline/primitives.ts'
import { FIRST_LOOP, RECORD_END, type FaceShadows } from './face-shadows.ts'
import { Polygon } from './polygon.ts'

/** Takes the loops of one face's shadow to the screen, and cuts them to a window there. */
export class ScreenLoops {
  /** Left by `next`: x and y in CSS pixels, at every third place. */
  readonly loop = new Polygon()
  /** The left, top, right and bottom of the face. */
  readonly box = new Float64Array(4)
  private readonly faces: FaceShadows
  private readonly frame: Frame
  private readonly sunToEye = createMat4()
  private seenSun = -1
  private seenView = -1
  /** Rows that take u, v and 1 on the face's plane to x·w, y·w and w. */
  private readonly toScreen = new Float64Array(9)
  /** The window, as planes for `Polygon.clip`. Between them they also cut off what is behind the eye. */
  private planes = new Float64Array(16)
  private planesLength = 0
  private record = 0
  private at = 0
  /** How far the rays lean in u and v, for each unit of rise. */
  private leanU = 0.5
  private leanV = 0.5

  constructor(faces: FaceShadows, frame: Frame) {
    this.faces = faces
    this.frame = frame
  }

  /** Turns to a `PART_SHADE` face, with a window that is `margin` CSS pixels around its box. */
  select({ item, source, flags, start, corners }: Primitives, face: number, margin: number): void {
    const { box, planes } = this
    this.record = this.faces.recordOf(this.frame.items[item[face]], source[face], (flags[face] & BACK) !== 0)
    this.findMatrix()
    box.fill(Infinity, 0, 2).fill(-Infinity, 2)
    planes.fill(0, 0, (this.planesLength = 16))
    for (let axis = 0; axis < 2; axis++) {
      for (let i = start[face] * 3 + axis; i < start[face + 1] * 3; i += 3) {
        box[axis] = Math.min(box[axis], corners[i])
        box[2 + axis] = Math.max(box[2 + axis], corners[i])
      }
      planes[axis * 9] = 1
      planes[axis * 8 + 2] = margin - box[axis]
      planes[axis * 9 + 4] = -1
      planes[axis * 8 + 6] = margin + box[2 + axis]
    }
  }

  /** Narrows the window to what is at most `margin` outside the face's side between two of its corners. */
  addSide({ corners: p }: Primitives, from: number, to: number, margin: number): void {
    const planes = (this.planes = grow(this.planes, this.planesLength + 4))
    const dx = p[to * 3] - p[from * 3]
    const dy = p[to * 3 + 1] - p[from * 3 + 1]
    planes[this.planesLength++] = -dy
    planes[this.planesLength++] = dx
    planes[this.planesLength++] = dy * p[from * 3] - dx * p[from * 3 + 1] + margin * Math.sqrt(dx * dx + dy * dy)
    planes[this.planesLength++] = 0
  }

  /** Starts on the shadow that one point of the sun's disc casts: the x, y pair at `disc[at]`. */
  rewind(disc: readonly number[], at: number): void {
    this.at = this.record + FIRST_LOOP
    this.leanU = disc[at] * this.faces.sun.spread
    this.leanV = disc[at + 1] * this.faces.sun.spread
  }

  /** Finds the next `loop` that reaches the window, or returns false. */
  next(): boolean {
    const { records } = this.faces
    const { loop, toScreen: m } = this
    while (this.at < records[this.record + RECORD_END]) {
      const length = records[this.at++] | 0
      const p = loop.resize(length)
      for (let i = 0, at = this.at; i < length; i += 3, at += 3) {
        const u = records[at] + records[at + 2] * this.leanU
        const v = records[at + 1] + records[at + 2] * this.leanV
        for (let row = 0; row < 3; row++) p[i + row] = m[row * 3] * u + m[row * 3 + 1] * v + m[row * 3 + 2]
      }
      this.at += length
      if (this.cut()) return true
    }
    return false
  }

  /** Makes `loop` the window itself. */
  outlineWindow(): void {
    const { planes } = this
    const [left, right, top, bottom] = [-planes[2], planes[6], -planes[10], planes[14]]
    this.loop.resize(12).set([left, top, 1, right, top, 1, right, bottom, 1, left, bottom, 1])
    this.cut()
  }

  /** About how many CSS pixels the widest blur on the face spans. */
  widestBlur(): number {
    const { records, sun } = this.faces
    const { toScreen: m, box } = this
    let widest = 0
    for (let at = this.record + FIRST_LOOP; at < records[this.record + RECORD_END];) {
      for (const end = at + 1 + records[at++]; at < end; at += 3) {
        const w = Math.abs(m[6] * records[at] + m[7] * records[at + 1] + m[8])
        widest = Math.max(widest, records[at + 2] / w)
      }
    }
    const [x, y] = [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2]
    return 2 * sun.spread * widest * Math.hypot(m[0] - x * m[6], m[1] - x * m[7], m[3] - y * m[6], m[4] - y * m[7])
  }

  private cut(): boolean {
    const { loop } = this
    for (let at = 0; at < this.planesLength && loop.length > 0; at += 4) loop.clip(this.planes, at)
    const { points: p, length } = loop
    for (let i = 0; i < length; i += 3) {
      if (!(p[i + 2] > 0)) return false
      p[i] /= p[i + 2]
      p[i + 1] /= p[i + 2]
    }
    return length > 0
  }

  private findMatrix(): void {
    const { sunToEye: e, toScreen, record } = this
    const { sun, records } = this.faces
    const { view } = this.frame
    if (this.seenSun !== sun.version || this.seenView !== view.version) {
      mat4.multiply(e, view.worldToEye, mat4.transpose(e, sun.fromWorld))
      this.seenSun = sun.version
      this.seenView = view.version
    }
    for (let column = 0; column < 3; column++) {
      const at = column === 2 ? 12 : column * 4
      const height = records[record + column]
      const w = view.orthographic ? Number(column === 2) : -(e[at + 2] + e[10] * height)
      toScreen[column] = (view.width / 2) * w + view.scale * (e[at] + e[8] * height)
      toScreen[3 + column] = (view.height / 2) * w - view.scale * (e[at + 1] + e[9] * height)
      toScreen[6 + column] = w
    }
  }
}
