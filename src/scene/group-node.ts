import { SceneNode, type NodeOptions } from './scene-node.ts'

/** Moves, turns, scales and hides its children together. */
export class GroupNode extends SceneNode {
  constructor(options?: NodeOptions) {
    super()
    if (options) this.set(options)
  }

  get element(): 'group' {
    return 'group'
  }
}
