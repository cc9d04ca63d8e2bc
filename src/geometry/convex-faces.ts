import { derived } from './buffers.ts'
import { FACE_STRIDE, faceFramesOf } from './normals.ts'

export const MOST_CORNERS = 128

/** For each face, 1 if its triangles are a fan that makes one flat, convex polygon, which can then be drawn whole. */
export const convexFacesOf = derived<Uint8Array>((buffers, previous) => {
  const { triangles, faceStarts } = buffers.topology
  const { positions: p } = buffers
  const frames = faceFramesOf(buffers)
  const convex = previous ?? new Uint8Array(faceStarts.length - 1)
  for (let face = 0; face < convex.length; face++) {
    const first = faceStarts[face] * 3
    const corners = faceStarts[face + 1] - faceStarts[face] + 2
    let whole = corners > 3 && corners <= MOST_CORNERS
    for (let i = first + 3; whole && i < faceStarts[face + 1] * 3; i += 3) {
      whole = triangles[i] === triangles[first] && triangles[i + 1] === triangles[i - 1]
    }
    for (let k = 0; whole && k < corners; k++) {
      const a = fanCorner(triangles, first, k) * 3
      const b = fanCorner(triangles, first, (k + 1) % corners) * 3
      const c = fanCorner(triangles, first, (k + 2) % corners) * 3
      let turn = 0
      let rise = 0
      let magnitude = 0
      for (let axis = 0; axis < 3; axis++) {
        const u = (axis + 1) % 3
        const v = (axis + 2) % 3
        const normal = frames[face * FACE_STRIDE + axis]
        turn += normal * ((p[b + u] - p[a + u]) * (p[c + v] - p[b + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[b + u]))
        rise += normal * (p[b + axis] - p[a + axis])
        magnitude += Math.abs(p[a + axis]) + Math.abs(p[b + axis])
      }
      // Flat to within the rounding of 32-bit positions.
      whole = turn > 0 && Math.abs(rise) <= magnitude * 2e-7
    }
    convex[face] = whole ? 1 : 0
  }
  return convex
})

/** The vertex at corner `k` of the fan whose first triangle starts at `triangles[first]`. */
export const fanCorner = (triangles: Uint32Array, first: number, k: number): number =>
  triangles[k < 3 ? first + k : first + (k - 2) * 3 + 2]
