import * as culori from 'culori/fn'
import type { Rgba } from './color.ts'

const MOST_REMEMBERED = 2000
const remembered = new Map<string, Rgba | undefined>()
let registered = false

/** Reads a CSS colour that needs no page, clipped to sRGB. */
export function parseCssColor(css: string): Rgba | undefined {
  if (remembered.has(css)) return remembered.get(css)
  if (remembered.size >= MOST_REMEMBERED) remembered.clear()
  if (!registered) registerParsers()
  const rgba = read(css.trim().toLowerCase())
  remembered.set(css, rgba)
  return rgba
}

// Single parsers and converters weigh far less than culori's whole colour modes.
function registerParsers(): void {
  registered = true
  const addMode = culori.useMode
  const addParser = culori.useParser
  addMode(culori.modeRgb)
  addMode(culori.modeLrgb)
  addMode(culori.modeP3)
  const parsers = [
    culori.parseHsl,
    culori.parseHslLegacy,
    culori.parseHwb,
    culori.parseLab,
    culori.parseLch,
    culori.parseOklab,
    culori.parseOklch,
  ]
  for (const parser of parsers) (addParser as (parser: unknown) => void)(parser)
}

function read(css: string): Rgba | undefined {
  try {
    const parsed = culori.parse(css)
    const rgb = parsed && toRgb(parsed)
    return rgb && [clip(rgb.r), clip(rgb.g), clip(rgb.b), clip(parsed.alpha ?? 1)]
  } catch {
    // culori throws on some unfinished functions, such as "color(".
    return undefined
  }
}

function toRgb(color: culori.Color): Omit<culori.Rgb, 'mode'> | undefined {
  switch (color.mode) {
    case 'hsl':
      return culori.convertHslToRgb(color)
    case 'hwb':
      return culori.convertHwbToRgb(color)
    case 'lab':
      return culori.convertLabToRgb(color)
    case 'lch':
      return culori.convertLabToRgb(culori.convertLchToLab(color))
    case 'oklab':
      return culori.convertOklabToRgb(color)
    case 'oklch':
      return culori.convertOklabToRgb(culori.convertLchToLab(color))
    default:
      return culori.converter('rgb')(color)
  }
}

const clip = (channel = 0) => Math.min(1, Math.max(0, channel))
