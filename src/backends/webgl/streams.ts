import type { GeometryBuffers } from '../../geometry/buffers.ts'
import { cornerNormalsOf, FACE_STRIDE, faceFramesOf, vertexNormalsOf } from '../../geometry/normals.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import type { Frame } from '../../pipeline/frame.ts'
import { EDGES, elementsOf, FACES, LINES } from './elements.ts'

/** A list of vectors that the vertex stage reads as `_name`, whether it gets them as an attribute or pulls them from a texture. */
export interface Stream {
  readonly name: string
  readonly size: 2 | 3 | 4
  /** What has one entry. Corners are in the order of `Topology.triangles`; elements are as in elements.ts. */
  readonly per: 'vertex' | 'corner' | 'face' | 'element'
  /** For a list that holds other things too: the numbers from one entry to the next, and before the first. */
  readonly stride?: number
  readonly offset?: number
  /** `null` only for meshes that the stream is not used for. */
  read(item: DrawItem, frame: Frame): Float32Array | null
  /** 0 until the list is first changed, and new with each change. Default: it never changes. */
  version?(item: DrawItem, frame: Frame): number
}

export const positionsVersionOf = ({ buffers }: DrawItem): number => buffers.positionsVersion
const colorsVersionOf = ({ buffers }: DrawItem) => buffers.colorsVersion

export const positions: Stream = {
  name: 'position',
  size: 3,
  per: 'vertex',
  read: ({ buffers }) => buffers.positions,
  version: positionsVersionOf,
}

export const vertexNormals: Stream = { ...positions, name: 'normal', read: ({ buffers }) => vertexNormalsOf(buffers) }

export const cornerNormals: Stream = {
  ...vertexNormals,
  per: 'corner',
  read: ({ buffers }) => cornerNormalsOf(buffers),
}

/** Whether the corners at one vertex may have different smooth normals. */
export const hasCreases = (buffers: GeometryBuffers): boolean => buffers.creaseAngle < Math.PI && !buffers.normals

const faceNormals: Stream = {
  ...positions,
  name: 'faceNormal',
  per: 'face',
  stride: FACE_STRIDE,
  read: ({ buffers }) => faceFramesOf(buffers),
}

/** Each face's normal and centroid. */
export const facePlanes: Stream[] = [faceNormals, { ...faceNormals, name: 'faceCenter', offset: 3 }]

export const vertexColors: Stream = {
  name: 'vertexColor',
  size: 4,
  per: 'vertex',
  read: ({ buffers }) => buffers.vertexColors,
  version: colorsVersionOf,
}

export const faceColors: Stream = {
  ...vertexColors,
  name: 'tint',
  per: 'face',
  read: ({ buffers }) => buffers.faceColors,
}

export const lineColors: Stream = { ...faceColors, per: 'element', read: ({ buffers }) => buffers.lineColors }

const elementStream = (name: string, kind: number): Stream => ({
  name,
  size: 4,
  per: 'element',
  read: ({ buffers }) => elementsOf(buffers.topology, kind),
})

export const triangles = elementStream('triangle', FACES)
export const edges = elementStream('segment', EDGES)
export const lines = elementStream('segment', LINES)
