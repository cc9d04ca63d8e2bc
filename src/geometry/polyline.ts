import { boolean, integerIn } from '../errors/checks.ts'
import { checkGeometrySize } from './limits.ts'
import { length, times, TURN, type Points } from './shapes/dimensions.ts'

/** Props for `<geometry>`. */
export interface LineData {
  vertices: Points
  lines: number[][]
}

export interface PolylineOptions {
  /** Joins the last point to the first. Default: false. */
  closed?: boolean
}

/** A line through `[x, y, z]` points: `<geometry {...polyline(points)} />`. */
export function polyline(vertices: Points, { closed = false }: PolylineOptions = {}): LineData {
  const count = vertices?.length ?? 0
  const line = times(count + Number(boolean('polyline', 'closed', closed)), (i) => i % count)
  return { vertices, lines: count > 1 ? [line] : [] }
}

export interface CircleOptions {
  /** In units. Default: 80. */
  radius?: number
  /** Straight sides. Default: 48. */
  segments?: number
}

/** A circle of lines around the z axis: `<geometry {...circle({ radius: 50 })} />`. */
export function circle({ radius = 80, segments = 48 }: CircleOptions = {}): LineData {
  length('circle', 'radius', radius)
  checkGeometrySize('circle', 'segments', segments, integerIn(3)('circle', 'segments', segments), 'lines')
  const step = TURN / segments
  const points = times(segments, (i) => [radius * Math.cos(i * step), radius * Math.sin(i * step), 0])
  return polyline(points, { closed: true })
}
