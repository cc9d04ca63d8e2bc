/** How vertices connect. It never changes, so edited geometries go on sharing it. */
export interface Topology {
  /** Three vertex indices a triangle, counter-clockwise from the front. */
  readonly triangles: Uint32Array
  /** Face `f` is the triangles from `faceStarts[f]` up to `faceStarts[f + 1]`. */
  readonly faceStarts: Uint32Array
  /** Per triangle, bit `k` is set if the side from corner `k` to the next is a face's outline, not a diagonal. */
  readonly outlines: Uint8Array
  /** Two vertex indices a line. */
  readonly lines: Uint32Array
}

export const ALL_SIDES = 0b111

/** The topology of faces that are all triangles. */
export function triangleTopology(triangles: Uint32Array, lines: Uint32Array = new Uint32Array(0)): Topology {
  const count = triangles.length / 3
  const faceStarts = new Uint32Array(count + 1)
  for (let face = 0; face <= count; face++) faceStarts[face] = face
  return { triangles, faceStarts, outlines: new Uint8Array(count).fill(ALL_SIDES), lines }
}

/** Outline edges, each once: what `wireframe` and `stroke` draw. */
export interface Edges {
  /** Two vertex indices an edge. */
  readonly vertices: Uint32Array
  /** The two faces at each edge; the same face twice on a border. */
  readonly faces: Uint32Array
}

const edgeCache = /* @__PURE__ */ new WeakMap<Topology, Edges>()

export function edgesOf(topology: Topology): Edges {
  let edges = edgeCache.get(topology)
  if (!edges) edgeCache.set(topology, (edges = findEdges(topology)))
  return edges
}

// Edges are chained by their lower vertex, which finds repeats without a hash table.
function findEdges({ triangles, faceStarts, outlines }: Topology): Edges {
  const vertices = new Uint32Array(triangles.length * 2)
  const faces = new Uint32Array(triangles.length * 2)
  const latestAt = new Int32Array(triangles.reduce((a, b) => Math.max(a, b), 0) + 1).fill(-1)
  const earlier = new Int32Array(triangles.length)
  let count = 0
  for (let corner = 0, face = 0; corner < triangles.length; corner++) {
    const triangle = Math.floor(corner / 3)
    const side = corner % 3
    while (triangle >= faceStarts[face + 1]) face++
    if (!(outlines[triangle] & (1 << side))) continue
    const next = triangles[side === 2 ? corner - 2 : corner + 1]
    const low = Math.min(triangles[corner], next)
    const high = Math.max(triangles[corner], next)
    let edge = latestAt[low]
    while (edge >= 0 && vertices[edge * 2 + 1] !== high) edge = earlier[edge]
    if (edge < 0) {
      edge = count++
      earlier[edge] = latestAt[low]
      latestAt[low] = edge
      vertices[edge * 2] = low
      vertices[edge * 2 + 1] = high
      faces[edge * 2] = face
    }
    faces[edge * 2 + 1] = face
  }
  return { vertices: vertices.slice(0, count * 2), faces: faces.slice(0, count * 2) }
}

/** The face that a triangle belongs to. */
export function faceOfTriangle({ faceStarts }: Topology, triangle: number): number {
  if (faceStarts[triangle] === triangle && faceStarts[triangle + 1] > triangle) return triangle
  let low = 0
  let high = faceStarts.length - 1
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (faceStarts[middle] <= triangle) low = middle
    else high = middle
  }
  return low
}
