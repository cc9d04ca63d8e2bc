import type { Vec2 } from '../../../geometry/vector.ts'
import type { Extent } from './extent.ts'

/** The part of a ring in and just around an extent. It winds around each point there as often as before. */
export function cropRing(ring: Vec2[], { left, top, right, bottom, size }: Extent): Vec2[] {
  const margin = size / 100
  for (const [axis, sign, limit] of [
    [0, -1, left],
    [0, 1, right],
    [1, -1, top],
    [1, 1, bottom],
  ]) {
    const kept: Vec2[] = []
    for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
      const to = ring[i]
      const before = (from[axis] - limit) * sign - margin
      const after = (to[axis] - limit) * sign - margin
      if (before * after < 0) kept.push(between(from, to, before / (before - after)))
      if (after <= 0) kept.push(to)
    }
    ring = kept
  }
  return ring
}

export const between = ([x0, y0]: Vec2, [x1, y1]: Vec2, share: number): Vec2 => [
  x0 + (x1 - x0) * share,
  y0 + (y1 - y0) * share,
]
