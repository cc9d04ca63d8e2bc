import type { Primitives } from './primitives.ts'

export const PLANE_STRIDE = 4

/**
 * Writes the plane of a face at `out[at]`: its nearness is a·x + b·y + c, and the fourth number is the tolerance within which
 * another shape counts as lying in it. That allows for 32-bit positions, and for a fiftieth of a pixel on a slope.
 */
export function fitDepthPlane({ corners: p, start }: Primitives, face: number, out: Float64Array, at: number): void {
  const first = start[face] * 3
  const x = p[first]
  const y = p[first + 1]
  const nearness = p[first + 2]
  let nx = 0
  let ny = 0
  let area = 0
  for (let i = first + 6; i < start[face + 1] * 3; i += 3) {
    const ux = p[i - 3] - x
    const uy = p[i - 2] - y
    const uz = p[i - 1] - nearness
    const vx = p[i] - x
    const vy = p[i + 1] - y
    const vz = p[i + 2] - nearness
    nx += uy * vz - uz * vy
    ny += uz * vx - ux * vz
    area += ux * vy - uy * vx
  }
  const a = (out[at] = area > 0 ? -nx / area : 0)
  const b = (out[at + 1] = area > 0 ? -ny / area : 0)
  out[at + 2] = nearness - a * x - b * y
  out[at + 3] = Math.abs(nearness) * 2e-6 + (Math.abs(a) + Math.abs(b)) * 0.02
}
