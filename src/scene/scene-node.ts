import { mat4, quat, vec3 } from 'gl-matrix'
import * as check from '../errors/checks.ts'
import { invalidProp, LambentError } from '../errors/lambent-error.ts'
import type { Bounds } from '../geometry/bounds.ts'
import {
  createMat4,
  createQuat,
  createVec3,
  type Mat4,
  type Quat,
  type Vec3,
  type Vec3Like,
} from '../geometry/vector.ts'
import { doubles } from '../memory/doubles.ts'
import { remember } from '../memory/remember.ts'
import { nameAxes, readBlended, withAxes, type Axes } from './axes.ts'
import { announceWrites, Configurable, type PropTable } from './props.ts'
import { lookAlong, turnByEuler, type RotationOrder } from './transform.ts'
import { measureWorldBounds } from './world-bounds.ts'

export interface NodeOptions {
  /** `[x, y, z]` in the parent's units. Default: `[0, 0, 0]`. */
  position?: Vec3Like
  /** Radians about x, y and z. Default: `[0, 0, 0]`. */
  rotation?: Vec3Like
  /** `XYZ` turns about x, then the new y, then the new z. Default: `XYZ`. */
  rotationOrder?: RotationOrder
  /** `[x, y, z, w]`. Applied on top of `rotation`. Default: `[0, 0, 0, 1]`. */
  quaternion?: ArrayLike<number>
  /** One factor, or `[x, y, z]`. Default: 1. */
  scale?: number | Vec3Like
  /** Whether the node and its children are drawn, and its lights shine. Default: true. */
  visible?: boolean
  /** For `find`. Default: empty. */
  name?: string
  /** A higher layer is drawn over a lower one, whatever their depths. Default: the parent's, and 0 at the root. */
  layer?: number
  /** Whether its meshes block a `<Sunlight>`. Default: the parent's, and at the root as suits each material. */
  castShadow?: boolean
  /** Whether the shadows of a `<Sunlight>` show on its meshes. Default: the parent's, and true at the root. */
  receiveShadow?: boolean
}

export const NODE_PROPS: PropTable = {
  position: [[0, 0, 0], check.triple],
  rotation: [[0, 0, 0], check.triple],
  rotationOrder: ['XYZ', check.oneOf('XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX')],
  quaternion: [[0, 0, 0, 1], check.vectorOf(4, 'four finite numbers, [x, y, z, w]')],
  scale: [1, check.numberOrTriple],
  visible: [true, check.boolean],
  name: ['', check.string],
  layer: [null, check.finite],
  castShadow: [null, check.boolean],
  receiveShadow: [null, check.boolean],
}

/** What a drag and a zoom have added to a node. It stays apart from the props, so that both can change. */
export interface Gesture {
  turn: Quat
  zoom: number
}

const IDENTITY = /* @__PURE__ */ createMat4()
const orientation = /* @__PURE__ */ createQuat()
const scaling = /* @__PURE__ */ createVec3()

/** A place in the scene, with children. Write to it freely: the next frame notices, and an assignment asks for one. */
export abstract class SceneNode<Options extends NodeOptions = NodeOptions> extends Configurable<Options> {
  static {
    announceWrites(this.prototype, ['rotationOrder', 'quaternion', 'visible', 'layer', 'castShadow', 'receiveShadow'])
    nameAxes(this.prototype)
  }

  /** The numbers of `position`, under the names that gsap and Motion move things by. */
  declare x: number
  declare y: number
  declare z: number
  declare rotationOrder: RotationOrder
  declare quaternion: Quat
  declare visible: boolean
  declare layer: number | null
  declare castShadow: boolean | null
  declare receiveShadow: boolean | null
  name = ''
  /** Where the props are kept. Code that runs for every node in every frame reads them here, past the accessors. */
  readonly fields = {
    position: createVec3(),
    rotation: createVec3(),
    scale: doubles([1, 1, 1]) as Vec3,
    rotationOrder: 'XYZ' as RotationOrder,
    quaternion: createQuat(),
    visible: true,
    layer: null as number | null,
    castShadow: null as boolean | null,
    receiveShadow: null as boolean | null,
  }
  gesture: Gesture | null = null
  /** Set while Suspense or Activity hides the node, which leaves `visible` to its owner. */
  suspended = false
  parent: SceneNode | null = null
  readonly children: SceneNode[] = []
  /** Local to world, as of the last `refresh`. Read `worldMatrix` unless you are walking the tree from its root. */
  readonly matrix: Mat4 = createMat4()
  /** Rises whenever `matrix` changes. */
  matrixVersion = 0

