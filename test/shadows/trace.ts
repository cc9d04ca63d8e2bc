import { vec3 } from 'gl-matrix'
import { Frame, MeshNode, type Scene } from 'lambent/core'
import { SIZE } from './scenes.ts'

/** The sun's light at a point of the screen, by testing two rays against every triangle. For flat, two-sided, white meshes. */
export function traceRays(scene: Scene, direction: number[]) {
  const { view } = new Frame().update(scene, SIZE)
  const toSun = vec3.normalize([], vec3.negate([], direction))
  const triangles = scene.children.flatMap((node) => {
    if (!(node instanceof MeshNode)) return []
    const { positions, topology } = node.geometry.buffers
    const corner = (i) => {
      const at = topology.triangles[i] * 3
      return vec3.transformMat4([], positions.subarray(at, at + 3), node.worldMatrix)
    }
    return Array.from({ length: topology.triangles.length / 3 }, (_, i) => {
      const [a, b, c] = [0, 1, 2].map((k) => corner(i * 3 + k))
      const [u, v] = [vec3.sub([], b, a), vec3.sub([], c, a)]
      return { a, u, v, normal: vec3.cross([], u, v) }
    })
  })
  const [offset, across] = [
    [0, 0, 0],
    [0, 0, 0],
  ]

  function firstHit(from, way) {
    let nearest = { distance: Infinity, normal: null }
    for (const { a, u, v, normal } of triangles) {
      const facing = -vec3.dot(way, normal)
      vec3.cross(across, vec3.sub(offset, from, a), way)
      const s = vec3.dot(v, across) / facing
      const t = -vec3.dot(u, across) / facing
      const distance = vec3.dot(offset, normal) / facing
      if (s >= 0 && t >= 0 && s + t <= 1 && distance > 1e-4 && distance < nearest.distance)
        nearest = { distance, normal }
    }
    return nearest
  }

  return (x: number, y: number) => {
    const eye = view.screenToWorld(x, y, 1)
    const way = vec3.sub([], view.screenToWorld(x, y, 2), eye)
    const { distance, normal } = firstHit(eye, way)
    if (!normal) return 0
    const cosine = vec3.dot(vec3.normalize([], normal), toSun) * -Math.sign(vec3.dot(normal, way))
    return cosine > 0 && !firstHit(vec3.scaleAndAdd([], eye, way, distance), toSun).normal ? cosine : 0
  }
}
