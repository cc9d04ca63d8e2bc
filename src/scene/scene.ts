import type { Material } from './material.ts'
import { MATERIAL_SLOT } from './mesh-node.ts'
import type { PropTable } from './props.ts'
import { NODE_PROPS, SceneNode } from './scene-node.ts'
import { Signal } from './signal.ts'

const SCENE_PROPS: PropTable = { ...NODE_PROPS, material: MATERIAL_SLOT }

/** The root of a tree of nodes. */
export class Scene extends SceneNode {
  /** The material of meshes that have none. */
  material: Material | null = null
  /** Emitted when a geometry in the last frame is edited. Whoever owns the loop emits and hears it for other changes too. */
  readonly changes = new Signal()

  get element(): 'scene' {
    return 'scene'
  }

  override get propTable(): PropTable {
    return SCENE_PROPS
  }
}