  /** The inputs of `matrix` when it was last computed. Comparing them is what lets plain writes work. */
  private readonly seen = [NaN, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  private seenOrder = ''
  private seenParent: SceneNode | null = null
  private seenParentVersion = 0
  /** Spares the children of an unmoved group a matrix product each. */
  private isAtOrigin = false

  get propTable(): PropTable {
    return NODE_PROPS
  }

  get position(): Axes {
    return withAxes(this.fields.position, this)
  }

  set position(position: Vec3) {
    this.fields.position = readBlended(position)
    this.announce()
  }

  get rotation(): Axes {
    return withAxes(this.fields.rotation, this)
  }

  set rotation(rotation: Vec3) {
    this.fields.rotation = readBlended(rotation)
    this.announce()
  }

  get scale(): Axes {
    return withAxes(this.fields.scale, this)
  }

  set scale(scale: number | Vec3Like) {
    this.fields.scale = check.numberOrTriple(this.element, 'scale', readBlended(scale))
    this.announce()
  }

  override announce(): void {
    super.announce()
    this.parent?.announce()
  }

  /** Local to world, up to date. */
  get worldMatrix(): Readonly<Mat4> {
    void this.parent?.worldMatrix
    this.refresh()
    return this.matrix
  }

  /** Where the node's origin is in the world. */
  get worldPosition(): Vec3 {
    return this.localToWorld([0, 0, 0])
  }

  /** The box in the world around the node's vertices and its visible children's. */
  get worldBounds(): Bounds {
    return measureWorldBounds(this)
  }

  localToWorld(point: Vec3Like): Vec3 {
    return vec3.transformMat4(createVec3(), check.triple(this.element, 'point', point), this.worldMatrix) as Vec3
  }

  /** A node scaled to nothing has no inverse, and gives the point back. */
  worldToLocal(point: Vec3Like): Vec3 {
    const inverse = mat4.invert(createMat4(), this.worldMatrix) ?? createMat4()
    return vec3.transformMat4(createVec3(), check.triple(this.element, 'point', point), inverse) as Vec3
  }

  /** Turns the node so that its front, +z, faces a point in the world. */
  lookAt(point: Vec3Like, up: Vec3Like = [0, 1, 0]): this {
    const target = check.triple(this.element, 'lookAt', point)
    const away = vec3.subtract(target, this.position, this.parent?.worldToLocal(target) ?? target) as Vec3
    lookAlong(this.quaternion, away, this.toParentDirection(check.direction(this.element, 'up', up)))
    this.rotation.fill(0)
    this.announce()
    return this
  }

  /** Appends nodes, taking them from their present parents. */
  add(...children: SceneNode[]): this {
    for (const child of children) this.insert(child, null)
    return this
  }

  /** Puts `child` before one of the children, or last. */
  insert(child: SceneNode, before: SceneNode | null): void {
    if (!(child instanceof SceneNode)) {
      throw invalidProp(this.element, 'children', child, 'a node, such as new MeshNode({ geometry, material })')
    }
    if (child.contains(this)) throw new LambentError(`<${child.element}> cannot go inside itself. Add it elsewhere.`)
    child.parent?.remove(child)
    child.parent = this
    const at = before ? this.children.indexOf(before) : -1
    if (at < 0) this.children.push(child)
    else this.children.splice(at, 0, child)
    this.announce()
  }

  remove(child: SceneNode): void {
    if (child.parent !== this) return
    this.children.splice(this.children.indexOf(child), 1)
    child.parent = null
    this.announce()
  }

  /** Whether `node` is this one or below it. */
  contains(node: SceneNode | null): boolean {
    return node !== null && (node === this || this.contains(node.parent))
  }

  /** The first node with this name, this one included, depth first. */
  find(name: string): SceneNode | undefined {
    if (this.name === name) return this
    for (const child of this.children) {
      const found = child.find(name)
      if (found) return found
    }
  }

  /** Brings `matrix` up to date, given that the parent's is. */
  refresh(): void {
    const { parent, matrix, gesture, fields } = this
    const parentVersion = parent?.matrixVersion ?? 0
    if (!this.hasMoved() && parent === this.seenParent && parentVersion === this.seenParentVersion) return
    this.seenParent = parent
    this.seenParentVersion = parentVersion
    quat.copy(orientation, fields.quaternion)
    this.orient?.(orientation)
    turnByEuler(orientation, fields.rotation, fields.rotationOrder)
    if (gesture) quat.multiply(orientation, gesture.turn, orientation)
    mat4.fromRotationTranslationScale(
      matrix,
      quat.normalize(orientation, orientation),
      fields.position,
      gesture ? vec3.scale(scaling, fields.scale, gesture.zoom) : fields.scale,
    )
    if (!Number.isFinite(matrix[0] + matrix[5] + matrix[10] + matrix[12] + matrix[13] + matrix[14])) this.refuse()
    if (parent && !parent.isAtOrigin) mat4.multiply(matrix, parent.matrix, matrix)
    this.isAtOrigin = this.children.length > 0 && mat4.exactEquals(matrix, IDENTITY)
    this.matrixVersion++
  }

  /** Lets a kind of node add its own rotation to `quaternion`. */
  protected orient?(orientation: Quat): void

  protected toParentDirection(direction: Vec3): Vec3 {
    const { parent } = this
    if (!parent) return direction
    return vec3.subtract(createVec3(), parent.worldToLocal(direction), parent.worldToLocal([0, 0, 0])) as Vec3
  }

  // Runs for every node in every frame, so the common inputs are compared in line.
  protected hasMoved(): boolean {
    const { seen, gesture } = this
    const { position, rotation, scale, quaternion, rotationOrder } = this.fields
    const zoom = gesture ? gesture.zoom : -1
    let moved = quaternion[3] !== seen[12] || zoom !== seen[13] || rotationOrder !== this.seenOrder
    for (let i = 0; i < 3; i++) {
      moved ||=
        rotation[i] !== seen[i] ||
        position[i] !== seen[3 + i] ||
        scale[i] !== seen[6 + i] ||
        quaternion[i] !== seen[9 + i]
      seen[i] = rotation[i]
      seen[3 + i] = position[i]
      seen[6 + i] = scale[i]
      seen[9 + i] = quaternion[i]
    }
    seen[12] = quaternion[3]
    seen[13] = zoom
    this.seenOrder = rotationOrder
    return (gesture !== null && remember(seen, 14, gesture.turn) > 0) || moved
  }

  private refuse(): never {
    this.seen[0] = NaN
    this.checkFields()
    throw new LambentError(`<${this.element}> has a transform that is not finite. Write only finite numbers to it.`)
  }
}
