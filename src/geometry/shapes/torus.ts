import { numberIn } from '../../errors/checks.ts'
import { isList } from '../../errors/lambent-error.ts'
import { defineShape } from '../define-shape.ts'
import { checkGeometrySize } from '../limits.ts'
import { cellCounts, length, times, TURN } from './dimensions.ts'
import { revolve } from './revolve.ts'

export interface TorusOptions {
  /** From the centre to the middle of the tube, in units. Default: 70. */
  radius?: number
  /** The tube's own radius, in units, at most `radius`. Default: 0.4 × `radius`. */
  tube?: number
  /** `[along the ring, around the tube]`, or the first, with half as many around the tube. Default: 24. */
  segments?: number | readonly number[]
  /** Radians of the ring, counter-clockwise from +x. The cut ends are capped. Default: 2π. */
  sweep?: number
}

type Filled = Required<Omit<TorusOptions, 'tube'>> & TorusOptions

const defaults: Filled = { radius: 70, tube: undefined, segments: 24, sweep: TURN }

/** A ring doughnut whose hole faces +z. */
export const torus = defineShape<TorusOptions, Filled>('torus', defaults, (options) => {
  const { radius, tube = radius * 0.4, segments, sweep } = options
  numberIn(0, length('torus', 'radius', radius))('torus', 'tube', tube)
  const [along, given] = cellCounts('torus', segments, 1, 3)
  const around = isList(segments) ? given : Math.max(3, Math.ceil(along / 2))
  checkGeometrySize('torus', 'segments', segments, along * around * 2)
  const profile = times(around, (step) => {
    const angle = (step / around) * TURN
    return [radius + tube * Math.cos(angle), tube * Math.sin(angle)]
  })
  // Just under a right angle: the tube is always round, and its caps flat.
  return revolve('torus', profile, {
    segments: along,
    sweep,
    loop: true,
    creaseAngle: 1.3,
    place: (x, y, z) => [x, -z, y],
  })
})
