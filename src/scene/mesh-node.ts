import { mat4 } from 'gl-matrix'
import { boolean, callback, checkThat } from '../errors/checks.ts'
import { Geometry } from '../geometry/geometry.ts'
import type { Mat4 } from '../geometry/vector.ts'
import { Material } from './material.ts'
import { announceWrites, type PropTable } from './props.ts'
import { NODE_PROPS, SceneNode, type NodeOptions } from './scene-node.ts'

/** As much of a view as it takes to measure the world in pixels. */
interface Viewpoint {
  readonly eyeToWorld: Readonly<Mat4>
  readonly worldToEye: Readonly<Mat4>
  /** Pixels a unit at a distance in front of the eye. */
  scaleAt(distance: number): number
}

/** Edits `matrix`, from the mesh to the world, for one view. It runs again when the mesh or that view has changed. */
export type FitToView = (matrix: Mat4, view: Viewpoint, mesh: MeshNode) => void

export interface MeshOptions extends NodeOptions {
  /** What to draw. Default: nothing. */
  geometry?: Geometry | null
  /** How to draw it. Default: the scene's material. */
  material?: Material | null
  /** Keeps the mesh's x–y plane facing the camera; only `rotation[2]` still turns it. Default: false. */
  billboard?: boolean
  /** Has the last word on where each view draws the mesh, as for a constant size on the screen. Default: none. */
  fitToView?: FitToView | null
  /** While false, the pointer passes through the mesh, and it hides no `<Html>`. Default: true. */
  pickable?: boolean
}

export const MATERIAL_SLOT: PropTable[string] = [
  null,
  checkThat((value) => value instanceof Material, 'a <material />, or a Material'),
]

const MESH_PROPS: PropTable = {
  ...NODE_PROPS,
  geometry: [null, checkThat((value) => value instanceof Geometry, 'a shape such as <box />, or a Geometry')],
  material: MATERIAL_SLOT,
  billboard: [false, boolean],
  fitToView: [null, callback],
  pickable: [true, boolean],
}

let noGeometry: Geometry | undefined
/** They share their buffers. Each is a `Geometry` of its own, or `copy` into one would fill them all. */
export const emptyGeometry = (): Geometry => new Geometry((noGeometry ??= new Geometry()).buffers)

const stretch = [0, 0, 0]

/** A geometry drawn with a material. */
export class MeshNode extends SceneNode<MeshOptions> {
  static {
    announceWrites(this.prototype, ['material', 'billboard', 'fitToView'])
  }

  declare material: Material | null
  declare billboard: boolean
  declare fitToView: FitToView | null
  declare readonly fields: SceneNode['fields'] & Pick<MeshNode, 'material' | 'billboard' | 'fitToView'>
  pickable = true
  private shape: Geometry | null = null

  constructor(options?: MeshOptions) {
    super()
    this.fields.material = null
    this.fields.billboard = false
    this.fields.fitToView = null
    if (options) this.set(options)
  }

  get element(): 'mesh' {
    return 'mesh'
  }

  override get propTable(): PropTable {
    return MESH_PROPS
  }

  /** An empty geometry while the mesh has none, so that it is always safe to read and `update`. */
  get geometry(): Geometry {
    return (this.shape ??= emptyGeometry())
  }

  set geometry(geometry: Geometry | null) {
    this.shape = geometry
    this.announce()
  }

  /** Writes to `out` the matrix that a view draws the mesh with. `matrix` must be fresh. */
  matrixIn(out: Mat4, view: Viewpoint): Mat4 {
    if (this.billboard) this.facing(out, view.eyeToWorld)
    else mat4.copy(out, this.matrix)
    this.fitToView?.(out, view, this)
    return out
  }

  /** Writes to `out` the matrix that a `billboard` is drawn with, for a view's `eyeToWorld`. `matrix` must be fresh. */
  facing(out: Mat4, eyeToWorld: Readonly<Mat4>): Mat4 {
    mat4.getScaling(stretch, this.matrix)
    for (let axis = 0; axis < 3; axis++) if (this.scale[axis] < 0) stretch[axis] *= -1
    mat4.scale(out, mat4.rotateZ(out, eyeToWorld, this.rotation[2]), stretch)
    for (let i = 12; i < 15; i++) out[i] = this.matrix[i]
    return out
  }
}
