import { mix } from '../../../raster/pixel.ts'
import { shadeOf } from '../tone.ts'
import { isStroke, type Mode } from './mode.ts'

export const UPPER_HALF = '▀'
export const LOWER_HALF = '▄'
export const FULL_BLOCK = '█'

/** Two square pixels a cell. Without colour, faces are shaded by the cell, and half blocks are kept for lines and points. */
export const blocks: Mode = {
  across: 1,
  down: 2,
  charset: '░▒▓█',
  stipple: '·░',
  paintsPaper: true,
  write(samples, top, cells, column, row, tone) {
    const { color, owner } = samples
    const cell = row * cells.columns + column
    const bottom = top + samples.width
    const upper = owner[top] < 0 ? 0 : color[top]
    const lower = owner[bottom] < 0 ? 0 : color[bottom]
    const upperShows = tone.color ? upper !== 0 : isStroke(samples, top)
    const lowerShows = tone.color ? lower !== 0 : isStroke(samples, bottom)
    cells.ink[cell] = upper || lower
    if (upperShows && lowerShows) {
      cells.text[cell] = upper === lower || !tone.color ? FULL_BLOCK : UPPER_HALF
      if (tone.color) cells.fill[cell] = lower
    } else if (upperShows || lowerShows) cells.text[cell] = upperShows ? UPPER_HALF : LOWER_HALF
    else cells.text[cell] = upper || lower ? shadeOf(mix(upper, lower, 128), column, row, tone, false) : ' '
  },
}
