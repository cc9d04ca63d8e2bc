import { edgesOf, type Topology } from '../../geometry/topology.ts'

export const FACES = 0
export const EDGES = 1
export const LINES = 2
export const POINTS = 3

const cache = /* @__PURE__ */ new WeakMap<Topology, Float32Array[]>()

/**
 * Four indices for each element of a kind: a triangle's vertices and its face, an edge's vertices and its two faces, or a
 * line's vertices and its own number. Floats hold every index up to the geometry limit exactly, so one type of texture does.
 */
export function elementsOf(topology: Topology, kind: number): Float32Array {
  let lists = cache.get(topology)
  if (!lists) cache.set(topology, (lists = []))
  return (lists[kind] ??= kind === FACES ? listTriangles(topology) : listSegments(topology, kind))
}

function listTriangles({ triangles, faceStarts, outlines }: Topology): Float32Array {
  const list = new Float32Array(outlines.length * 4)
  for (let triangle = 0, face = 0; triangle < outlines.length; triangle++) {
    while (triangle >= faceStarts[face + 1]) face++
    for (let i = 0; i < 3; i++) list[triangle * 4 + i] = triangles[triangle * 3 + i]
    list[triangle * 4 + 3] = face
  }
  return list
}

function listSegments(topology: Topology, kind: number): Float32Array {
  const edges = kind === EDGES ? edgesOf(topology) : null
  const ends = edges?.vertices ?? topology.lines
  const list = new Float32Array(ends.length * 2)
  for (let end = 0; end < ends.length; end++) {
    const at = end * 2 - (end & 1)
    list[at] = ends[end]
    list[at + 2] = edges ? edges.faces[end] : end >> 1
  }
  return list
}
