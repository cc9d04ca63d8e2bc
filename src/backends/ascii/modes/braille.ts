import { mix } from '../../../raster/pixel.ts'
import { ditherAt, inkFor, vivid } from '../tone.ts'
import { isStroke, type Mode } from './mode.ts'

/** Unicode's bit for each dot, left to right and top to bottom. */
const DOTS = [1, 8, 2, 16, 4, 32, 64, 128]
/** Even the faintest face keeps one dot in eight, so that its shape shows. */
const LEAST_INK = 32
const patterns: string[] = []

/** Eight dots a cell. Empty cells hold U+2800, which is as wide as the other patterns where a space may not be. */
export const braille: Mode = {
  across: 2,
  down: 4,
  charset: '',
  stipple: '⠄⠡',
  dithers: true,
  write(samples, first, cells, column, row, tone) {
    let pattern = 0
    let count = 0
    let ink = 0
    let stroked = false
    for (let dot = 0; dot < 8; dot++) {
      const at = first + (dot >> 1) * samples.width + (dot & 1)
      if (samples.owner[at] < 0) continue
      const color = samples.color[at]
      const stroke = isStroke(samples, at)
      const threshold = tone.dither ? ditherAt(column * 2 + (dot & 1), row * 4 + (dot >> 1)) : 0
      if (!stroke && threshold >= Math.max(LEAST_INK, inkFor(color, tone))) continue
      pattern |= DOTS[dot]
      // A cell has one colour: the mean of its strokes' dots, or else of them all.
      if (stroke && !stroked) count = 0
      stroked ||= stroke
      if (stroke === stroked) ink = mix(ink, color, (256 / ++count) | 0)
    }
    const cell = row * cells.columns + column
    cells.text[cell] = patterns[pattern] ??= String.fromCharCode(0x2800 + pattern)
    cells.ink[cell] = stroked || !tone.dither ? ink : vivid(ink, tone)
  },
}
