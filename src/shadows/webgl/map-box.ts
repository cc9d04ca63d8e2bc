import { mat4, vec3 } from 'gl-matrix'
import { looseBoundsOf } from '../../geometry/bounds.ts'
import { derived } from '../../geometry/buffers.ts'
import { FACE_STRIDE, faceFramesOf } from '../../geometry/normals.ts'
import { createMat4, createVec3 } from '../../geometry/vector.ts'
import { remember } from '../../memory/remember.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { CameraView } from '../../pipeline/camera-view.ts'
import { Polygon } from '../polygons/polygon.ts'
import type { Sun } from '../sun.ts'

/** The box's sides move in steps of about this share of its size, so that most moves of the camera leave it as it is. */
const STEP = 1 / 16
/** A geometry with more faces than this is not tested, and taken to be able to shadow itself. */
const MOST_CONVEX_FACES = 128

/** The least u, v and height, then the greatest. */
type Box = Float64Array

/** Finds the part of sun space that the shadow map must cover: where there can be shadows, and they can be seen. */
export class MapBox {
  readonly box: Box = new Float64Array(6)
  /** Rises when the box changes. */
  version = 0
  private readonly casters: Box = new Float64Array(6)
  private readonly all: Box = new Float64Array(6)
  /** As `all`, less the mesh that reaches furthest on each side. A shadow takes two surfaces, so a wide floor has none alone. */
  private readonly others: Box = new Float64Array(6)
  private readonly seen: Box = new Float64Array(6)
  private readonly one: Box = new Float64Array(6)
  private readonly last = [NaN]
  private readonly polygon = new Polygon()
  private readonly frustum = new Float64Array(20)
  private sunVersion = -1

  update(sun: Sun, frame: Frame): void {
    const { box, casters, others, seen } = this
    if (this.sunVersion !== sun.version) this.measureCasters(sun)
    this.sunVersion = sun.version
    this.measureReceivers(sun, frame)
    const size = others[3] - others[0] + others[4] - others[1]
    const blur = sun.spread && Math.max(0, Math.min(sun.spread * (casters[5] - seen[2]), size / 4))
    for (let axis = 0; axis < 3; axis++) {
      const far = 3 + axis
      const low = axis < 2 ? Math.max(casters[axis], others[axis], seen[axis]) - blur : seen[2]
      const high = axis < 2 ? Math.min(casters[far], others[far], seen[far]) + blur : casters[5]
      const step = high > low ? 2 ** Math.floor(Math.log2((high - low) * STEP)) : 0
      // A quarter of a step to spare keeps shadows clear of the map's border.
      box[axis] = step && Math.floor(low / step - 0.25) * step
      box[3 + axis] = step && Math.ceil(high / step + 0.25) * step
    }
    if (remember(this.last, 0, box) > 0) this.version++
  }

  get isEmpty(): boolean {
    const { box } = this
    return box[0] === box[3] || box[1] === box[4] || box[2] === box[5]
  }

  private measureCasters(sun: Sun): void {
    empty(this.all)
    empty(this.others)
    for (const { item, buffers } of sun.casters)
      this.add(sun, item, buffers === item.buffers && !buffers.pose && isConvex(buffers))
    this.casters.set(this.all)
    for (const item of sun.bystanders) this.add(sun, item, true)
  }

  /** `isAlone` says that the mesh cannot shadow itself. */
  private add(sun: Sun, item: DrawItem, isAlone: boolean): void {
    const { all, others, one } = this
    measure(one, item, sun.matrixOf(item))
    for (let axis = 0; axis < 3; axis++) {
      const far = 3 + axis
      others[axis] = Math.min(others[axis], isAlone ? Math.max(all[axis], one[axis]) : one[axis])
      others[far] = Math.max(others[far], isAlone ? Math.min(all[far], one[far]) : one[far])
    }
    enclose(all, one)
  }

  /** Finds the box around what is in view of the receivers. */
  private measureReceivers(sun: Sun, { items, view }: Frame): void {
    const { seen, one, others } = this
    const small = Math.max(0, others[3] - others[0]) * STEP
    empty(seen)
    for (let i = 0; i < items.length; i++) {
      const item = items[i]
      if (!item.lights.shadows) continue
      measure(one, item, sun.matrixOf(item))
      if (contains(seen, one)) continue
      if (item.radius < small) enclose(seen, one)
      else this.encloseVisiblePart(sun, item, view)
    }
  }

