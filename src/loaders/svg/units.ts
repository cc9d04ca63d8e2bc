import { clamp } from '../../geometry/vector.ts'

type Units = Record<string, number | undefined>

const PIXELS: Units = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  rem: 16,
}
const RADIANS: Units = { '': Math.PI / 180, deg: Math.PI / 180, grad: Math.PI / 200, rad: 1, turn: Math.PI * 2 }

const QUANTITY = /([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)/gi

/** A number and its unit, in lower case. */
export type Quantity = [value: number, unit: string]

export const quantitiesIn = (text = ''): Quantity[] =>
  Array.from(text.matchAll(QUANTITY), ([, value, unit]) => [Number(value), unit.toLowerCase()])

export const numbersIn = (text?: string): number[] => quantitiesIn(text).map(([value]) => value)

/** NaN for a unit that is not a length's. A percentage is a share of `whole`. */
export const toPixels = ([value, unit]: Quantity, whole: number): number =>
  value * (unit === '%' ? whole / 100 : (PIXELS[unit] ?? NaN))

/** NaN for a unit that is not an angle's. A bare number is in degrees. */
export const toRadians = ([value, unit]: Quantity): number => value * (RADIANS[unit] ?? NaN)

/** A length in user units, or `undefined` if there is none. A percentage is a share of `whole`. */
export function readLength(text: string | undefined, whole: number): number | undefined {
  const value = parseFloat(text ?? '')
  if (!Number.isFinite(value)) return undefined
  const pixels = toPixels(quantitiesIn(text)[0], whole)
  return Number.isNaN(pixels) ? value : pixels
}

export const readOpacity = (text: string | undefined): number => clamp(readLength(text, 1) ?? 1, 0, 1)
