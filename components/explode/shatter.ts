import { vec3 } from 'gl-matrix'
import type { GeometryBuffers } from '../../src/geometry/buffers.ts'
import { Geometry } from '../../src/geometry/geometry.ts'
import { edgesOf } from '../../src/geometry/topology.ts'
import { cornerUvsOf } from '../../src/geometry/uvs.ts'
import type { Mat4 } from '../../src/geometry/vector.ts'

export type Pieces = 'edges' | 'faces' | 'lines' | 'points'

/** A geometry in which no two pieces share a vertex. */
export interface Shards {
  geometry: Geometry
  /** Piece `i` is the vertices from `starts[i]` up to `starts[i + 1]`. */
  starts: number[]
}

const NONE = /* @__PURE__ */ new Uint32Array(0)

/** Takes a geometry apart, with its colours and uvs, and moves it by `matrix`. Its lines come apart along with its faces. */
export function shatter(buffers: GeometryBuffers, matrix: Mat4, pieces: Pieces): Shards {
  const { topology, faceColors, lineColors, vertexColors } = buffers
  const edges = pieces === 'edges' ? edgesOf(topology) : { vertices: NONE, faces: NONE }
  const corners = pieces === 'faces' ? topology.triangles : NONE
  const ends = pieces === 'points' ? NONE : pieces === 'edges' ? edges.vertices : topology.lines
  const points = pieces === 'points' ? count(buffers.positions.length / 3) : []
  /** For each new vertex, the one that it copies. */
  const sources = [...corners, ...ends, ...points]

  const starts = pieces === 'faces' ? Array.from(topology.faceStarts, (triangle) => triangle * 3) : [0]
  for (let end = corners.length; end < sources.length;) starts.push((end += pieces === 'points' ? 1 : 2))

  const positions = new Float32Array(sources.length * 3)
  for (const [vertex, source] of sources.entries()) {
    const point = buffers.positions.subarray(source * 3, source * 3 + 3)
    vec3.transformMat4(positions.subarray(vertex * 3, vertex * 3 + 3), point, matrix)
  }

  const faceOfEdge = Array.from(edges.faces).filter((_, i) => i % 2 === 0)

  const geometry = new Geometry({
    ...buffers,
    positions,
    topology: {
      ...(pieces === 'faces' ? topology : { faceStarts: new Uint32Array(1), outlines: new Uint8Array(0) }),
      triangles: count(corners.length),
      lines: count(ends.length).map((end) => end + corners.length),
    },
    normals: null,
    uvs: null,
    unwrap: pieces === 'faces' ? (uvs) => uvs.set(cornerUvsOf(buffers)) : null,
    restPositions: positions,
    faceColors: pieces === 'faces' ? faceColors : null,
    lineColors: pieces === 'edges' ? faceColors && gather(faceColors, faceOfEdge) : ends.length ? lineColors : null,
    vertexColors: vertexColors && gather(vertexColors, sources),
    pageColors: [],
    colorsVersion: 0,
  })
  return { geometry, starts }
}

const count = (length: number) => Uint32Array.from({ length }, (_, i) => i)

function gather(colors: Float32Array, indices: number[]): Float32Array {
  return Float32Array.from({ length: indices.length * 4 }, (_, i) => colors[indices[i >> 2] * 4 + (i & 3)])
}
