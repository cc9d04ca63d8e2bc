import type { Material } from './material.ts'
import { MATERIAL_SLOT } from './mesh-node.ts'
import { announceWrites, type PropTable } from './props.ts'
import { NODE_PROPS, SceneNode } from './scene-node.ts'
import { Signal } from './signal.ts'

const SCENE_PROPS: PropTable = { ...NODE_PROPS, material: MATERIAL_SLOT }

/** The root of a tree of nodes. */
export class Scene extends SceneNode {
  static {
    announceWrites(this.prototype, ['material'])
  }

  /** The material of meshes that have none. */
  declare material: Material | null
  /** Emitted when a node in the scene, or a geometry or material in its last frame, is written to. */
  readonly changes = new Signal()

  constructor() {
    super()
    this.material = null
  }

  get element(): 'scene' {
    return 'scene'
  }

  override get propTable(): PropTable {
    return SCENE_PROPS
  }

  override announce(): void {
    this.changes.emit()
    super.announce()
  }
}
