import { vec3 } from 'gl-matrix'
import type { Unwrap } from '../buffers.ts'
import { TURN } from './dimensions.ts'

/**
 * Wraps an image once around a turned shape, from step `seam`, and stretches it along the profile. `rings` lists the vertices
 * at each point of the profile, and `cells` has `point · segments + step` for each face, or -1 for a flat end.
 */
export function unwrapRings(rings: number[][], cells: number[], segments: number, seam: number): Unwrap {
  return (corners, { triangles, faceStarts }, positions) => {
    const startOf = (ring: number[]) => positions.subarray(ring[0] * 3, ring[0] * 3 + 3)
    const used = new Set(cells.map((cell) => Math.floor(cell / segments)))
    const heights = [0]
    rings.forEach((ring, point) => {
      const length = used.has(point) ? vec3.distance(startOf(ring), startOf(rings[(point + 1) % rings.length])) : 0
      heights.push(heights[point] + length)
    })
    cells.forEach((cell, face) => {
      if (cell < 0) return
      const point = Math.floor(cell / segments)
      const step = cell % segments
      const low = rings[point]
      for (let corner = faceStarts[face] * 3; corner < faceStarts[face + 1] * 3; corner++) {
        const vertex = triangles[corner]
        const isLow = vertex >= low[0] && vertex < low[0] + low.length
        const ring = isLow ? low : rings[(point + 1) % rings.length]
        // A pole belongs to every step, so each face takes it at its own middle.
        const within = ring.length === 1 ? 0.5 : Number(vertex !== ring[step])
        corners[corner * 2] = (((step + segments - seam) % segments) + within) / segments
        corners[corner * 2 + 1] = heights[isLow ? point : point + 1] / (heights[rings.length] || 1)
      }
    })
  }
}

/** Longitude and latitude, for triangles around the origin: a map of the world, with its middle towards +z. */
export const unwrapGlobe: Unwrap = (corners, { triangles }, positions) => {
  for (let first = 0; first < triangles.length; first += 3) {
    const points = Array.from(triangles.subarray(first, first + 3), (vertex) => positions.subarray(vertex * 3))
    const sum = (axis: number) => points[0][axis] + points[1][axis] + points[2][axis]
    const middle = Math.atan2(sum(0), sum(2)) / TURN
    points.forEach(([x, y, z], corner) => {
      const longitude = x || z ? Math.atan2(x, z) / TURN : middle
      // A triangle across the seam runs on past the image's edge, not back over all of it.
      corners[(first + corner) * 2] = 0.5 + longitude + Math.round(middle - longitude)
      corners[(first + corner) * 2 + 1] = 0.5 + Math.atan2(y, Math.hypot(x, z)) / Math.PI
    })
  }
}
