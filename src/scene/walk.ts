import { vec3 } from 'gl-matrix'
import { createVec3, type Mat4, type Vec3 } from '../geometry/vector.ts'
import type { MeshNode } from './mesh-node.ts'
import type { SceneNode } from './scene-node.ts'

/** Visits a node, and those below it that are not hidden, in the order of the tree. */
export function forEachShown(node: SceneNode, visit: (node: SceneNode) => void): void {
  visit(node)
  for (const child of node.children) if (child.visible && !child.suspended) forEachShown(child, visit)
}

/** Visits a mesh's vertices through a matrix, or an even sample of `most` of them. The point is reused. */
export function forEachVertex(mesh: MeshNode, matrix: Readonly<Mat4>, visit: (point: Vec3) => void, most = Infinity) {
  const { positions } = mesh.geometry
  const point = createVec3()
  const stride = 3 * Math.max(1, Math.ceil(positions.length / 3 / most))
  for (let i = 0; i < positions.length; i += stride) {
    vec3.transformMat4(point, vec3.set(point, positions[i], positions[i + 1], positions[i + 2]), matrix)
    visit(point)
  }
}
