import { quat, vec3 } from 'gl-matrix'
import { color, type Color } from '../color/color.ts'
import * as check from '../errors/checks.ts'
import { createQuat, createVec3, ORIGIN, type Quat, type Vec3, type Vec3Like } from '../geometry/vector.ts'
import { remember } from '../memory/remember.ts'
import { announceWrites, type PropTable } from './props.ts'
import { NODE_PROPS, SceneNode, type NodeOptions } from './scene-node.ts'
import { lookAlong, turnByEuler } from './transform.ts'

export interface CameraOptions extends NodeOptions {
  /** `[x, y, z]` in the parent's units. Default: on +z, as far back as makes a unit one pixel at the origin. */
  position?: Vec3Like
  /** Orthographic at zoom 1 is one unit to a pixel. Default: `perspective`. */
  projection?: 'perspective' | 'orthographic'
  /** A point in the world to look at. Default: none, so the camera looks down −z, or along +y if `up` is +z. */
  target?: Vec3Like
  /** The world's up. Default: `[0, 1, 0]`. */
  up?: Vec3Like
  /** Radians to the left, about `up`. Default: 0. */
  yaw?: number
  /** Radians upwards. Default: 0. */
  pitch?: number
  /** Radians counter-clockwise about the line of sight. Default: 0. */
  roll?: number
  /** Vertical field of view in degrees. Default: 53.13, which sees as much height as the eye is far. */
  fov?: number
  /** Horizontal field of view in degrees, in place of `fov`. Default: none. */
  horizontalFov?: number
  /** Magnification. Default: 1. */
  zoom?: number
  /** Units. What is nearer is cut away. Default: a hundredth of the way to the target or origin, from 0.01 to 1. */
  near?: number
  /** Units. What is farther is cut away. Default: no limit. */
  far?: number
  /** Units. Faces, lines and points whose centre is farther from the eye are left out whole. Default: no limit. */
  horizon?: number
  /** The colour that things fade to on the way to `horizon`; `true` is the background. Default: none. */
  fog?: Color | boolean
  /** Units from the eye at which fog begins. Default: 0. */
  fogStart?: number
  /** The last active camera in the scene is the one in use. `lens` only lends its `fov` to the default camera. Default: true. */
  active?: boolean | 'lens'
}

const distance = check.checkThat((n) => typeof n === 'number' && n > 0, 'a distance above 0')
const DEFAULT_FOV = (Math.atan(0.5) * 360) / Math.PI

const OWN_PROPS: PropTable = {
  projection: ['perspective', check.oneOf('perspective', 'orthographic')],
  target: [null, check.triple],
  up: [[0, 1, 0], check.direction],
  yaw: [0, check.finite],
  pitch: [0, check.finite],
  roll: [0, check.finite],
  fov: [DEFAULT_FOV, check.angleOfView],
  horizontalFov: [null, check.angleOfView],
  zoom: [1, check.positive],
  near: [null, check.finite],
  far: [Infinity, distance],
  horizon: [Infinity, distance],
  fog: [false, (element, prop, value) => (typeof value === 'boolean' ? value : color(element, prop, value))],
  fogStart: [0, check.nonNegative],
  active: [true, (element, prop, value) => (value === 'lens' ? value : check.boolean(element, prop, value))],
}
const CAMERA_PROPS: PropTable = { ...NODE_PROPS, ...OWN_PROPS }

const Y_AXIS: Vec3 = [0, 1, 0]
const aim = /* @__PURE__ */ createQuat()
const scratch = /* @__PURE__ */ createVec3()
const unitUp = /* @__PURE__ */ createVec3()

/** The eye. It looks down its own −z, and its children, such as a light, ride along. */
export class CameraNode extends SceneNode<CameraOptions> {
  static {
    announceWrites(this.prototype, Object.keys(OWN_PROPS))
  }

