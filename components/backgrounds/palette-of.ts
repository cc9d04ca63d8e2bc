import type { Color, Rgba } from '../../src/color/color.ts'
import { gradient } from '../../src/scene/ramps.ts'

/**
 * Five colours around one, from the backdrop to the accent: what a background draws with for `color` and `scheme`.
 * White text keeps a contrast of 4.5:1 over the first four of a dark palette, and black text over all of a light one.
 */
export function paletteOf(color: Color, scheme: 'dark' | 'light' = 'dark'): string[] {
  const [lightness, chroma, hue] = toOklch(gradient(color)(0) as Rgba)
  const dark = scheme === 'dark'
  const accent = dark ? clamp(lightness + 0.1, 0.79, 0.88) : clamp(lightness, 0.62, 0.84)
  const steps = dark ? [0.15, 0.25, 0.385, 0.535, accent] : [0.02, 0.15, 0.38, 0.66, 1].map((s) => 1 - s * (1 - accent))
  // As in paint, lights lean towards yellow and shadows towards blue, each by the nearer way, and stop short of it.
  const turned = hue < YELLOW ? hue + 2 * Math.PI : hue
  const warm = turned > BLUE
  const [least, most] = warm
    ? [Math.min(turned, BLUE + 0.3), YELLOW + 2 * Math.PI]
    : [YELLOW, Math.max(turned, BLUE - 0.15)]
  // A pale colour turns to mud as it darkens, so its shadows go towards grey.
  const dulling = clamp(2.9 - 2.7 * lightness, 0.5, 1)
  return steps.map((step, i) => {
    const rise = step - lightness
    const lean = clamp(rise > 0 ? rise * 2.6 : Math.min(0, rise + 0.11) * 1.3, -0.8, 0.6) * (dark ? 1 : 0.3)
    const share = dark ? DARK_CHROMA[i] * (i < 3 ? dulling : 1) : LIGHT_CHROMA[i]
    return toHex(step, chroma * share, clamp(turned + (warm ? lean : -lean), least, most))
  })
}

/** Hues, in radians. */
const YELLOW = 1.95
const BLUE = 4.75

const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value))

/** Shares of the colour's own. */
const DARK_CHROMA = [0.17, 0.44, 0.82, 1.05, 0.9]
const LIGHT_CHROMA = [0.04, 0.2, 0.48, 0.78, 1]

// Björn Ottosson's Oklab, a space in which equal steps look equal: linear sRGB to cones, cones to Lab, and back.
// prettier-ignore
const [TO_CONES, TO_LAB, FROM_LAB, FROM_CONES] = [
  [[0.4122, 0.5363, 0.0515], [0.2119, 0.6807, 0.1074], [0.0883, 0.2817, 0.63]],
  [[0.2105, 0.7936, -0.0041], [1.978, -2.4286, 0.4506], [0.0259, 0.7828, -0.8087]],
  [[1, 0.3963, 0.2158], [1, -0.1056, -0.0639], [1, -0.0895, -1.2915]],
  [[4.0767, -3.3077, 0.231], [-1.2684, 2.6097, -0.3413], [-0.0042, -0.7034, 1.7076]],
]

const times = (matrix: number[][], [x, y, z]: number[]) => matrix.map(([a, b, c]) => a * x + b * y + c * z)

/** The hue is in radians, from −π to π. */
function toOklch(color: Rgba): number[] {
  const linear = color.map((value) => (value > 0.04045 ? ((value + 0.055) / 1.055) ** 2.4 : value / 12.92))
  const [lightness, a, b] = times(TO_LAB, times(TO_CONES, linear).map(Math.cbrt))
  return [lightness, Math.hypot(a, b), Math.atan2(b, a)]
}

/** Gives up chroma until the colour fits sRGB, which keeps its lightness and its hue. */
function toHex(lightness: number, chroma: number, hue: number): string {
  const cones = times(FROM_LAB, [lightness, chroma * Math.cos(hue), chroma * Math.sin(hue)]).map((value) => value ** 3)
  const linear = times(FROM_CONES, cones)
  if (linear.some((value) => value < 0 || value > 1)) return toHex(lightness, chroma * 0.97, hue)
  const bytes = linear.map((value) => Math.round(value > 0.0031308 ? 269 * value ** (1 / 2.4) - 14 : 3295 * value))
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}
