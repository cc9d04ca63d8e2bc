import { vec3 } from 'gl-matrix'
import { createBounds, finishBounds, type Bounds } from '../geometry/bounds.ts'
import { createVec3 } from '../geometry/vector.ts'
import type { MeshNode } from './mesh-node.ts'
import type { SceneNode } from './scene-node.ts'

/** The box in the world around every vertex of a node and its visible children; a point if there are none. */
export function measureWorldBounds(root: SceneNode): Bounds {
  const bounds = createBounds()
  const { min, max } = bounds
  const point = createVec3()
  min.fill(Infinity)
  max.fill(-Infinity)
  const include = (node: SceneNode) => {
    const { worldMatrix } = node
    const positions = node.element === 'mesh' ? (node as MeshNode).geometry.positions : []
    for (let i = 0; i < positions.length; i += 3) {
      vec3.transformMat4(point, vec3.set(point, positions[i], positions[i + 1], positions[i + 2]), worldMatrix)
      vec3.min(min, min, point)
      vec3.max(max, max, point)
    }
    for (const child of node.children) if (child.visible && !child.suspended) include(child)
  }
  include(root)
  if (min[0] > max[0]) vec3.copy(max, vec3.copy(min, root.worldPosition))
  return finishBounds(bounds)
}
