import { parseCssColor } from '../../color/parse-css-color.ts'
import { Frame, type FrameOptions } from '../../pipeline/frame.ts'
import type { Scene } from '../../scene/scene.ts'
import { fitGrid } from './grid.ts'
import { cellCount, type AsciiOptions } from './options.ts'
import { Typesetter } from './typesetter.ts'

/** The CSS pixels that a cell stands for when no size is given: about those of a terminal. */
export const CELL_WIDTH = 8
export const CELL_HEIGHT = 16

export interface TextOptions extends AsciiOptions, Pick<FrameOptions, 'time' | 'camera' | 'theme' | 'background'> {
  /** Cells across, up to 2,000. Default: as many as fit `width` at `fontSize`, or 80. */
  columns?: number
  /** Cells down, up to 2,000. Default: as many as fit `height`, or 24. */
  rows?: number
  /** The width of the view in CSS pixels. Default: 8 a column. */
  width?: number
  /** The height of the view in CSS pixels. Default: what makes a cell twice as tall as it is wide. */
  height?: number
}

/** Draws a scene as plain text: rows of equal width with a line feed between them. It needs no DOM. */
export function toText(scene: Scene, options: TextOptions = {}): string {
  const typesetter = new Typesetter().configure(options)
  // A string holds no colour, and coloured blocks have nothing else to show the picture with.
  typesetter.tone.color = false
  const { width, height, columns, rows } = sizeText(options)
  const frame = new Frame().update(scene, { ...options, width, height })
  return typesetter.set(frame, columns, rows, parseCssColor(options.theme?.('currentColor') ?? '')).toString()
}

/** The view and the grid that `toText` uses, with whatever was left out filled in. */
export function sizeText(options: TextOptions): Record<'width' | 'height' | 'columns' | 'rows', number> {
  const givenRows = options.rows == null ? null : cellCount('Canvas', 'rows', options.rows)
  const width = options.width ?? (options.columns ?? 80) * CELL_WIDTH
  const columns = options.columns ?? (options.width == null ? 80 : fitGrid(width, 0, options).columns)
  const height = options.height ?? ((givenRows ?? 24) * width * CELL_HEIGHT) / (columns * CELL_WIDTH)
  const rows = givenRows ?? (options.height == null ? 24 : fitGrid(width, height, options).rows)
  return { width, height, columns, rows }
}
