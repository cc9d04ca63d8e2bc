import { luma } from '../../../../color/color.ts'
import { FACE } from '../../../../pipeline/primitives.ts'
import { mix, OPAQUE, packColor, unpremultiply } from '../../../../raster/pixel.ts'
import type { Target } from '../../../../raster/target.ts'
import type { Tone } from '../../tone.ts'

/** The ramp is laid over this many standard deviations of the scene's tones. */
const DEVIATIONS = 3.6
/** Out of 255. A scene of less range is not stretched further, which would only show its rounding. */
const LEAST_RANGE = 40
/** Where on the ramp the mean tone goes: in a scene of many tones, and in one of a single tone, such as a flat logo. */
const MIDDLE = 0.52
const FLAT_MIDDLE = 0.85
/** The most ink for each step that a colour lies from the paper's, so that what fades into the paper still fades. */
export const MOST_GAIN = 10

/** One sample in this many is measured. */
const STRIDE = 5

/** The luma that characters keep above on dark paper, and below on light. */
const DARKEST = 140
const LIGHTEST = 100
/** Out of 255. A colour that lies about this near to black or white has too little hue to go by. */
const NEUTRAL = 8
/** The saturation that a pastel is deepened to. More would turn a soft violet into pure blue. */
const DEEPEST_TINT = 0.7

/**
 * Fits ink and colour to one frame and its paper. It goes by the mean and the deviation of the frame's tones. Unlike their
 * extremes, those change gently as things move, so it needs no memory of other frames to keep from flickering.
 */
export class Exposure {
  private dark = true
  private colored = false
  private paper = 0
  private mean = 0.5
  private gain = 0.5
  private middle = 0.5

  measure({ color, owner, primitives, frame }: Target, { darkPaper, color: colored }: Tone): void {
    this.dark = darkPaper
    this.colored = colored
    this.paper = (frame.background[3] >= 0.5 ? packColor(frame.background) : darkPaper ? 0 : -1) | OPAQUE
    const { kind } = primitives
    let count = 0
    let sum = 0
    let squares = 0
    let last = 0
    let tone = this.toneOf(last)

    for (let at = 0; at < owner.length; at += STRIDE) {
      if (owner[at] < 0 || kind[owner[at]] !== FACE) continue
      if (color[at] !== last) tone = this.toneOf((last = color[at]))
      count++
      sum += tone
      squares += tone * tone
    }
    this.mean = count && sum / count
    const range = Math.sqrt(DEVIATIONS ** 2 * (count && squares / count - this.mean ** 2) + LEAST_RANGE ** 2)
    this.gain = 255 / range
    this.middle = 255 * (MIDDLE + (FLAT_MIDDLE - MIDDLE) * (LEAST_RANGE / range))
  }

  /** How much ink, from 0 to 255, stands for a premultiplied colour of a face. */
  inkFor(color: number): number {
    const spread = this.middle + (this.toneOf(color) - this.mean) * this.gain
    return Math.max(0, Math.min(255, spread, this.fromPaper(color) * MOST_GAIN)) | 0
  }

  /** How far a premultiplied colour, once on the paper, lies from it in any channel: 0 to 255. */
  fromPaper(color: number): number {
    const cover = (color >>> 24) / 255
    let most = 0
    for (let shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs(((color >> shift) & 255) - ((this.paper >> shift) & 255) * cover))
    }
    return most | 0
  }

  /** The hue of a premultiplied colour, at a lightness that can be read on the paper. The character shows the tone. */
  legible(color: number): number {
    const straight = unpremultiply(color)
    let red = straight & 255
    let green = (straight >> 8) & 255
    let blue = (straight >> 16) & 255
    const most = Math.max(red, green, blue)
    const least = Math.min(red, green, blue)
    const chroma = most - least
    // Darkened as it is, a pastel would turn grey. So it is judged by its way from white, which all tints of a colour share.
    const tint = this.dark ? 0 : chroma / (255 - least + NEUTRAL)
    const saturation = Math.max(chroma / (most + NEUTRAL), Math.min(DEEPEST_TINT, tint * tint * (3 - 2 * tint)))
    const top = this.dark ? 204 + most / 5 : 90 + most * 0.6
    const slope = (top * saturation) / (chroma || 1)
    red = top - (most - red) * slope
    green = top - (most - green) * slope
    blue = top - (most - blue) * slope
    const hue = OPAQUE | red | (green << 8) | (blue << 16)
    const lightness = luma(red, green, blue)
    if (this.dark)
      return lightness < DARKEST ? mix(hue, -1, ((256 * (DARKEST - lightness)) / (255 - lightness)) | 0) : hue
    return lightness > LIGHTEST ? mix(OPAQUE, hue, ((256 * LIGHTEST) / lightness) | 0) : hue
  }

  private toneOf(color: number): number {
    const red = color & 255
    const green = (color >> 8) & 255
    const blue = (color >> 16) & 255
    const most = Math.max(red, green, blue)
    // A blue character is already dimmer than a white one. With less ink as well, it would be dimmed twice.
    if (this.dark && this.colored) return most
    const brightness = (luma(red, green, blue) + most) >> 1
    return this.dark ? brightness : (color >>> 24) - brightness
  }
}
