import { describeValue, LambentError } from '../../errors/lambent-error.ts'
import type { Attributes } from './basic-shapes.ts'
import type { Warn } from './style.ts'
import { IDENTITY, multiply, translation, type Matrix } from './transform.ts'
import { quantitiesIn, toPixels, toRadians, type Quantity } from './units.ts'
import type { Box } from './user-space.ts'

const ZERO: Quantity = [0, '']
const ONE: Quantity = [1, '']
const MISSING: Quantity = [NaN, '']

type Step = (values: Quantity[], box: Box) => Matrix

const factor = ([value, unit]: Quantity) => (unit === '%' ? value / 100 : unit ? NaN : value)
const translate: Step = ([x = MISSING, y = ZERO], box) => translation(toPixels(x, box[2]), toPixels(y, box[3]))
const scale: Step = ([x = MISSING, y = x]) => [factor(x), 0, 0, factor(y), 0, 0]
const skew: Step = ([x = MISSING, y = ZERO]) => [1, Math.tan(toRadians(y)), Math.tan(toRadians(x)), 1, 0, 0]
const rotate: Step = ([angle = MISSING, [x] = ZERO, [y] = ZERO]) => {
  const [cos, sin] = [Math.cos(toRadians(angle)), Math.sin(toRadians(angle))]
  return about([cos, sin, -sin, cos, 0, 0], x, y)
}

const STEPS: Record<string, Step> = {
  matrix: (values) => IDENTITY.map((_, i) => (values[i] ?? MISSING)[0]),
  translate,
  translate3d: translate,
  translatex: translate,
  translatey: ([y = MISSING], box) => translate([ZERO, y], box),
  translatez: () => IDENTITY,
  scale,
  scale3d: scale,
  scalex: ([x], box) => scale([x, ONE], box),
  scaley: ([y = MISSING], box) => scale([ONE, y], box),
  scalez: () => IDENTITY,
  skew,
  skewx: skew,
  skewy: ([y = MISSING], box) => skew([ZERO, y], box),
  rotate,
  rotatez: rotate,
}

/** Valid CSS that needs a third dimension, a page or a font. */
const UNREAD = /\b(matrix3d|rotate(3d|x|y)|perspective|calc|min|max|clamp)\(|\d(ex|ch|r?lh|[sld]?v[a-z]+|cq[a-z]+)\b/i
/** CSS keywords, and what scripts write when they have no transform. */
const NO_STEP = /^(|none|initial|unset|revert(-layer)?|null|undefined)$/
const SIDES = new Map(Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }))

/** An element's `transform`, about its `transform-origin`. `box` is what percentages refer to; `where` names the element. */
export function readTransform(own: Attributes, box: Box, where: string, warn: Warn): Matrix {
  const { transform = '', 'transform-origin': origin = '0 0' } = own
  const ignore = (key: string) =>
    warn(`${key} ${describeValue(own[key])} of ${where} is ignored. Write it in two dimensions, with plain numbers.`)
  if (UNREAD.test(transform)) {
    ignore('transform')
    return IDENTITY
  }
  const matrix = readSteps(transform, box)
  if (!matrix.every(Number.isFinite)) {
    throw new LambentError(`${where} has a bad transform, ${describeValue(transform)}. Correct it, or remove it.`)
  }
  const [x, y] = readOrigin(origin, box)
  if (Number.isFinite(x + y)) return about(matrix, box[0] + x, box[1] + y)
  ignore('transform-origin')
  return about(matrix, box[0], box[1])
}

function readSteps(text: string, box: Box): Matrix {
  let matrix = IDENTITY
  for (const step of text.split(')')) {
    const [word, values] = step.split('(')
    const name = word.replace(',', '').trim().toLowerCase()
    if (NO_STEP.test(name)) continue
    matrix = multiply(matrix, Object.hasOwn(STEPS, name) ? STEPS[name](quantitiesIn(values), box) : [NaN])
  }
  return matrix
}

/** From the box's corner; NaN if it cannot be read. Keywords may come in either order. */
function readOrigin(text: string, box: Box): number[] {
  const [first, second = 'center'] = text.toLowerCase().split(/\s+/)
  const words = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second) ? [second, first] : [first, second]
  return words.map((word, axis) => {
    const [length = MISSING] = word.includes('(') ? [] : quantitiesIn(SIDES.get(word) ?? word)
    return toPixels(length, box[2 + axis])
  })
}

const about = (matrix: Matrix, x: number, y: number) =>
  multiply(translation(x, y), multiply(matrix, translation(-x, -y)))
