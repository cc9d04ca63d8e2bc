import type { GeometryBuffers } from '../../geometry/buffers.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { Stream } from './streams.ts'

/** A GPU's vertex has one value of each attribute, so a geometry's vertex becomes several where its corners differ. */
export interface Welding {
  /** The GPU's vertex for each corner. */
  readonly indices: Uint32Array
  /** For each of the GPU's vertices, its entry in each kind of stream. `null` if they are the geometry's own vertices. */
  readonly entries: Partial<Record<Stream['per'], Uint32Array>> | null
}

/** Normals that are sums of the same terms in another order differ by less. */
const ROUNDING = 1e-6
/** A corner is compared with this many of the latest at its vertex, so that the tip of a fine cone takes no age. */
const MOST_COMPARED = 8

const cache = /* @__PURE__ */ new WeakMap<GeometryBuffers, Record<string, Welding>>()

/** Corners are welded once, so the streams that have an entry for each must never change. */
export function weldingOf(buffers: GeometryBuffers, item: DrawItem, frame: Frame, streams: Stream[]): Welding {
  const splitting = streams.filter(({ per }) => per !== 'vertex')
  if (!splitting.length) return { indices: buffers.topology.triangles, entries: null }
  const weldings = cache.get(buffers) ?? {}
  cache.set(buffers, weldings)
  return (weldings[splitting.map(({ name }) => name).join()] ??= weld(buffers, item, frame, splitting))
}

function weld({ topology, positions }: GeometryBuffers, item: DrawItem, frame: Frame, streams: Stream[]): Welding {
  const { triangles, faceStarts } = topology
  const byFace = streams.some(({ per }) => per === 'face')
  const lists = streams
    .filter(({ per }) => per === 'corner')
    .map((stream) => ({ values: stream.read(item, frame) as Float32Array, size: stream.size }))
  const [indices, corners, faces] = [0, 1, 2].map(() => new Uint32Array(triangles.length))
  // The GPU's vertices are chained by the vertex that they come from, which finds equal ones without a hash table.
  const latestAt = new Int32Array(positions.length / 3).fill(-1)
  const earlier = new Int32Array(triangles.length)
  let count = 0
  for (let corner = 0, face = 0; corner < triangles.length; corner++) {
    while (corner >= faceStarts[face + 1] * 3) face++
    const vertex = triangles[corner]
    let match = latestAt[vertex]
    for (let tries = 1; match >= 0; tries++) {
      if ((!byFace || faces[match] === face) && areAlike(lists, corners[match], corner)) break
      match = tries < MOST_COMPARED ? earlier[match] : -1
    }
    if (match < 0) {
      match = count++
      earlier[match] = latestAt[vertex]
      latestAt[vertex] = match
      corners[match] = corner
      faces[match] = face
    }
    indices[corner] = match
  }
  const corner = corners.slice(0, count)
  return { indices, entries: { corner, vertex: corner.map((at) => triangles[at]), face: faces.slice(0, count) } }
}

function areAlike(lists: { values: Float32Array; size: number }[], a: number, b: number): boolean {
  for (const { values, size } of lists) {
    for (let i = 0; i < size; i++) if (Math.abs(values[a * size + i] - values[b * size + i]) > ROUNDING) return false
  }
  return true
}
