import { triangleTopology, type Topology } from '../../geometry/topology.ts'

const POINTS = 0
const LINES = 1
const LINE_LOOP = 2
const LINE_STRIP = 3
export const TRIANGLES = 4
const TRIANGLE_STRIP = 5
export const TRIANGLE_FAN = 6

/** How many points, lines or triangles a mode makes of `corners` vertices. */
export function countPrimitives(mode: number, corners: number): number {
  if (mode === POINTS) return corners
  if (mode === LINES) return Math.floor(corners / 2)
  if (mode === TRIANGLES) return Math.floor(corners / 3)
  if (mode === LINE_LOOP) return corners > 1 ? corners : 0
  return Math.max(0, corners - (mode === LINE_STRIP ? 1 : 2))
}

/** Connects vertices as a mode says. A `mirrored` transform turns the winding over, so it is turned back. */
export function connect(mode: number, corners: Uint32Array, mirrored: boolean): Topology {
  const count = countPrimitives(mode, corners.length)
  if (mode < TRIANGLES) {
    const lines = new Uint32Array(mode === POINTS ? 0 : count * 2)
    for (let i = 0; i < lines.length; i++) lines[i] = corners[mode === LINES ? i : ((i + 1) >> 1) % corners.length]
    return triangleTopology(new Uint32Array(0), lines)
  }
  const triangles = new Uint32Array(count * 3)
  for (let i = 0; i < count; i++) {
    const first = mode === TRIANGLES ? i * 3 : i
    const swapped = mirrored !== (mode === TRIANGLE_STRIP && i % 2 === 1)
    triangles[i * 3] = corners[mode === TRIANGLE_FAN ? 0 : first]
    triangles[i * 3 + 1] = corners[first + (swapped ? 2 : 1)]
    triangles[i * 3 + 2] = corners[first + (swapped ? 1 : 2)]
  }
  return triangleTopology(triangles)
}
