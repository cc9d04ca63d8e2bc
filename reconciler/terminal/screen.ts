import type { Cells } from '../../src/backends/ascii/cells.ts'
import type { Rgba } from '../../src/color/color.ts'
import { Sample } from '../../src/pipeline/shade.ts'
import { blend, OPAQUE } from '../../src/raster/pixel.ts'
import type { Palette } from './palette.ts'

const CLEAR = '\x1b[0m\x1b[2J'
/** Terminals that know these show a frame only once it is whole; the others ignore them. */
const HOLD = '\x1b[?2026h'
const RELEASE = '\x1b[0m\x1b[?2026l'
const DEFAULT_INK = '39'
const DEFAULT_FILL = '49'

/** Remembers what a terminal shows, and works out what to write to change it. */
export class Screen {
  private readonly palette: Palette | null
  private readonly background = new Sample()
  private text: string[] = []
  private inks: string[] = []
  private fills: string[] = []

  constructor(palette: Palette | null) {
    this.palette = palette
  }

  /** Call when the terminal's contents can no longer be relied on, as after a resize. */
  forget(): void {
    this.text = []
  }

  /** The escape sequences and characters that rewrite the cells that differ. Empty if none does. */
  update(cells: Cells, background: Rgba, darkPaper: boolean): string {
    const { columns } = cells
    const count = cells.text.length
    let output = ''
    if (this.text.length !== count) {
      output = CLEAR
      this.text = new Array<string>(count).fill(' ')
      this.inks = new Array<string>(count).fill(DEFAULT_INK)
      this.fills = new Array<string>(count).fill(DEFAULT_FILL)
    }
    this.background.setTint(background, 0)
    const behind = blend(0, this.background.pack(), 256, false)
    let cursor = -1
    let pen = DEFAULT_INK
    let brush = DEFAULT_FILL
    for (let cell = 0; cell < count; cell++) {
      const character = cells.text[cell]
      const ink = (character !== ' ' && this.spell(38, cells.ink[cell], darkPaper)) || DEFAULT_INK
      const fill = this.spell(48, cells.fill[cell] || behind, darkPaper) || DEFAULT_FILL
      if (character === this.text[cell] && ink === this.inks[cell] && fill === this.fills[cell]) continue
      this.text[cell] = character
      this.inks[cell] = ink
      this.fills[cell] = fill
      if (!character) continue
      const column = cell % columns
      if (cell !== cursor || column === 0) output += `\x1b[${(cell - column) / columns + 1};${column + 1}H`
      if (ink !== pen && character !== ' ') output += `\x1b[${(pen = ink)}m`
      if (fill !== brush) output += `\x1b[${(brush = fill)}m`
      output += character
      // Terminals disagree on the width of emoji and clusters, so the cursor is placed anew after anything unusual.
      cursor = /^[ -~\u2580-\u259f\u2800-\u28ff]$/.test(character) ? cell + 1 : -1
    }
    return output && HOLD + output + RELEASE
  }

  /** Empty where the terminal's own colour should show. A terminal has no alpha, so colours are laid over black or white. */
  private spell(plane: 38 | 48, color: number, darkPaper: boolean): string {
    if (!this.palette || color === 0) return ''
    const white = darkPaper ? 0 : (255 - (color >>> 24)) * 0x010101
    return `${plane};${this.palette((color & ~OPAQUE) + white)}`
  }
}
