import { TRANSPARENT } from '../../../color/color.ts'
import { clamp } from '../../../geometry/vector.ts'
import { diagonalOf, type Attributes } from '../basic-shapes.ts'
import type { Paint } from '../layer.ts'
import { readTransform } from '../read-transform.ts'
import type { Warn } from '../style.ts'
import { invert, multiply } from '../transform.ts'
import { readLength } from '../units.ts'
import { inUnits, type UserSpace } from '../user-space.ts'
import { Gradient, LINEAR, radial, type Stop } from './gradient.ts'

export interface GradientDefinition {
  isRadial: boolean
  attributes: Attributes
  stops: Stop[]
}

/** A focus beyond this share of the way to the rim is drawn back to it. */
const FARTHEST_FOCUS = 0.999

/** A gradient as it lies on one shape; or a plain colour, if it has only one or has no length. */
export function placeGradient(
  { isRadial, attributes, stops }: GradientDefinition,
  space: UserSpace,
  warn: Warn,
): Paint {
  const last = stops.at(-1)?.color ?? TRANSPARENT
  if (stops.every(({ color }) => color.every((channel, i) => channel === last[i]))) return last
  const { matrix, viewport } = inUnits(space, attributes.gradientUnits ?? 'objectBoundingBox')
  const { course, place } = (isRadial ? readRadial : readLinear)(attributes, viewport)
  const own = { transform: attributes.gradientTransform }
  const transform = readTransform(own, [0, 0, ...viewport], `the gradient "${attributes.id}"`, warn)
  const toDrawing = multiply(matrix, multiply(transform, place))
  const fromDrawing = invert(toDrawing)
  if (!fromDrawing?.every(Number.isFinite)) return last
  return new Gradient(course, stops, attributes.spreadMethod, toDrawing, fromDrawing)
}

function readLinear(own: Attributes, [width, height]: number[]) {
  const [x, y] = [readLength(own.x1, width) ?? 0, readLength(own.y1, height) ?? 0]
  const [dx, dy] = [(readLength(own.x2, width) ?? width) - x, (readLength(own.y2, height) ?? 0) - y]
  return { course: LINEAR, place: [dx, dy, -dy, dx, x, y] }
}

function readRadial(own: Attributes, viewport: number[]) {
  const [width, height] = viewport
  const diagonal = diagonalOf(viewport)
  const [x, y] = [readLength(own.cx, width) ?? width / 2, readLength(own.cy, height) ?? height / 2]
  const radius = Math.max(0, readLength(own.r, diagonal) ?? diagonal / 2)
  const inner = clamp((readLength(own.fr, diagonal) ?? 0) / radius, 0, FARTHEST_FOCUS)
  const fx = ((readLength(own.fx, width) ?? x) - x) / radius
  const fy = ((readLength(own.fy, height) ?? y) - y) / radius
  const pull = Math.min(1, ((1 - inner) * FARTHEST_FOCUS) / Math.hypot(fx, fy))
  return { course: radial([fx * pull, fy * pull], inner), place: [radius, 0, 0, radius, x, y] }
}
