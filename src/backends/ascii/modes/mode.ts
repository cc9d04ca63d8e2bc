import { FACE } from '../../../pipeline/primitives.ts'
import type { Target } from '../../../raster/target.ts'
import type { Cells } from '../cells.ts'
import type { Tone } from '../tone.ts'

/** A way to turn the samples of a cell into a character. */
export interface Mode {
  /** Samples a cell. */
  across: number
  down: number
  /** The default `charset`. */
  charset: string
  /** The lighter and the darker mark for a soft picture. Default: the first two characters of the `charset`. */
  stipple?: string
  /** The default of the `dither` option. Default: false. */
  dithers?: boolean
  /** Whether, in colour, it fills the whole of a cell. Default: false. */
  paintsPaper?: boolean
  /** Called with each frame's samples before any cell is written. */
  begin?(samples: Target, tone: Tone): void
  /** Sets the text and colours of one cell. `first` is its top left sample. */
  write(samples: Target, first: number, cells: Cells, column: number, row: number, tone: Tone): void
}

/** Whether a sample shows a line or a point. */
export const isStroke = ({ owner, primitives }: Target, at: number): boolean =>
  owner[at] >= 0 && primitives.kind[owner[at]] !== FACE
