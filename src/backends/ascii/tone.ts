import { luma } from '../../color/color.ts'
import { OPAQUE } from '../../raster/pixel.ts'

/** How colours become amounts of ink, and those characters. */
export interface Tone {
  /** From the least ink to the most. */
  ramp: string[]
  darkPaper: boolean
  color: boolean
  dither: boolean
}

/** How much ink, from 0 to 255, stands for a premultiplied colour. */
export function inkFor(color: number, tone: Tone): number {
  const red = color & 255
  const green = (color >> 8) & 255
  const blue = (color >> 16) & 255
  // By luma alone, a red or blue solid would use only a few characters of the ramp.
  const brightness = (luma(red, green, blue) + Math.max(red, green, blue) + 1) >> 1
  const ink = tone.darkPaper ? brightness : Math.max(0, (color >>> 24) - brightness)
  // A coloured character already carries the shading, and a sparse one would hide its colour.
  return tone.color ? Math.sqrt(ink * 255) | 0 : ink
}

/** A number from 0 to 255 for each place, spread as evenly as can be: Bayer's 8 × 8 pattern. */
export function ditherAt(x: number, y: number): number {
  const z = x ^ y
  return ((z & 1) << 7) | ((y & 1) << 6) | ((z & 2) << 4) | ((y & 2) << 3) | ((z & 4) << 1) | (y & 4) | 2
}

/** The ramp's character for a colour. A `stroke` is never left blank, since it may be all there is to see of a mesh. */
export function shadeOf(color: number, column: number, row: number, tone: Tone, stroke: boolean): string {
  const character = rampAt(inkFor(color, tone), column, row, tone)
  return stroke && character === ' ' ? (tone.ramp.find(isInked) ?? ' ') : character
}

/** The ramp's character for an amount of ink, from 0 to 255. */
export function rampAt(ink: number, column: number, row: number, tone: Tone): string {
  const { ramp } = tone
  const step = tone.dither
    ? ((ink + (ink >> 7)) * (ramp.length - 1) + ditherAt(column, row)) >> 8
    : (ink * ramp.length) >> 8
  return ramp[step]
}

const isInked = (character: string) => character !== ' '

/** Brightens a colour for dark paper, where characters of little ink would show too little of it. */
export function vivid(color: number, tone: Tone): number {
  const brightest = Math.max(color & 255, (color >> 8) & 255, (color >> 16) & 255)
  if (!tone.darkPaper || brightest === 0) return color
  const gain = Math.sqrt((color >>> 24) / brightest)
  return (
    (color & OPAQUE) |
    ((color & 255) * gain) |
    ((((color >> 8) & 255) * gain) << 8) |
    ((((color >> 16) & 255) * gain) << 16)
  )
}
