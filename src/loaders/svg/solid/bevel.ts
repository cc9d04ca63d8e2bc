import { FACE_STRIDE, faceFramesOf } from '../../../geometry/normals.ts'
import { extrusion } from '../../../geometry/shapes/extrusion.ts'
import { clamp, type Vec2, type Vec3 } from '../../../geometry/vector.ts'
import { DEFAULT_TOLERANCE } from '../outline.ts'
import { sidesByLabel, traceRings } from '../plane/borders.ts'
import { extentOf } from '../plane/extent.ts'
import { overlay } from '../plane/overlay.ts'
import { strokeRings } from '../plane/stroke.ts'

/** A flat stretch of a solid's front, as seen from ahead. */
export interface Facet {
  rings: Vec2[][]
  heightAt(point: Vec2): number
}

/**
 * The front of one bevelled solid over all that `rings` wind around, so that only the outside of a logo is rounded. It is a hair
 * larger than they are, since colours that are meant to touch often miss each other by that much.
 */
export function bevelFacets(rings: Vec2[][], size: number, depth: number, bevel: number): Facet[] {
  const hair = size * DEFAULT_TOLERANCE
  const edge = unite([rings])
  if (!edge.length) return []
  const rim = edge.flatMap((ring) => strokeRings(ring, true, { width: hair * 2, miterLimit: 4 }, hair))
  // Positions have 32 bits, so the solid is made near the origin.
  const { left, top } = extentOf(edge.flat())
  const outline = unite([edge, rim]).map((ring) => ring.map(([x, y]) => [x - left, y - top]))
  const { buffers } = extrusion({ outline, depth, bevel })
  const {
    positions,
    topology: { triangles, faceStarts },
  } = buffers
  const frames = faceFramesOf(buffers)
  const corner = (index: number): Vec3 => [
    positions[index * 3] + left,
    positions[index * 3 + 1] + top,
    positions[index * 3 + 2],
  ]

  const facets: Facet[] = []
  for (let face = 0; face < faceStarts.length - 1; face++) {
    if (frames[face * FACE_STRIDE + 2] < 0.01) continue
    const corners = Array.from(triangles.subarray(faceStarts[face] * 3, faceStarts[face + 1] * 3), corner)
    const pieces = Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(i * 3, i * 3 + 3))
    const whole = facetOf(pieces)
    // Where the bevel narrows, its faces twist.
    const isFlat = corners.every(([x, y, z]) => Math.abs(whole.heightAt([x, y]) - z) < hair / 100)
    facets.push(...(isFlat ? [whole] : pieces.map((piece) => facetOf([piece]))))
  }
  return facets
}

function unite(shapes: Vec2[][][]): Vec2[][] {
  const borders = overlay(
    shapes.map((rings) => ({ rings })),
    (windings) => windings.size > 0 || undefined,
  )
  return traceRings(sidesByLabel(borders).get(true) ?? [])
}

/** In the plane of the first triangle, but never higher or lower than a corner, however steep that is. */
function facetOf(triangles: Vec3[][]): Facet {
  const [a, b, c] = triangles[0]
  const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]))
  const area = u[0] * v[1] - u[1] * v[0]
  const slopeX = (u[2] * v[1] - v[2] * u[1]) / area || 0
  const slopeY = (v[2] * u[0] - u[2] * v[0]) / area || 0
  const { left: lowest, right: highest } = extentOf(triangles.flat().map(([, , z]) => [z, 0]))
  return {
    rings: triangles.map((corners) => corners.map(([x, y]) => [x, y])),
    heightAt: ([x, y]) => clamp(a[2] + slopeX * (x - a[0]) + slopeY * (y - a[1]) || 0, lowest, highest),
  }
}
