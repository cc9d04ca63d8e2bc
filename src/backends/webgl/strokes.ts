import type { Frame } from '../../pipeline/frame.ts'
import { POINTS } from './elements.ts'
import type { Instances } from './instances.ts'
import { nearestPointOf } from './nearest-point.ts'
import type { Part } from './part.ts'
import { indexedLines } from './shaders/indexed-lines.ts'
import { points } from './shaders/points.ts'
import { pulledLines } from './shaders/pulled-lines.ts'
import type { Shader } from './shaders/shader.ts'
import { strokes } from './shaders/strokes.ts'

/** Buffer pixels. Points that their mesh's bounds allow to be larger than this are measured one by one, unless they are a crowd. */
const SMALL = 8
const CROWD = 50_000

/** The vertex stage of lines or points. */
export const strokeShadersOf = (kind: number, pulled: boolean): Shader[] => [
  strokes,
  kind === POINTS ? points : pulled ? pulledLines : indexedLines,
]

/** Sets the uniforms of lines or points. `radius` and `pixelRatio` are as in `Drawer`. Returns the number of vertices that one takes. */
export function setStrokes(part: Part, instances: Instances, frame: Frame, radius: number, pixelRatio: number): number {
  const { batch, kind, count } = part
  const { surface } = batch.item
  const { view } = frame
  if (kind === POINTS && radius > SMALL && !view.orthographic && count * batch.count < CROWD) {
    // Bounds that reach the eye would have every point drawn as if it filled the screen.
    radius = (surface.pointSize / 2) * pixelRatio * view.scaleAt(nearestPointOf(part, instances, view))
  }
  // Enough sides to stay within a fifth of a pixel of a circle, but fewer in a crowd.
  const round = 2 * Math.ceil(Math.min(2.5 * Math.sqrt(radius) + 1, 32, 3 + 2e5 / (count * batch.count)))
  const sides = kind === POINTS ? Math.max(6, round) : radius > 1 ? round : 4
  // Chunky pixels are not antialiased, so there a thin line or a small point fills one, rather than fade.
  const chunky = frame.pixelScale > 1
  strokes.uniforms.sides.set(sides)
  strokes.uniforms.halfWidth.set(Math.max(chunky ? 0.5 : 0, (surface.strokeWidth / 2) * pixelRatio))
  if (surface.stroke) strokes.uniforms.strokeColor.copy(surface.stroke)
  points.uniforms.pointRadius.set((surface.pointSize / 2) * pixelRatio * view.scale)
  points.uniforms.leastRadius.set(chunky ? Math.SQRT1_2 : 0)
  if (part.technique.hairlines) return 2
  return kind === POINTS && surface.points === 'outlined' ? sides * 6 : (sides - 2) * 3
}
