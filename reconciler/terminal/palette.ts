import { oneOf } from '../../src/errors/checks.ts'
import type { TerminalOptions } from './options.ts'

/** Spells a colour, three bytes with red lowest, as it follows `38;` or `48;` in an escape sequence. */
export type Palette = (color: number) => string

const choice = oneOf<TerminalOptions['color']>(true, false, 'truecolor', 256)

/** Returns `null` for no colour at all. */
export function choosePalette(
  wanted: TerminalOptions['color'],
  env: Record<string, string | undefined>,
): Palette | null {
  const color = choice('render', 'color', wanted ?? true)
  if (!color || (color === true && env.NO_COLOR)) return null
  return color === 'truecolor' || (color === true && /^(truecolor|24bit)$/.test(env.COLORTERM ?? '')) ? exact : indexed
}

/** `COLORFGBG` ends with the number of the terminal's background colour, of which 7 and 15 are the whites. */
export const hasLightBackground = (env: Record<string, string | undefined>): boolean =>
  /;(7|15)$/.test(env.COLORFGBG ?? '')

const exact: Palette = (color) => `2;${color & 255};${(color >> 8) & 255};${(color >> 16) & 255}`

/** xterm's palette has a cube of these levels from 16 on, and from 232 on the greys 8, 18 … 238. */
const LEVELS = [0, 95, 135, 175, 215, 255]
const nearestLevel = (value: number) => (value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40))

const indexed: Palette = (color) => {
  const red = color & 255
  const green = (color >> 8) & 255
  const blue = (color >> 16) & 255
  const r = nearestLevel(red)
  const g = nearestLevel(green)
  const b = nearestLevel(blue)
  const step = Math.max(0, Math.min(23, Math.round(((red + green + blue) / 3 - 8) / 10)))
  const grey = 8 + step * 10
  const offCube = (red - LEVELS[r]) ** 2 + (green - LEVELS[g]) ** 2 + (blue - LEVELS[b]) ** 2
  const offGrey = (red - grey) ** 2 + (green - grey) ** 2 + (blue - grey) ** 2
  return `5;${offGrey < offCube ? 232 + step : 16 + r * 36 + g * 6 + b}`
}
