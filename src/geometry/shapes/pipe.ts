import { boolean } from '../../errors/checks.ts'
import { defineShape } from '../define-shape.ts'
import { clamp, type Vec3Like } from '../vector.ts'
import { length, openLoop, pointList, type Points } from './dimensions.ts'
import { followPath, straightPath } from './follow-path.ts'
import { revolve } from './revolve.ts'

export interface PipeOptions {
  /** The centre of one end. Default: `[-80, 0, 0]`. */
  from?: Vec3Like
  /** The centre of the other end. Default: `[80, 0, 0]`. */
  to?: Vec3Like
  /** `[x, y, z]` points to run through, in place of `from` and `to`. Repeat the first to close a loop. Default: none. */
  path?: Points
  /** In units. Default: 16. */
  radius?: number
  /** The number of sides. Default: 12. */
  segments?: number
  /** Leaves out the flat ends. Default: false. */
  open?: boolean
}

type Filled = Required<Omit<PipeOptions, 'path'>> & PipeOptions

const defaults: Filled = { from: [-80, 0, 0], to: [80, 0, 0], path: undefined, radius: 16, segments: 12, open: false }

/** A tube between two points, or along a path. */
export const pipe = defineShape<PipeOptions, Filled>('pipe', defaults, ({ from, to, path, radius, segments, open }) => {
  length('pipe', 'radius', radius)
  const points = path ? pointList('pipe', 'path', path, 3, 2) : straightPath('pipe', from, to)
  const loop = openLoop(points)
  const ends = boolean('pipe', 'open', open) || loop ? [] : [[0, 0]]
  const place = followPath(points, loop)
  return revolve('pipe', [...ends, ...points.map(() => [radius, 0]), ...ends], {
    segments,
    loop,
    place: (x, y, z, index) => place(x, y, z, clamp(index - ends.length, 0, points.length - 1)),
  })
})
