import type { Check } from '../errors/checks.ts'
import { invalidProp, isList } from '../errors/lambent-error.ts'
import { warnOnce } from '../errors/warn.ts'
import { isPageColor } from './page-color.ts'
import { parseCssColor } from './parse-css-color.ts'

export { isPageColor }

/** Any CSS colour, or `[r, g, b, a?]` in 0–1. In a page also `var(--x)` and `currentColor`. */
export type Color = string | readonly number[]

/** Straight (not premultiplied) sRGB and alpha, each in 0–1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number]

/**
 * Asks the page what a colour such as `var(--brand)` is now; `undefined` if it does not know.
 * Answers are kept for as long as the same function is passed, so a new function announces a new theme.
 */
export type Theme = (css: string) => string | undefined

export const TRANSPARENT: Rgba = [0, 0, 0, 0]
const UNKNOWN: Rgba = [0.5, 0.5, 0.5, 1]

/** Captures the fallback, which may hold a function. Of nested ones, an inner one is sure to match. */
const VAR_WITH_FALLBACK = /var\([^,()]*,((?:[^()]|\([^()]*\))*)\)/i

/** Passes a `Color`. A list comes back frozen, since a write into it could not be noticed. */
export const color: Check<Color> = (element, prop, value) => {
  if (typeof value === 'string' && (parseCssColor(value) || isPageColor(value))) return value
  if (isList(value) && (value.length === 3 || value.length === 4)) {
    const channels = Array.from(value)
    if (channels.every(isChannel)) return Object.freeze(channels)
  }
  throw invalidProp(element, prop, value, 'a CSS colour such as "tomato" or "#f80", or [r, g, b, a?] from 0 to 1')
}

// The slack admits the rounding error of a computed channel.
export const isChannel = (value: unknown): value is number =>
  typeof value === 'number' && value > -1e-6 && value < 1 + 1e-6

/** The channels of a colour that has passed the `color` check. */
export function toRgba(value: Color, theme?: Theme): Rgba {
  if (typeof value !== 'string') return [value[0], value[1], value[2], value[3] ?? 1]
  let css = value
  for (let last; css !== last; css = css.replace(VAR_WITH_FALLBACK, '$1')) {
    const parsed = parseCssColor(css) ?? parseCssColor(theme?.(css) ?? '')
    if (parsed) return parsed
    last = css
  }
  if (/currentcolor/i.test(css)) return [0, 0, 0, 1]
  const fix = /var\([^,()]*\)/i.test(css)
    ? 'Give each var() a fallback, as in var(--x, tomato)'
    : `Use a plain colour, such as "tomato" or "#f80", in place of "${css.trim()}"`
  warnOnce(`the colour "${value}" has no value here, so it is drawn grey. ${fix}.`)
  return UNKNOWN
}

/** Checks a colour that is read each frame, which a plain write may have spoilt, and returns its channels. */
export const readColor = (element: string, prop: string, value: unknown, theme?: Theme): Rgba =>
  toRgba(color(element, prop, value), theme)

/** Perceived brightness of sRGB values, with the Rec. 709 weights. */
export const luma = (red: number, green: number, blue: number): number => 0.2126 * red + 0.7152 * green + 0.0722 * blue
