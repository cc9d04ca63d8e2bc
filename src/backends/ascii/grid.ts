import { clamp } from '../../geometry/vector.ts'
import { MOST_CELLS_ACROSS, type AsciiOptions } from './options.ts'

/** The width of a character in most monospaced fonts, in ems. */
export const USUAL_ADVANCE = 0.6
/** In ems: close enough that block characters touch, and far enough that letters do not. */
const LINE_HEIGHT = 1.15

export interface Grid {
  columns: number
  rows: number
  /** CSS pixels. */
  fontSize: number
}

/** Divides a box, in CSS pixels, into whole cells that suit a font whose characters are `advance` ems wide. */
export function fitGrid(width: number, height: number, options: AsciiOptions, advance = USUAL_ADVANCE): Grid {
  const fontSize = options.columns ? width / options.columns / advance : (options.fontSize ?? 12)
  const count = (length: number, ems: number) => clamp(Math.round(length / (ems * fontSize)) || 1, 1, MOST_CELLS_ACROSS)
  return { columns: options.columns ?? count(width, advance), rows: count(height, LINE_HEIGHT), fontSize }
}
