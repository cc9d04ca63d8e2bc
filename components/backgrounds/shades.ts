import type { Rgba } from '../../src/color/color.ts'
import { gradient } from '../../src/scene/ramps.ts'

/** A palette as a table, for colouring many points in each frame. */
export class Shades {
  private readonly table: Float32Array
  private readonly steps: number

  /** With few `steps`, SVG draws thousands of dots as a few dozen paths. With many, a fade looks even. */
  constructor(palette: readonly Rgba[], steps: number) {
    this.steps = steps
    const ramp = gradient(...palette)
    this.table = Float32Array.from(Array.from({ length: steps + 1 }, (_, i) => ramp(i / steps) as Rgba).flat())
  }

  /** Gives each entry of an RGBA list the colour at its tone, from the backdrop (0) to the accent (1). Alphas stay as they are. */
  paint(colors: Float32Array, tones: Float32Array): void {
    const { table, steps } = this
    for (let i = 0; i < tones.length; i++) {
      const from = Math.round(Math.max(0, Math.min(1, tones[i])) * steps) * 4
      for (let channel = 0; channel < 3; channel++) colors[i * 4 + channel] = table[from + channel]
    }
  }
}

const brightness = ([red, green, blue]: Rgba) => red + 2 * green + blue

/** Whether a palette's backdrop is darker than its accent. */
export const isDark = (palette: readonly Rgba[]): boolean =>
  brightness(palette[0]) < brightness(palette[palette.length - 1])
