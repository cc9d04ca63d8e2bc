import { mat4, vec3 } from 'gl-matrix'
import { readColor, type Rgba, type Theme } from '../color/color.ts'
import { invalidProp } from '../errors/lambent-error.ts'
import { clamp, createMat4, createVec3, ORIGIN, type Mat4, type Vec3, type Vec3Like } from '../geometry/vector.ts'
import { remember } from '../memory/remember.ts'
import { CameraNode } from '../scene/camera-node.ts'

const WHITE: Rgba = [1, 1, 1, 1]
const settings: number[] = []

/**
 * A camera and a viewport, worked out. Eye space has x right, y up and the eye looking down −z; a point's "distance" is its −z.
 * Screen space is CSS pixels from the top left: x = width / 2 + scale · eyeX / distance, without the division if orthographic.
 */
export class CameraView {
  /** The scene's camera, or the default one. */
  camera: CameraNode
  defaultCamera: CameraNode
  width = 0
  height = 0
  orthographic = false
  /** Pixels a unit: at distance 1 in perspective, everywhere if orthographic. */
  scale = 1
  near = 1
  /** May be infinite, as may `horizon`. */
  far = Infinity
  horizon = Infinity
  fog: Rgba | null = null
  fogStart = 0
  fogEnd = Infinity
  /** Eye space to the world, free of the camera's scale. Its columns are right, up, back and the eye. */
  readonly eyeToWorld: Mat4 = createMat4()
  readonly worldToEye: Mat4 = createMat4()
  /** Rises whenever anything here changes. */
  version = 0
  private readonly seen = [NaN]

  constructor(defaultCamera = new CameraNode()) {
    this.camera = this.defaultCamera = defaultCamera
  }

  update(camera: CameraNode, width: number, height: number, background: Rgba, theme: Theme | undefined): void {
    const { eyeToWorld } = this
    this.camera = camera
    this.width = width
    this.height = height
    this.orthographic = camera.projection === 'orthographic'
    this.scale = camera.zoom * (this.orthographic ? 1 : camera.focalLength(width, height))
    copyRigid(eyeToWorld, camera.worldMatrix)
    mat4.invert(this.worldToEye, eyeToWorld)
    const focus = vec3.distance(mat4.getTranslation(eye, eyeToWorld), camera.target ?? ORIGIN)
    this.near = camera.near ?? Math.min(clamp(focus / 100, 0.01, 1), camera.far / 2)
    this.far = camera.far
    if (!(this.near > 0 || this.orthographic) || !(this.near < this.far)) {
      throw invalidProp('camera', 'near', this.near, `a distance below far (${this.far}), and above 0 in perspective`)
    }
    this.horizon = camera.horizon
    this.fogStart = camera.fogStart
    this.fogEnd = Math.min(camera.horizon, camera.far)
    if (!camera.fog || this.fogEnd === Infinity) this.fog = null
    else
      this.fog =
        camera.fog !== true ? readColor('camera', 'fog', camera.fog, theme) : background[3] > 0 ? background : WHITE
    this.noteChanges()
  }

  /** `[x, y, distance]`: CSS pixels from the top left, and units in front of the eye (negative behind it). */
  worldToScreen(point: Vec3Like): Vec3 {
    const [x, y, z] = vec3.transformMat4(createVec3(), vec3.set(eye, point[0], point[1], point[2]), this.worldToEye)
    const scale = this.scaleAt(-z || 1e-9)
    return [this.width / 2 + x * scale, this.height / 2 - y * scale, -z]
  }

  /** The point in the world at a pixel, `distance` units in front of the eye. By default as far as the target, or origin. */
  screenToWorld(x: number, y: number, distance = this.worldToScreen(this.camera.target ?? ORIGIN)[2]): Vec3 {
    const scale = this.scaleAt(distance) || 1
    const point: Vec3 = [(x - this.width / 2) / scale, (this.height / 2 - y) / scale, -distance]
    return vec3.transformMat4(point, point, this.eyeToWorld) as Vec3
  }

  /** Pixels a unit at a distance. */
  scaleAt(distance: number): number {
    return this.orthographic ? this.scale : this.scale / distance
  }

  /** Converts a nearness (see `Primitives`) back to a distance. */
  distanceOf(nearness: number): number {
    return this.orthographic ? -nearness : 1 / nearness
  }

  private noteChanges(): void {
    settings[0] = this.width
    settings[1] = this.height
    settings[2] = this.orthographic ? -this.scale : this.scale
    settings[3] = this.near
    settings[4] = this.far
    settings[5] = this.horizon
    settings[6] = this.fog ? this.fogStart : -1
    const { seen } = this
    if (remember(seen, 0, settings) + remember(seen, 7, this.eyeToWorld) + remember(seen, 23, this.fog ?? WHITE)) {
      this.version++
    }
  }
}

const eye = /* @__PURE__ */ createVec3()
const right = /* @__PURE__ */ createVec3()
const up = /* @__PURE__ */ createVec3()
const back = /* @__PURE__ */ createVec3()

/** Keeps a matrix's position and its line of sight, with square unit axes. A flattened one looks down −z. */
function copyRigid(out: Mat4, m: Readonly<Mat4>): void {
  vec3.normalize(back, vec3.set(back, m[8], m[9], m[10]))
  vec3.normalize(right, vec3.cross(right, vec3.set(up, m[4], m[5], m[6]), back))
  vec3.cross(up, back, right)
  mat4.identity(out)
  const usable = vec3.squaredLength(up) > 0.5
  for (let axis = 0; axis < 3; axis++) {
    out[12 + axis] = m[12 + axis]
    if (!usable) continue
    out[axis] = right[axis]
    out[4 + axis] = up[axis]
    out[8 + axis] = back[axis]
  }
}
