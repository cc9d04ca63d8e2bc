import { finite, numberIn } from '../../errors/checks.ts'
import { defineShape } from '../define-shape.ts'
import { checkGeometrySize } from '../limits.ts'
import { readGeometry } from '../read-geometry.ts'
import { length, sweepSteps, times, TURN } from './dimensions.ts'

export interface DiscOptions {
  /** In units. Default: 80. */
  radius?: number
  /** The radius of a hole, in units, which makes a ring. Default: 0. */
  innerRadius?: number
  /** Straight sides along the rim. Default: 32. */
  segments?: number
  /** Where the rim starts, in radians counter-clockwise from +x. Default: 0. */
  start?: number
  /** Radians. Less than a turn makes a slice, or an arc of a ring. Default: 2π. */
  sweep?: number
}

const defaults: Required<DiscOptions> = { radius: 80, innerRadius: 0, segments: 32, start: 0, sweep: TURN }

/** One flat polygon that faces +z. */
export const disc = defineShape<DiscOptions>('disc', defaults, ({ radius, innerRadius, segments, start, sweep }) => {
  numberIn(0, length('disc', 'radius', radius))('disc', 'innerRadius', innerRadius)
  finite('disc', 'start', start)
  const { count, step, whole } = sweepSteps('disc', segments, sweep)
  checkGeometrySize('disc', 'segments', segments, segments * (innerRadius ? 2 : 1))
  const arc = (size: number, points: number) =>
    times(points, (i) => [size * Math.cos(start + i * step), size * Math.sin(start + i * step), 0])
  const vertices = [...arc(radius, count), ...arc(innerRadius, innerRadius ? count : Number(!whole)).reverse()]
  const all = [...vertices.keys()]
  const face = whole && innerRadius ? { outline: all.slice(0, count), holes: [all.slice(count)] } : all
  return readGeometry({ vertices, faces: [face] })
})
