import type { Rgba } from '../../../color/color.ts'
import type { Vec2 } from '../../../geometry/vector.ts'
import { between } from '../plane/crop.ts'
import { apply, type Matrix } from '../transform.ts'
import { mix } from './blends.ts'

export interface Stop {
  offset: number
  color: Rgba
}

/** Says how far along its stops a gradient is at each point of its own space. */
export interface Course {
  offsetAt(point: Vec2): number
  /** Where a line has an offset, as shares of the way from one point to the other. They may lie beyond either, or be NaN. */
  crossings(from: Vec2, to: Vec2, offset: number): number[]
  /** The point that the colours ring, if there is one. */
  focus?: Vec2
}

/** Along x, from 0 to 1. */
export const LINEAR: Course = {
  offsetAt: ([x]) => x,
  crossings: ([x0], [x1], offset) => [(offset - x0) / (x1 - x0)],
}

/** From a circle of radius `inner` around the focus, out to the unit circle, which must hold it. */
export function radial(focus: Vec2, inner: number): Course {
  const [fx, fy] = focus
  const growth = 1 - inner
  return {
    focus,
    // The circle at an offset t has its middle at focus · (1 − t), and a radius of inner + growth · t.
    offsetAt: ([x, y]) => sharesAtRadius(x - fx, y - fy, fx, fy, inner, growth)[0],
    crossings: ([x0, y0], [x1, y1], t) =>
      sharesAtRadius(x0 - fx * (1 - t), y0 - fy * (1 - t), x1 - x0, y1 - y0, inner + growth * t, 0),
  }
}

/** Both values of s at which (x, y) + s · (dx, dy) is as long as radius + s · growth. */
function sharesAtRadius(x: number, y: number, dx: number, dy: number, radius: number, growth: number): number[] {
  const a = dx * dx + dy * dy - growth * growth
  const b = radius * growth - x * dx - y * dy
  const square = b * b - a * (x * x + y * y - radius * radius)
  // Growing circles reach every point, whatever rounding says.
  const root = Math.sqrt(growth ? Math.max(0, square) : square)
  return [(b - root) / a, (b + root) / a]
}

/** Vertex colours cannot jump, so stops at one offset are moved this far apart. */
const HARD_STEP = 0.002

/** A linear or radial gradient, as it lies in the drawing. */
export class Gradient {
  readonly stops: Stop[]
  readonly focus?: Vec2

  constructor(
    private readonly course: Course,
    stops: Stop[],
    private readonly spread: string | undefined,
    toDrawing: Matrix,
    private readonly fromDrawing: Matrix,
  ) {
    this.focus = course.focus && apply(toDrawing, course.focus)
    this.stops = softenSteps(stops, spread === 'repeat')
  }

  colorAt(point: Vec2): Rgba {
    const { stops, spread } = this
    let offset = this.course.offsetAt(apply(this.fromDrawing, point)) || 0
    if (spread === 'repeat') offset -= Math.floor(offset)
    if (spread === 'reflect') offset = Math.abs(offset - 2 * Math.round(offset / 2))
    const next = stops.findIndex((stop) => stop.offset > offset)
    if (next < 1) return stops[next < 0 ? stops.length - 1 : 0].color
    const [from, to] = [stops[next - 1], stops[next]]
    return mix(from.color, to.color, (offset - from.offset) / (to.offset - from.offset))
  }

  /** Where the colour along a line bends most, as shares of the way along it. Of repeats, only those near its middle count. */
  bendsAlong(from: Vec2, to: Vec2): number[] {
    const { course, spread } = this
    const [a, b] = [apply(this.fromDrawing, from), apply(this.fromDrawing, to)]
    let offsets = this.stops.map(({ offset }) => offset)
    if (spread === 'repeat' || spread === 'reflect') {
      const middle = Math.floor(course.offsetAt(between(a, b, 0.5)))
      const laps = [middle - 1, middle, middle + 1]
      offsets = laps.flatMap((lap) => offsets.map((t) => lap + (spread === 'reflect' && lap % 2 ? 1 - t : t)))
    }
    const shares = offsets.flatMap((offset) => course.crossings(a, b, offset)).filter((share) => share > 0 && share < 1)
    if (!course.focus) return shares
    // A line that enters and leaves one ring has the same colour at both places, and another between them.
    const marks = [0, ...shares.sort((first, second) => first - second), 1]
    return [...shares, ...marks.slice(1).map((mark, i) => (marks[i] + mark) / 2)]
  }
}

function softenSteps(stops: Stop[], repeats: boolean): Stop[] {
  const step = Math.min(HARD_STEP, 0.1 / stops.length)
  // A gradient that repeats has one more step, back to its first colour.
  const all = repeats ? [...stops, { ...stops[stops.length - 1], offset: 1 }, { ...stops[0], offset: 1 }] : stops
  let ceiling = Infinity
  const lowered = ({ offset, color }: Stop) => ({ offset: (ceiling = Math.min(offset, ceiling - step)), color })
  return [...all].reverse().map(lowered).reverse()
}
