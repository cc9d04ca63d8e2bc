import { OPAQUE, packColor, premultiply } from '../../raster/pixel.ts'
import type { Target } from '../../raster/target.ts'
import type { Cells } from './cells.ts'
import type { Mode } from './modes/mode.ts'
import type { Tone } from './tone.ts'

/** How much a soft picture must cover for the lighter mark, and for the darker. */
const LIGHT = 0.07
const DARK = 0.2
/** It recedes behind the scene's own characters on any paper. */
const GREY = OPAQUE | 0x858585
const BLANK = /[ \u2800]/

/** Marks the blank cells that a `soft` picture tints. Shaded like a face, a shadow would merge with what casts it. */
export function stipple({ color, owner, frame, width }: Target, cells: Cells, mode: Mode, tone: Tone): void {
  if (!frame.items.some(({ surface }) => surface.picture?.soft)) return
  const [light = '.', dark = light] = mode.stipple ?? tone.ramp.filter((mark) => !BLANK.test(mark))
  const paper = premultiply(packColor(frame.background))
  for (let row = 0, cell = 0; row < cells.rows; row++) {
    for (let column = 0; column < cells.columns; column++, cell++) {
      const at = (row * mode.down + (mode.down >> 1)) * width + column * mode.across + (mode.across >> 1)
      if (owner[at] >= 0 || color[at] === paper || color[at] === 0 || !BLANK.test(cells.text[cell])) continue
      const cover = coverOf(color[at], paper)
      if (cover < LIGHT) continue
      cells.text[cell] = cover < DARK ? light : dark
      cells.ink[cell] = GREY
    }
  }
}

/** The greatest share of the way that a channel has gone from the paper's to nothing, or to full. */
function coverOf(color: number, paper: number): number {
  let most = 0
  for (let shift = 0; shift < 32; shift += 8) {
    const before = (paper >> shift) & 255
    const change = ((color >> shift) & 255) - before
    most = Math.max(most, Math.abs(change) / Math.max(8, change < 0 ? before : 255 - before))
  }
  return most
}
