import svgpath from 'svgpath'
import { describeValue, LambentError } from '../../errors/lambent-error.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import { apply, type Matrix } from './transform.ts'

/** A start point, then lines (one point) and Bézier curves (their control points and end). */
export interface Subpath {
  start: Vec2
  segments: Vec2[][]
  closed: boolean
}

/** Reads a `d` attribute. `where` names it in errors. */
export function readPathData(data: string, where: string): Subpath[] {
  const subpaths: Subpath[] = []
  const path = parse(data, where).abs().unshort().unarc()
  path.iterate(([command, ...given], _, x, y) => {
    const numbers: number[] = given
    if (!numbers.every((n) => Math.abs(n) < 1e15)) throw new LambentError(`${where} has a number beyond ±1e15.`)
    if (command === 'H') numbers.push(y)
    if (command === 'V') numbers.unshift(x)
    const points = pairs(numbers)
    if (command === 'M') return void subpaths.push({ start: points[0], segments: [], closed: false })
    if (last(subpaths).closed && points.length) subpaths.push({ start: [x, y], segments: [], closed: false })
    if (points.length) last(subpaths).segments.push(points)
    else last(subpaths).closed = true
  })
  return subpaths.filter(({ segments, closed }) => segments.length || closed)
}

export const isMarkup = (text: string): boolean => /^\s*</.test(text)

/** Whether a path fills a place that it winds around this often. */
export const isFilled = (winding = 0, evenOdd = false): boolean => (evenOdd ? winding % 2 : winding) !== 0

/** Points whose box holds a path. */
export const controlPointsOf = (subpaths: Subpath[]): Vec2[] =>
  subpaths.flatMap(({ start, segments }) => [start, ...segments.flat()])

export const transformPath = (subpaths: Subpath[], matrix: Matrix): Subpath[] =>
  subpaths.map(({ start, segments, closed }) => ({
    start: apply(matrix, start),
    segments: segments.map((points) => points.map((point) => apply(matrix, point))),
    closed,
  }))

const MOST_ZEROS_DROPPED = 200

function parse(data: string, where: string) {
  let path = svgpath(data)
  let offset = offsetOf(path.err)
  // SVG allows "05" and the library does not. Only a parser can tell that zero from an arc's flag, hence one at a time.
  for (let text = data, i = 0; path.err.includes('started with `0`') && i < MOST_ZEROS_DROPPED; i++) {
    text =
      text.slice(0, offset) + text.slice(offset).replace(/^([+-]?)(0+)(?=\d)/, (all, sign) => sign.padStart(all.length))
    path = svgpath(text)
    offset = offsetOf(path.err)
  }
  if (!path.err) return path
  const cause = path.err
    .replace(/^SvgPath: | \(at pos \d+\)/g, '')
    .replace(/^(missed param|param should.*)/, 'a number is missing')
  const found = offset < data.length ? `at ${describeValue(data.slice(offset, offset + 16))}` : 'its end'
  throw new LambentError(`${where} is not valid at offset ${offset}, ${found}: ${cause}.`)
}

const offsetOf = (error: string) => Number(/\(at pos (\d+)\)/.exec(error)?.[1] ?? 0)

const last = <Item>(list: Item[]) => list[list.length - 1]

const pairs = (numbers: number[]): Vec2[] =>
  Array.from({ length: numbers.length >> 1 }, (_, i) => [numbers[i * 2], numbers[i * 2 + 1]])

/** Points along a subpath, such that the lines between them stray at most `tolerance` from it. */
export function flatten({ start, segments }: Subpath, tolerance: number): Vec2[] {
  const points = [start]
  for (const segment of segments) {
    const controls = [last(points), ...segment]
    const steps = countSteps(controls, tolerance)
    for (let step = 1; step < steps; step++) points.push(pointOnCurve(controls, step / steps))
    points.push(last(segment))
  }
  return points
}

/** The finest tolerance needs half of this, unless a transform squashes a huge curve flat. */
const MOST_STEPS = 1000

/** Wang's bound, from the largest second difference of the control points. */
function countSteps(controls: Vec2[], tolerance: number): number {
  const degree = controls.length - 1
  let bend = 0
  for (let i = 2; i <= degree; i++) {
    const [a, b, c] = controls.slice(i - 2)
    bend = Math.max(bend, Math.hypot(a[0] - 2 * b[0] + c[0], a[1] - 2 * b[1] + c[1]))
  }
  return Math.min(MOST_STEPS, Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * tolerance))))
}

function pointOnCurve(controls: Vec2[], t: number): Vec2 {
  if (controls.length === 1) return controls[0]
  const between = ([x, y]: Vec2, i: number): Vec2 => [
    controls[i][0] * (1 - t) + x * t,
    controls[i][1] * (1 - t) + y * t,
  ]
  return pointOnCurve(controls.slice(1).map(between), t)
}
