import { boolean, checkThat } from '../errors/checks.ts'
import { Geometry } from '../geometry/geometry.ts'
import { Material } from './material.ts'
import type { PropTable } from './props.ts'
import { NODE_PROPS, SceneNode, type NodeOptions } from './scene-node.ts'

export interface MeshOptions extends NodeOptions {
  /** What to draw. Default: nothing. */
  geometry?: Geometry | null
  /** How to draw it. Default: the scene's material. */
  material?: Material | null
  /** Keeps the mesh's x–y plane facing the camera; only `rotation[2]` still turns it. Default: false. */
  billboard?: boolean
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
}

/** Lends its buffers. Each mesh has its own `Geometry` around them, or `copy` into one would fill them all. */
let noGeometry: Geometry | undefined

/** A geometry drawn with a material. */
export class MeshNode extends SceneNode<MeshOptions> {
  material: Material | null = null
  billboard = false
  private shape: Geometry | null = null

  constructor(options?: MeshOptions) {
    super()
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
    return (this.shape ??= new Geometry((noGeometry ??= new Geometry()).buffers))
  }

  set geometry(geometry: Geometry | null) {
    this.shape = geometry
  }
}
