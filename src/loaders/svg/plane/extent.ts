import type { Vec2 } from '../../../geometry/vector.ts'

/** A box with y down, and its longer side. An empty one has a size of 0. */
export interface Extent {
  left: number
  top: number
  right: number
  bottom: number
  size: number
}

export function extentOf(points: Vec2[]): Extent {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const [x, y] of points) {
    left = Math.min(left, x)
    right = Math.max(right, x)
    top = Math.min(top, y)
    bottom = Math.max(bottom, y)
  }
  return { left, top, right, bottom, size: Math.max(right - left, bottom - top, 0) }
}

/** Two opposite corners of an extent, `margin` outside it; none if it holds nothing. */
export const cornersOf = ({ left, top, right, bottom }: Extent, margin = 0): Vec2[] =>
  left > right
    ? []
    : [
        [left - margin, top - margin],
        [right + margin, bottom + margin],
      ]

export function intersect(a: Extent, b: Extent): Extent {
  const first: Vec2 = [Math.max(a.left, b.left), Math.max(a.top, b.top)]
  const last: Vec2 = [Math.min(a.right, b.right), Math.min(a.bottom, b.bottom)]
  return extentOf(first[0] < last[0] && first[1] < last[1] ? [first, last] : [])
}
