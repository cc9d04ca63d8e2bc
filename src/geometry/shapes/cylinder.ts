import { boolean } from '../../errors/checks.ts'
import { isList } from '../../errors/lambent-error.ts'
import type { GeometryBuffers } from '../buffers.ts'
import { defineShape } from '../define-shape.ts'
import { checkGeometrySize } from '../limits.ts'
import { cellCounts, length, times } from './dimensions.ts'
import { revolve } from './revolve.ts'

export interface CylinderOptions {
  /** At the bottom, in units. Default: 60. */
  radius?: number
  /** At the top, in units. Default: `radius`. */
  topRadius?: number
  /** Along y, centred on the origin, in units. Default: 140. */
  height?: number
  /** The number of sides, or `[around, down]`. Default: 24. */
  segments?: number | readonly number[]
  /** Leaves out the flat ends. Default: false. */
  open?: boolean
}

type Filled = Required<Omit<CylinderOptions, 'topRadius'>> & CylinderOptions

const defaults: Filled = { radius: 60, topRadius: undefined, height: 140, segments: 24, open: false }

/** An upright cylinder; with few segments, a prism. */
export const cylinder = defineShape<CylinderOptions, Filled>('cylinder', defaults, (options) =>
  frustum('cylinder', options),
)

/** What cylinders and cones both are. */
export function frustum(element: string, options: Filled): GeometryBuffers {
  const { radius, topRadius = radius, height, segments, open } = options
  length(element, 'radius', radius)
  length(element, 'topRadius', topRadius)
  length(element, 'height', height)
  const [around, given] = cellCounts(element, segments, 3, 1)
  const down = isList(segments) ? given : 1
  checkGeometrySize(element, 'segments', segments, around * down * 2)
  const side = times(down + 1, (row) => [radius + (topRadius - radius) * (row / down), (row / down - 0.5) * height])
  const profile = boolean(element, 'open', open) ? side : [[0, -height / 2], ...side, [0, height / 2]]
  return revolve(element, profile, { segments: around })
}
