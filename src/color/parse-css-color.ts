import * as culori from 'culori/fn'
import { clip, HUE, readColorFunction, type Rgb, type Spaces } from './color-function.ts'
import type { Rgba } from './color.ts'
import { isPageColor } from './page-color.ts'

const MOST_REMEMBERED = 2000
const remembered = new Map<string, Rgba | undefined>()

/** Reads a CSS colour that needs no page, clipped to sRGB. */
export function parseCssColor(css: string): Rgba | undefined {
  if (remembered.has(css)) return remembered.get(css)
  if (remembered.size >= MOST_REMEMBERED) remembered.clear()
  const text = css.trim().toLowerCase()
  const rgb = readCommon(text) ?? readRare(text)
  const rgba: Rgba | undefined = rgb && [clip(rgb.r), clip(rgb.g), clip(rgb.b), clip(rgb.alpha ?? 1)]
  remembered.set(css, rgba)
  return rgba
}

const SPACES: Spaces = {
  'rgb(': [[255, 255, 255], (r, g, b) => ({ r: r / 255, g: g / 255, b: b / 255 })],
  'hsl(': [[HUE, 100, 100], (h, s, l) => culori.convertHslToRgb({ h, s: Math.max(0, s / 100), l: clip(l / 100) })],
  'color(srgb': [[1, 1, 1], (r, g, b) => ({ r, g, b })],
}

function readCommon(css: string): Rgb | undefined {
  if (css === 'transparent') return { r: 0, g: 0, b: 0, alpha: 0 }
  // Lights and materials default to it, and asking the browser would make every page work out its styles.
  if (css === 'white') return { r: 1, g: 1, b: 1 }
  return css[0] === '#' ? culori.parseHex(css) : readColorFunction(css, SPACES)
}

let readRare = askBrowser

/** Takes a reader of names and of the other colour spaces, which then need no browser. */
export function provideRareSyntaxes(read: typeof readRare): void {
  readRare = read
  remembered.clear()
}

/** Any property takes these, but they are no colours. */
const CSS_WIDE = /^(inherit|initial|unset|revert(-\w+)?)$/

function askBrowser(css: string): Rgb | undefined {
  if (!css || typeof document === 'undefined' || isPageColor(css) || CSS_WIDE.test(css)) return
  const probe = document.createElement('span')
  const { style } = probe
  style.setProperty('color', css, 'important')
  if (!style.color) return
  // Mixing converts any colour to `color(srgb …)`. A simulated DOM may ignore it, and still knows the names.
  style.setProperty('color', `color-mix(in srgb, ${css} 100%, red 0%)`, 'important')
  Object.assign(style, { display: 'none', forcedColorAdjust: 'none' })
  document.documentElement.append(probe)
  const answer = getComputedStyle(probe).color
  probe.remove()
  return readCommon(answer)
}
