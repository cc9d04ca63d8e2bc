import { mat2d } from 'gl-matrix'
import { describeValue, LambentError } from '../../errors/lambent-error.ts'

/** `[a, b, c, d, e, f]`, as in SVG's `matrix()`. */
export type Matrix = number[]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export const multiply = (outer: Matrix, inner: Matrix): Matrix => mat2d.multiply([], outer, inner) as Matrix

export const numbersIn = (text = ''): number[] =>
  (text.match(/[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi) ?? []).map(Number)

const DEGREE = Math.PI / 180

const STEPS: Record<string, (numbers: number[]) => Matrix> = {
  matrix: ([a, b, c, d, e, f]) => [a, b, c, d, e, f],
  translate: ([x, y = 0]) => [1, 0, 0, 1, x, y],
  scale: ([x, y = x]) => [x, 0, 0, y, 0, 0],
  skewX: ([angle]) => [1, 0, Math.tan(angle * DEGREE), 1, 0, 0],
  skewY: ([angle]) => [1, Math.tan(angle * DEGREE), 0, 1, 0, 0],
  rotate([angle, x = 0, y = 0]) {
    const [cos, sin] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE)]
    return [cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos]
  },
}

/** Reads a `transform` attribute of the element that `where` names. */
export function readTransform(text: string, where: string): Matrix {
  let matrix = IDENTITY
  for (const step of text.split(')')) {
    const [word, numbers] = step.split('(')
    const name = word.replace(',', '').trim()
    if (!name || name === 'none') continue
    const next = Object.hasOwn(STEPS, name) ? STEPS[name](numbersIn(numbers)) : [NaN]
    if (!next.every(Number.isFinite)) throw new LambentError(`${where} has a bad transform, ${describeValue(text)}.`)
    matrix = multiply(matrix, next)
  }
  return matrix
}

/** Fits a `viewBox` into a viewport at the origin, as `preserveAspectRatio` asks. */
export function fitViewBox([x, y, w, h]: number[], width: number, height: number, aspect = ''): Matrix {
  if (aspect.includes('none')) return [width / w, 0, 0, height / h, (-x * width) / w, (-y * height) / h]
  const scale = (aspect.includes('slice') ? Math.max : Math.min)(width / w, height / h)
  const share = (axis: string) => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5)
  return [
    scale,
    0,
    0,
    scale,
    (width - w * scale) * share('x') - x * scale,
    (height - h * scale) * share('Y') - y * scale,
  ]
}
