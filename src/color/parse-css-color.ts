import * as culori from 'culori/fn'
import type { Rgba } from './color.ts'

const MOST_REMEMBERED = 2000
const remembered = new Map<string, Rgba | undefined>()

/** Reads a CSS colour that needs no page, clipped to sRGB. */
export function parseCssColor(css: string): Rgba | undefined {
  if (remembered.has(css)) return remembered.get(css)
  if (remembered.size >= MOST_REMEMBERED) remembered.clear()
  const rgb = read(css.trim().toLowerCase())
  const rgba: Rgba | undefined = rgb && [clip(rgb.r), clip(rgb.g), clip(rgb.b), clip(rgb.alpha ?? 1)]
  remembered.set(css, rgba)
  return rgba
}

type Rgb = Omit<culori.Rgb, 'mode'>
/** For each channel what 100% stands for, or `HUE`; and the way to sRGB. */
type Space = [full: number[], toRgb: (first: number, second: number, third: number) => Rgb]

const HUE = 0

// culori's own `parse` would need its colour modes, which weigh 2 kB more and live in a registry that an app may share.
const SPACES: Record<string, Space | undefined> = {
  'rgb(': [[255, 255, 255], (r, g, b) => ({ r: r / 255, g: g / 255, b: b / 255 })],
  'hsl(': [[HUE, 100, 100], (h, s, l) => culori.convertHslToRgb({ h, s: Math.max(0, s / 100), l: clip(l / 100) })],
  'hwb(': [[HUE, 100, 100], (h, w, b) => culori.convertHwbToRgb({ h, w: w / 100, b: b / 100 })],
  'lab(': [[100, 125, 125], (l, a, b) => culori.convertLabToRgb({ l: clip(l, 100), a, b })],
  'lch(': [[100, 150, HUE], (l, c, h) => culori.convertLabToRgb(fromPolar(clip(l, 100), c, h))],
  'oklab(': [[1, 0.4, 0.4], (l, a, b) => culori.convertOklabToRgb({ l: clip(l), a, b })],
  'oklch(': [[1, 0.4, HUE], (l, c, h) => culori.convertOklabToRgb(fromPolar(clip(l), c, h))],
  'color(srgb': [[1, 1, 1], (r, g, b) => ({ r, g, b })],
  'color(srgb-linear': [[1, 1, 1], (r, g, b) => culori.convertLrgbToRgb({ r, g, b })],
  'color(display-p3': [[1, 1, 1], (r, g, b) => culori.convertXyz65ToRgb(culori.convertP3ToXyz65({ r, g, b }))],
  'color(rec2020': [[1, 1, 1], (r, g, b) => culori.convertXyz65ToRgb(culori.convertRec2020ToXyz65({ r, g, b }))],
  'color(a98-rgb': [[1, 1, 1], (r, g, b) => culori.convertXyz65ToRgb(culori.convertA98ToXyz65({ r, g, b }))],
  'color(prophoto-rgb': [[1, 1, 1], (r, g, b) => culori.convertXyz50ToRgb(culori.convertProphotoToXyz50({ r, g, b }))],
  'color(xyz': [[1, 1, 1], (x, y, z) => culori.convertXyz65ToRgb({ x, y, z })],
  'color(xyz-d65': [[1, 1, 1], (x, y, z) => culori.convertXyz65ToRgb({ x, y, z })],
  'color(xyz-d50': [[1, 1, 1], (x, y, z) => culori.convertXyz50ToRgb({ x, y, z })],
}

const DEGREES: Record<string, number | undefined> = { deg: 1, grad: 0.9, rad: 57.29577951308232, turn: 360 }

/** A space, three channels and perhaps an alpha, once each run of white space is one space. */
const FUNCTION =
  /^(\w+\((?:[adprsx][\w-]+)?) ?([^ ,/]+)(?: ?, ?| )([^ ,/]+)(?: ?, ?| )([^ ,/]+)(?: ?[,/] ?([^ ,/]+))? ?\)$/

function read(css: string): Rgb | undefined {
  if (css === 'transparent') return { r: 0, g: 0, b: 0, alpha: 0 }
  if (css[0] === '#') return culori.parseHex(css)
  const parts = FUNCTION.exec(
    css
      .replace(/\s+/g, ' ')
      .replace(/^(rgb|hsl)a/, '$1')
      .replace('( ', '('),
  )
  if (!parts) return culori.parseNamed(css as keyof typeof culori.colorsNamed)
  const space = SPACES[parts[1]]
  if (!space) return
  const [first, second, third, alpha] = [...space[0], 1].map((full, i) => readChannel(parts[i + 2] ?? '1', full))
  if (Number.isFinite(first + second + third + alpha)) return { ...space[1](first, second, third), alpha }
}

/** NaN for what is not a number in a unit that the channel takes. */
function readChannel(text: string, full: number): number {
  const [, number, unit] = /^([+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?)(%|deg|g?rad|turn)?$/.exec(text) ?? []
  if (!unit) return text === 'none' ? 0 : Number(number)
  return Number(number) * ((full === HUE ? DEGREES[unit] : unit === '%' ? full / 100 : NaN) ?? NaN)
}

const fromPolar = (l: number, chroma: number, h: number) => culori.convertLchToLab({ l, c: Math.max(0, chroma), h })

const clip = (channel: number, most = 1) => Math.min(most, Math.max(0, channel || 0))
