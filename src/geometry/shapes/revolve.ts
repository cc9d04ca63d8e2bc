import type { GeometryBuffers } from '../buffers.ts'
import { checkGeometrySize } from '../limits.ts'
import { readGeometry } from '../read-geometry.ts'
import { CREASE_ANGLE, sweepSteps, times, TURN } from './dimensions.ts'
import { unwrapRings } from './unwrap-round.ts'

export interface RevolveOptions {
  /** Steps around the y axis. */
  segments: number
  /** Radians, counter-clockwise seen from above, from +x. */
  sweep?: number
  /** Whether the profile's last point joins its first. */
  loop?: boolean
  creaseAngle?: number
  /** Moves a vertex of the profile's point number `index` somewhere else. */
  place?: (x: number, y: number, z: number, index: number) => number[]
}

/**
 * Turns a profile of `[radius, y]` points, running upwards on the outside, around the y axis.
 * A point on the axis is one vertex, and the cuts of a partial sweep are capped, so that a solid stays watertight.
 */
export function revolve(element: string, profile: number[][], options: RevolveOptions): GeometryBuffers {
  const { segments, sweep = TURN, loop, creaseAngle = CREASE_ANGLE, place = (x, y, z) => [x, y, z] } = options
  const { whole, count, step: turn } = sweepSteps(element, segments, sweep)
  checkGeometrySize(element, 'segments', segments, 2 * segments * profile.filter(([radius]) => radius).length)
  const last = profile.length - 1
  const closed = !profile[0][0] && !profile[last][0]
  const vertices: number[] = []
  const faces: number[][] = []
  const cells: number[] = []

  const rings = profile.map(([radius, y], index) => {
    // The centre of a flat end is no corner of its polygon.
    const neighbour = index ? index === last && profile[last - 1] : profile[1]
    if (whole && !loop && !radius && neighbour && neighbour[1] === y) return []
    return times(radius ? count : 1, (step) => {
      const angle = step * turn
      return vertices.push(...place(radius * Math.cos(angle), y, -radius * Math.sin(angle), index)) / 3 - 1
    })
  })

  const addFace = (corners: number[], cell = -1) => {
    const face = [...new Set(corners)]
    if (face.length < 3) return
    faces.push(face)
    cells.push(cell)
  }
  const at = (ring: number[], step: number) => ring[step % ring.length]
  for (let index = 0; index < last + Number(!!loop); index++) {
    const low = rings[index]
    const high = rings[(index + 1) % rings.length]
    if (!low.length || !high.length) addFace([...low, ...[...high].reverse()])
    else {
      for (let step = 0; step < segments; step++) {
        addFace([at(low, step), at(low, step + 1), at(high, step + 1), at(high, step)], index * segments + step)
      }
    }
  }
  if (!whole && (loop || closed)) {
    addFace(rings.map((ring) => ring[0]))
    addFace(rings.map((ring) => at(ring, segments)).reverse())
  }
  // An image's edges meet a quarter of a turn on from +x, at the back.
  const unwrap = unwrapRings(rings, cells, segments, whole ? Math.round(segments / 4) : 0)
  return { ...readGeometry({ vertices, faces, creaseAngle }), unwrap }
}
