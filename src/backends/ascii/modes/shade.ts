import { shadeOf } from '../tone.ts'
import { isStroke, type Mode } from './mode.ts'

/** One character of the ramp for the colour at each cell's centre. */
export const shade: Mode = {
  across: 1,
  down: 1,
  // In order of the ink that they take in common monospaced fonts. It has no space, so a covered cell is never blank.
  charset: '.:;+=xo%&@',
  write(samples, at, cells, column, row, tone) {
    const covered = samples.owner[at] >= 0
    cells.ink[at] = covered ? samples.color[at] : 0
    cells.text[at] = covered ? shadeOf(samples.color[at], column, row, tone, isStroke(samples, at)) : ' '
  },
}
