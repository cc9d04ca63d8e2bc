import type { GeometryBuffers } from '../buffers.ts'
import { readGeometry } from '../read-geometry.ts'
import type { Face } from '../triangulate.ts'
import { before, CREASE_ANGLE, times, TURN } from './dimensions.ts'

/** A point of an outline, and the point of the flat front to which a rounded edge leads from it. */
export type Rib = [outer: number[], inner: number[]]

/**
 * A quarter of the unit circle, from `[1, 0]` to `[0, 1]`, drawn by its tangents. The first and last stretch so lie in
 * the flat faces on either side, and smooth shading bends nothing beyond them.
 */
export function quarterRound(steps: number): number[][] {
  const half = TURN / 8 / steps
  const heights = times(steps, (i) => Math.sin((2 * i + 1) * half) / Math.cos(half))
  return [[1, 0], ...heights.map((y, i) => [heights[steps - 1 - i], y]), [0, 1]]
}

/**
 * Solids between two planes of z, their edges rounded over a height of `bevel` in `steps`. Each is a counter-clockwise ring of
 * ribs, then its clockwise holes. With no depth there is only a front.
 */
export function slab(solids: Rib[][][], depth: number, bevel: number, steps = 4, middle = 0): GeometryBuffers {
  // From front to back: how far along its rib each level lies, and its z.
  const upper = (bevel ? quarterRound(steps) : [[1, 0]]).map(([out, up]) => [1 - out, depth / 2 - bevel + bevel * up])
  const levels = [...[...upper].reverse(), ...upper.map(([share, z]) => [share, -z])]
  const vertices: number[] = []
  const faces: Face[] = []
  const addFace = (...rings: number[][]) => {
    const [outline, ...holes] = rings.map((ring) => ring.filter((index, i) => index !== before(ring, i)))
    if (outline.length > 2) faces.push(holes.length ? { outline, holes } : outline)
  }
  for (const rings of solids) {
    // Rings that touch share the vertex, as do ribs that meet.
    const indices: Record<string, number> = {}
    const columnOf = ([outer, inner]: Rib) =>
      levels.map(([share, z]) => {
        const vertex = [...outer.map((value, axis) => value * (1 - share) + inner[axis] * share), middle + z].map(
          Math.fround,
        )
        return (indices[vertex.join()] ??= vertices.push(...vertex) / 3 - 1)
      })
    const walls = rings.map((ring) => ring.map(columnOf))
    addFace(...walls.map((wall) => wall.map((column) => column[0])))
    if (!depth) continue
    addFace(...walls.map((wall) => wall.map((column) => column[levels.length - 1]).reverse()))
    for (const wall of walls) {
      wall.forEach((to, i) => {
        const from = before(wall, i)
        for (let level = 1; level < levels.length; level++) {
          addFace([from[level - 1], from[level], to[level], to[level - 1]])
        }
      })
    }
  }
  return readGeometry({ vertices, faces, creaseAngle: CREASE_ANGLE })
}