  declare projection: 'perspective' | 'orthographic'
  declare target: Vec3 | null
  declare up: Vec3
  declare yaw: number
  declare pitch: number
  declare roll: number
  declare fov: number
  declare horizontalFov: number | null
  declare zoom: number
  declare near: number | null
  declare far: number
  declare horizon: number
  declare fog: Color | boolean
  declare fogStart: number
  declare active: boolean | 'lens'

  /** Where `fit` last put the camera; `null` once it has a position of its own. */
  private fitted: Vec3 | null = [0, 0, 0]
  private readonly seenAim = [NaN, 0, 0, 0, 0, 0, 0, 0, 0]

  constructor(options?: CameraOptions) {
    super()
    for (const prop in OWN_PROPS) this.setProp(prop, undefined)
    if (options) this.set(options)
  }

  get element(): 'camera' {
    return 'camera'
  }

  override get propTable(): PropTable {
    return CAMERA_PROPS
  }

  override setProp(prop: string, value: unknown): boolean {
    const known = super.setProp(prop, value)
    if (prop === 'position') this.fitted = value == null ? [0, 0, 0] : null
    return known
  }

  /** Sets `target`, and clears the other rotations. */
  override lookAt(point: Vec3Like, up: Vec3Like = this.up): this {
    return this.set({ target: point, up, yaw: 0, pitch: 0, roll: 0, rotation: undefined, quaternion: undefined })
  }

  /** The distance in pixels at which one unit covers one pixel of a viewport, before `zoom`. */
  focalLength(width: number, height: number): number {
    const span = this.horizontalFov == null ? height : width
    return span / 2 / Math.tan(((this.horizontalFov ?? this.fov) * Math.PI) / 360)
  }

  /** Keeps a camera with no position at its default distance for a viewport. A coordinate that was written to stays. */
  fit(width: number, height: number): void {
    const { fitted, position } = this
    if (!this.isSound()) this.checkFields()
    if (!fitted) return
    vec3.set(scratch, 0, 0, this.focalLength(width, height))
    vec3.transformQuat(scratch, scratch, this.upright())
    for (let axis = 0; axis < 3; axis++) {
      if (position[axis] === fitted[axis]) position[axis] = fitted[axis] = Math.round(scratch[axis] * 1e6) / 1e6 + 0
    }
  }

  protected override hasMoved(): boolean {
    const { seenAim, target } = this
    const changes =
      remember(seenAim, 0, vec3.set(scratch, this.yaw, this.pitch, this.roll)) +
      remember(seenAim, 3, this.up) +
      remember(seenAim, 6, target ?? vec3.set(scratch, Infinity, 0, 0))
    return super.hasMoved() || changes > 0
  }

  protected override orient(orientation: Quat): void {
    const { target } = this
    if (target) {
      vec3.subtract(scratch, this.parent?.worldToLocal(target) ?? target, this.position)
      lookAlong(aim, scratch, this.toParentDirection(this.up))
    } else this.upright()
    turnByEuler(aim, vec3.set(scratch, this.pitch, this.yaw, this.roll) as Vec3, 'YXZ')
    quat.multiply(orientation, aim, orientation)
  }

  private isSound(): boolean {
    const { projection, zoom } = this
    const angle = this.horizontalFov ?? this.fov
    const sized = angle > 0 && angle < 180 && zoom > 0 && zoom < Infinity
    const bounded = this.far > 0 && this.horizon > 0 && this.fogStart >= 0 && Number.isFinite(this.near ?? 0)
    const aimed = vec3.squaredLength(this.up) > 0 && vec3.squaredLength(this.target ?? ORIGIN) < Infinity
    return sized && bounded && aimed && (projection === 'perspective' || projection === 'orthographic')
  }

  /** The shortest turn that takes +y to `up`. */
  private upright(): Quat {
    return quat.rotationTo(aim, Y_AXIS, vec3.normalize(unitUp, this.up)) as Quat
  }
}