  /** Cuts the sides of a mesh's box to the view. */
  private encloseVisiblePart(sun: Sun, item: DrawItem, view: CameraView): void {
    const { polygon, frustum } = this
    const { min, max } = looseBoundsOf(item.buffers)
    mat4.multiply(toEye, view.worldToEye, item.matrix)
    mat4.multiply(eyeToSun, sun.fromWorld, view.eyeToWorld)
    findFrustum(frustum, view)
    for (let side = 0; side < 6; side++) {
      const axis = side >> 1
      polygon.length = 0
      for (let k = 0; k < 4; k++) {
        point[axis] = (side & 1 ? max : min)[axis]
        point[(axis + 1) % 3] = (k & 2 ? max : min)[(axis + 1) % 3]
        point[(axis + 2) % 3] = ((k + 1) & 2 ? max : min)[(axis + 2) % 3]
        polygon.add(vec3.transformMat4(point, point, toEye), 0)
      }
      for (let at = 0; at < frustum.length; at += 4) polygon.clip(frustum, at)
      for (let at = 0; at < polygon.length; at += 3) this.encloseFromEye(polygon.points, at)
    }
    // The view may begin inside the box, where no side of it tells.
    if (item.distance > item.radius || !mat4.invert(toEye, toEye)) return
    const isInside = min.every((least, axis) => toEye[12 + axis] > least && toEye[12 + axis] < max[axis])
    if (view.orthographic) enclose(this.seen, this.one)
    else if (isInside) this.encloseFromEye(point.fill(0), 0)
  }

  private encloseFromEye(p: ArrayLike<number>, at: number): void {
    const { seen } = this
    const m = eyeToSun
    for (let axis = 0; axis < 3; axis++) {
      const value = m[axis] * p[at] + m[4 + axis] * p[at + 1] + m[8 + axis] * p[at + 2] + m[12 + axis]
      seen[axis] = Math.min(seen[axis], value)
      seen[3 + axis] = Math.max(seen[3 + axis], value)
    }
  }
}

const toEye = /* @__PURE__ */ createMat4()
const eyeToSun = /* @__PURE__ */ createMat4()
const point = /* @__PURE__ */ createVec3()

/** The view's four sides and its near plane, in eye space, for `Polygon.clip`. */
function findFrustum(planes: Float64Array, view: CameraView): void {
  planes.fill(0)
  for (let side = 0; side < 4; side++) {
    const half = (side < 2 ? view.width : view.height) / 2 / view.scale
    planes[side * 4 + (side >> 1)] = side & 1 ? 1 : -1
    if (view.orthographic) planes[side * 4 + 3] = half
    else planes[side * 4 + 2] = -half
  }
  planes[18] = -1
  planes[19] = -view.near
}

function measure(box: Box, { buffers }: DrawItem, m: readonly number[]): void {
  const { center, max } = looseBoundsOf(buffers)
  for (let row = 0; row < 3; row++) {
    let middle = m[12 + row]
    let reach = 0
    for (let axis = 0; axis < 3; axis++) {
      middle += m[axis * 4 + row] * center[axis]
      reach += Math.abs(m[axis * 4 + row]) * (max[axis] - center[axis])
    }
    box[row] = middle - reach
    box[3 + row] = middle + reach
  }
}

const empty = (box: Box) => box.fill(Infinity, 0, 3).fill(-Infinity, 3)

function enclose(box: Box, other: Box): void {
  for (let i = 0; i < 6; i++) box[i] = i < 3 ? Math.min(box[i], other[i]) : Math.max(box[i], other[i])
}

function contains(box: Box, other: Box): boolean {
  for (let i = 0; i < 3; i++) if (other[i] < box[i] || other[3 + i] > box[3 + i]) return false
  return true
}

/** Whether no vertex stands in front of any face, so that the front of none can be in the shadow of another. */
const isConvex = derived<boolean>((buffers) => {
  const { positions: p, topology } = buffers
  const { min, max, radius } = looseBoundsOf(buffers)
  if (min.some((least, axis) => least === max[axis])) return true
  if (topology.faceStarts.length > MOST_CONVEX_FACES) return false
  const frames = faceFramesOf(buffers)
  for (let face = 0; face < frames.length; face += FACE_STRIDE) {
    for (let i = 0; i < p.length; i += 3) {
      let height = 0
      for (let axis = 0; axis < 3; axis++) height += frames[face + axis] * (p[i + axis] - frames[face + 3 + axis])
      if (height > radius * 1e-5) return false
    }
  }
  return true
})
