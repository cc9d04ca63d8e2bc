import type { Vec2 } from '../../../geometry/vector.ts'

export interface Pen {
  width: number
  miterLimit: number
  join?: string
  cap?: string
}

const MOST_ARC_STEPS = 500

/**
 * Rings that wind around all that a pen covers along a line, and around nothing else. They cross themselves at every inner
 * corner, so fill them by the nonzero rule. Round joins and caps stray at most `tolerance`.
 */
export function strokeRings(line: Vec2[], closed: boolean, pen: Pen, tolerance: number): Vec2[][] {
  const points = withoutRepeats(line, closed, tolerance / 1000)
  const radius = pen.width / 2
  const arcStep = 2 * Math.acos(1 - Math.min(tolerance / radius, 0.25))
  /** `across` to the right of a point, for a pen that heads along a unit vector, and `ahead` in front; both in radii. */
  const beside = ([x, y]: Vec2, [dx, dy]: Vec2, across = 1, ahead = 0): Vec2 => [
    x + (dy * across + dx * ahead) * radius,
    y + (dy * ahead - dx * across) * radius,
  ]

  function arc(point: Vec2, heading: Vec2, angle: number): Vec2[] {
    const steps = Math.min(MOST_ARC_STEPS, Math.ceil(angle / arcStep) || 1)
    return Array.from({ length: steps + 1 }, (_, i) =>
      beside(point, heading, Math.cos((angle * i) / steps), Math.sin((angle * i) / steps)),
    )
  }

  function join(point: Vec2, before: Vec2, after: Vec2): Vec2[] {
    const sine = before[0] * after[1] - before[1] * after[0]
    const cosine = before[0] * after[0] + before[1] * after[1]
    // Going by way of the corner makes the ring the sum of each segment's rectangle, however short that is.
    if (sine < 0) return [beside(point, before), point, beside(point, after)]
    const angle = Math.atan2(Math.abs(sine), cosine)
    if (pen.join === 'round' && angle > arcStep / 2) return arc(point, before, angle)
    const isCutOff = pen.join === 'bevel' || (pen.join !== 'round' && (1 + cosine) * pen.miterLimit ** 2 < 2)
    if (isCutOff || cosine < -0.9999) return [beside(point, before), beside(point, after)]
    return [beside(point, before, 1, sine / (1 + cosine))]
  }

  function cap(point: Vec2, heading: Vec2): Vec2[] {
    if (pen.cap === 'round') return arc(point, heading, Math.PI)
    return [1, -1].map((across) => beside(point, heading, across, pen.cap === 'square' ? 1 : 0))
  }

  function rightSide(path: Vec2[]): Vec2[] {
    const headings = path.map((point, i) => headingOf(point, path[(i + 1) % path.length]))
    return path.flatMap((point, i) => {
      if (closed || (i > 0 && i < path.length - 1)) return join(point, headings[(i || path.length) - 1], headings[i])
      return i ? cap(point, headings[i - 1]) : []
    })
  }

  // A line of no length is only its caps, closed or not.
  if (points.length < 2) return [[...cap(points[0], [1, 0]), ...cap(points[0], [-1, 0])]]
  const sides = [rightSide(points), rightSide([...points].reverse())]
  return closed ? sides : [sides.flat()]
}

/** A step that is only rounding has no direction worth a join. */
function withoutRepeats(line: Vec2[], closed: boolean, least: number): Vec2[] {
  const points = [line[0]]
  const isNew = ([x, y]: Vec2, [x0, y0]: Vec2) => Math.hypot(x - x0, y - y0) > least
  for (const point of line) if (isNew(point, points[points.length - 1])) points.push(point)
  while (closed && points.length > 1 && !isNew(points[0], points[points.length - 1])) points.pop()
  return points
}

function headingOf([x0, y0]: Vec2, [x1, y1]: Vec2): Vec2 {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1
  return [(x1 - x0) / length, (y1 - y0) / length]
}
