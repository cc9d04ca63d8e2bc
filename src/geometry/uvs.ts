import { boundsOf } from './bounds.ts'
import { createBuffers, type GeometryBuffers } from './buffers.ts'
import { FACE_STRIDE, faceFramesOf } from './normals.ts'
import type { Topology } from './topology.ts'

const cache = /* @__PURE__ */ new WeakMap<object, { topology: Topology; corners: Float32Array }>()

/** u and v for each corner of each triangle, in the order of `triangles`. Edits move vertices, and leave these alone. */
export function cornerUvsOf(buffers: GeometryBuffers): Float32Array {
  const { topology } = buffers
  const source = buffers.uvs ?? buffers.unwrap ?? buffers.restPositions
  let entry = cache.get(source)
  if (entry?.topology !== topology) cache.set(source, (entry = { topology, corners: findCornerUvs(buffers) }))
  return entry.corners
}

function findCornerUvs({ uvs, unwrap, topology, restPositions }: GeometryBuffers): Float32Array {
  const { triangles } = topology
  const corners = new Float32Array(triangles.length * 2).fill(NaN)
  if (uvs) return corners.map((_, i) => uvs[triangles[i >> 1] * 2 + (i & 1)])
  unwrap?.(corners, topology, restPositions)
  if (corners.includes(NaN)) projectFaces(corners, createBuffers(restPositions, topology))
  return corners
}

/** Gives each face that has no uvs yet the image as it would stand, upright, on the nearest side of the shape's box. */
function projectFaces(corners: Float32Array, shape: GeometryBuffers): void {
  const { triangles, faceStarts } = shape.topology
  const { min, max } = boundsOf(shape)
  const frames = faceFramesOf(shape)
  const along = (corner: number, axis: number, reversed: boolean) => {
    const share = (shape.positions[triangles[corner] * 3 + axis] - min[axis]) / (max[axis] - min[axis] || 1)
    return reversed ? 1 - share : share
  }
  for (let face = 0; face < faceStarts.length - 1; face++) {
    const [x, y, z] = frames.subarray(face * FACE_STRIDE)
    const level = Math.abs(y) > Math.max(Math.abs(x), Math.abs(z))
    const sideways = !level && Math.abs(x) > Math.abs(z)
    for (let corner = faceStarts[face] * 3; corner < faceStarts[face + 1] * 3; corner++) {
      if (!Number.isNaN(corners[corner * 2])) continue
      corners[corner * 2] = sideways ? along(corner, 2, x > 0) : along(corner, 0, !level && z < 0)
      corners[corner * 2 + 1] = level ? along(corner, 2, y > 0) : along(corner, 1, false)
    }
  }
}
