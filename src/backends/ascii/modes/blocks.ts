import { inkFor, shadeOf } from '../tone.ts'
import { isStroke, type Mode } from './mode.ts'

export const UPPER_HALF = '▀'
export const LOWER_HALF = '▄'
export const FULL_BLOCK = '█'

/** Two square pixels a cell. Without colour, whole cells are shaded and half blocks are kept for outlines. */
export const blocks: Mode = {
  across: 1,
  down: 2,
  charset: '░▒▓█',
  write(samples, top, cells, column, row, tone) {
    const { color, owner } = samples
    const cell = row * cells.columns + column
    const bottom = top + samples.width
    const upper = owner[top] < 0 ? 0 : color[top]
    const lower = owner[bottom] < 0 ? 0 : color[bottom]
    cells.ink[cell] = upper || lower
    if (!upper || !lower) cells.text[cell] = upper ? UPPER_HALF : lower ? LOWER_HALF : ' '
    else if (tone.color) {
      cells.text[cell] = upper === lower ? FULL_BLOCK : UPPER_HALF
      cells.fill[cell] = lower
    } else {
      const at = isStroke(samples, bottom) || inkFor(lower, tone) > inkFor(upper, tone) ? bottom : top
      const shown = isStroke(samples, top) ? top : at
      cells.text[cell] = shadeOf(color[shown], column, row, tone, isStroke(samples, shown))
    }
  },
}
