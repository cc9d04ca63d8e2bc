import { defineShape } from '../define-shape.ts'
import { before, length, openLoop, pointList, signedArea, TURN, type Points } from './dimensions.ts'
import { revolve } from './revolve.ts'

export interface LatheOptions {
  /**
   * `[radius, y]` points, in units, in either order. It makes a closed solid if both ends have radius 0, or if the
   * last point repeats the first. Default: a vase.
   */
  profile?: Points
  /** Steps around the y axis. Default: 24. */
  segments?: number
  /** Radians, counter-clockwise seen from above, from +x. A solid's cuts are capped. Default: 2π. */
  sweep?: number
}

// prettier-ignore
const VASE = [[0, -80], [30, -80], [52, -50], [58, -20], [48, 10], [24, 40], [22, 60], [34, 80], [0, 80]]
const defaults: Required<LatheOptions> = { profile: VASE, segments: 24, sweep: TURN }

/** A profile turned around the y axis. */
export const lathe = defineShape<LatheOptions>('lathe', defaults, ({ profile, segments, sweep }) => {
  const points = pointList('lathe', 'profile', profile, 2, 2)
  points.forEach((point, i) => {
    // sin(π) is not quite 0, yet such a point is meant to lie on the axis.
    if (Math.abs(point[0]) < 1e-9 * Math.abs(point[1] - before(points, i)[1])) point[0] = 0
    length('lathe', `profile[${i}][0]`, point[0])
  })
  const loop = openLoop(points)
  if (signedArea(loop ? points : [[0, points[0][1]], ...points, [0, before(points, 0)[1]]]) < 0) points.reverse()
  return revolve('lathe', points, { segments, sweep, loop })
})
