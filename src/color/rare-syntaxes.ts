// Importing this module lets every CSS colour be read with no browser at hand. `lambent/lite` leaves it out of a page.
import * as culori from 'culori/fn'
import { clip, HUE, readColorFunction, type Spaces } from './color-function.ts'
import { provideRareSyntaxes } from './parse-css-color.ts'

// culori's own `parse` would need its colour modes, which weigh 2 kB more and live in a registry that an app may share.
const SPACES: Spaces = {
  'hwb(': [[HUE, 100, 100], (h, w, b) => culori.convertHwbToRgb({ h, w: w / 100, b: b / 100 })],
  'lab(': [[100, 125, 125], (l, a, b) => culori.convertLabToRgb({ l: clip(l, 100), a, b })],
  'lch(': [[100, 150, HUE], (l, c, h) => culori.convertLabToRgb(fromPolar(clip(l, 100), c, h))],
  'oklab(': [[1, 0.4, 0.4], (l, a, b) => culori.convertOklabToRgb({ l: clip(l), a, b })],
  'oklch(': [[1, 0.4, HUE], (l, c, h) => culori.convertOklabToRgb(fromPolar(clip(l), c, h))],
  'color(srgb-linear': [[1, 1, 1], (r, g, b) => culori.convertLrgbToRgb({ r, g, b })],
  'color(display-p3': [[1, 1, 1], (r, g, b) => culori.convertXyz65ToRgb(culori.convertP3ToXyz65({ r, g, b }))],
  'color(rec2020': [[1, 1, 1], (r, g, b) => culori.convertXyz65ToRgb(culori.convertRec2020ToXyz65({ r, g, b }))],
  'color(a98-rgb': [[1, 1, 1], (r, g, b) => culori.convertXyz65ToRgb(culori.convertA98ToXyz65({ r, g, b }))],
  'color(prophoto-rgb': [[1, 1, 1], (r, g, b) => culori.convertXyz50ToRgb(culori.convertProphotoToXyz50({ r, g, b }))],
  'color(xyz': [[1, 1, 1], (x, y, z) => culori.convertXyz65ToRgb({ x, y, z })],
  'color(xyz-d65': [[1, 1, 1], (x, y, z) => culori.convertXyz65ToRgb({ x, y, z })],
  'color(xyz-d50': [[1, 1, 1], (x, y, z) => culori.convertXyz50ToRgb({ x, y, z })],
}

const fromPolar = (l: number, chroma: number, h: number) => culori.convertLchToLab({ l, c: Math.max(0, chroma), h })

provideRareSyntaxes(
  (css) => readColorFunction(css, SPACES) ?? culori.parseNamed(css as keyof typeof culori.colorsNamed),
)
