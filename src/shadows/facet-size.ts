import type { GeometryBuffers } from '../geometry/buffers.ts'
import type { DrawItem } from '../pipeline/draw-item.ts'

const sizes = /* @__PURE__ */ new WeakMap<Float32Array, number>()

/**
 * Where light grazes a smooth mesh, some facets are turned from the sun while their shading is not, and their neighbours would
 * shadow them in steps. Such facets take no shadow from anything within this distance, in the mesh's own units.
 */
export function facetSizeOf({ buffers }: DrawItem): number {
  let size = sizes.get(buffers.restPositions)
  if (size === undefined) sizes.set(buffers.restPositions, (size = measure(buffers)))
  return size
}

/** Twice the typical shortest side of a triangle, since a surface curves least along its longer ones. */
function measure({ restPositions: p, topology: { triangles } }: GeometryBuffers): number {
  const squared = (a: number, b: number) => (p[a] - p[b]) ** 2 + (p[a + 1] - p[b + 1]) ** 2 + (p[a + 2] - p[b + 2]) ** 2
  let sum = 0
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [triangles[i] * 3, triangles[i + 1] * 3, triangles[i + 2] * 3]
    sum += Math.min(squared(a, b), squared(b, c), squared(c, a))
  }
  return 2 * Math.sqrt(sum / (triangles.length / 3 || 1))
}
