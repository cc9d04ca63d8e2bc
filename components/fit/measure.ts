import { mat4, vec3 } from 'gl-matrix'
import type { Vec3 } from '../../src/geometry/vector.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'

/** The room that some meshes take, about the middle of their box. */
export interface Extent {
  center: Vec3
  /** Half of the box's sides. */
  half: Vec3
  /** How far they reach from the centre, and from the upright axis through it. */
  radius: number
  girth: number
}

/** The meshes below a node that are shown. What a `<Suspense>` waits for is not. */
export function shownMeshes(node: SceneNode, meshes: MeshNode[] = []): MeshNode[] {
  for (const child of node.children) {
    if (!child.visible || child.suspended) continue
    if (child.element === 'mesh') meshes.push(child as MeshNode)
    shownMeshes(child, meshes)
  }
  return meshes
}

/** In the units of `holder`, which the meshes are in. `null` if they take no room. */
export function measure(holder: SceneNode, meshes: MeshNode[]): Extent | null {
  const worldToHolder = mat4.invert([], holder.worldMatrix)
  if (!worldToHolder) return null
  const point: Vec3 = [0, 0, 0]
  const forEachPoint = (visit: () => void) => {
    for (const { worldMatrix, geometry } of meshes) {
      const matrix = mat4.multiply([], worldToHolder, worldMatrix)
      const { positions } = geometry
      for (let i = 0; i < positions.length; i += 3) {
        vec3.transformMat4(point, vec3.set(point, positions[i], positions[i + 1], positions[i + 2]), matrix)
        visit()
      }
    }
  }

  const min: Vec3 = [Infinity, Infinity, Infinity]
  const max: Vec3 = [-Infinity, -Infinity, -Infinity]
  forEachPoint(() => (vec3.min(min, min, point), vec3.max(max, max, point)))
  const center = vec3.lerp([0, 0, 0], min, max, 0.5) as Vec3
  const extent = { center, half: vec3.subtract(max, max, center) as Vec3, radius: 0, girth: 0 }
  forEachPoint(() => {
    extent.radius = Math.max(extent.radius, vec3.distance(point, center))
    extent.girth = Math.max(extent.girth, Math.hypot(point[0] - center[0], point[2] - center[2]))
  })
  return extent.radius > 0 ? extent : null
}

const toHolder: number[] = []
const mean = [0, 0, 0]
const origin = [0, 0, 0]

/** How far the meshes' origins reach from their mean. It reads no vertices, and stays as it is when all move as one. */
export function spreadOf(holder: SceneNode, meshes: MeshNode[]): number {
  if (!mat4.invert(toHolder, holder.worldMatrix)) return 0
  vec3.zero(mean)
  for (const mesh of meshes) vec3.scaleAndAdd(mean, mean, originOf(mesh), 1 / meshes.length)
  let spread = 0
  for (const mesh of meshes) spread = Math.max(spread, vec3.distance(originOf(mesh), mean))
  return spread
}

const originOf = (mesh: MeshNode) => vec3.transformMat4(origin, mat4.getTranslation(origin, mesh.worldMatrix), toHolder)
