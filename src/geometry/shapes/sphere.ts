import { isList } from '../../errors/lambent-error.ts'
import { defineShape } from '../define-shape.ts'
import { checkGeometrySize } from '../limits.ts'
import { cellCounts, length, times } from './dimensions.ts'
import { revolve } from './revolve.ts'

export interface SphereOptions {
  /** In units. Default: 80. */
  radius?: number
  /** `[around, down]`, or the number around, with half as many down. Default: 24. */
  segments?: number | readonly number[]
}

const defaults: Required<SphereOptions> = { radius: 80, segments: 24 }

/** A globe of quads, with triangles at its poles on the y axis. */
export const sphere = defineShape<SphereOptions>('sphere', defaults, ({ radius, segments }) => {
  length('sphere', 'radius', radius)
  const [around, given] = cellCounts('sphere', segments, 3, 2)
  const down = isList(segments) ? given : Math.ceil(around / 2)
  checkGeometrySize('sphere', 'segments', segments, around * (down - 1) * 2)
  const profile = times(down + 1, (row) => {
    const angle = (row / down) * Math.PI
    return [row < down ? radius * Math.sin(angle) : 0, -radius * Math.cos(angle)]
  })
  return revolve('sphere', profile, { segments: around, creaseAngle: Math.PI })
})
