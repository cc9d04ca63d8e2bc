import { Material } from 'lambent/core'
import { expect, test } from 'vitest'

const bytes = (color, theme?) =>
  new Material({ color }).surface(theme).diffuse.map((channel) => Math.round(channel * 255))

// The conversions of red are the ones worked out in CSS Color Module Level 4.
test.each([
  ['tomato', [255, 99, 71, 255]],
  [' RebeccaPurple ', [102, 51, 153, 255]],
  ['#f808', [255, 136, 0, 136]],
  ['rgba(1, 2, 3, 0.2)', [1, 2, 3, 51]],
  ['hsl(120 100% 25% / 20%)', [0, 128, 0, 51]],
  ['hsl(240, 100%, 50%)', [0, 0, 255, 255]],
  ['hwb(0 20% 20%)', [204, 51, 51, 255]],
  ['lab(54.29 80.8 69.89)', [255, 0, 0, 255]],
  ['lch(54.29 106.84 40.85)', [255, 0, 0, 255]],
  ['oklab(0.628 0.2249 0.1258)', [255, 0, 0, 255]],
  ['oklch(0.628 0.2577 29.23)', [255, 0, 0, 255]],
  ['color(srgb 0.2 0.4 0.6)', [51, 102, 153, 255]],
  ['color(display-p3 1 0 0)', [255, 0, 0, 255]],
  ['transparent', [0, 0, 0, 0]],
  [
    [0.2, 0.4, 0.6],
    [51, 102, 153, 255],
  ],
  ['var(--a, var(--b, blue))', [0, 0, 255, 255]],
])('%j', (color, expected) => expect(bytes(color)).toEqual(expected))

test('a theme answers for page colours, and a new theme is asked again', () => {
  const material = new Material({ color: 'var(--brand, blue)' })
  expect(material.surface(() => 'red').diffuse).toEqual([1, 0, 0, 1])
  expect(material.surface(() => 'lime').diffuse).toEqual([0, 1, 0, 1])
  expect(material.surface(() => undefined).diffuse).toEqual([0, 0, 1, 1])
})

const UNFINISHED = ['', 'color(', 'rgb(1 2)', 'rgb(1 2 3', 'rgb(1 2 3 / )', '#12']
const WRONG_UNITS = ['rgb(1px 2 3)', 'rgb(1deg 2 3)', 'hsl(10% 50% 50%)', 'rgb(1e999 0 0)', 'color(nope 1 1 1)']
const HEX_WITHOUT_ITS_SIGN = ['bad', 'face', 'ff8800']

test.each(
  [...UNFINISHED, ...WRONG_UNITS, ...HEX_WITHOUT_ITS_SIGN, 'constructor', 'url(x)', 7, [1, 1], [NaN, 0, 0]].map(
    (value) => [value],
  ),
)('%j is refused', (color) => expect(() => new Material({ color })).toThrow('Use a CSS colour'))

test('views that take turns, each with its own theme, share a surface that uses no page colour', () => {
  const [first, second] = [() => 'red', () => 'lime']
  const plain = new Material({ ramp: (k) => [k, k, k] })
  expect(plain.surface(first)).toBe(plain.surface(second))
  const themed = new Material({ ramp: () => 'var(--x)' })
  expect([themed.surface(first).ramp![0], themed.surface(second).ramp![0]]).toEqual([1, 0])
})
