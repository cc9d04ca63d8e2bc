import { FACE } from '../../../../pipeline/primitives.ts'
import type { Target } from '../../../../raster/target.ts'
import type { Cells } from '../../cells.ts'

export const ACROSS = 3
export const DOWN = 6

/**
 * A cell is judged by a window: its own samples, and the next column and row, so that an edge between two cells belongs to
 * one of them. A mask has a bit for each sample of the window, row by row.
 */
export const WINDOW_ACROSS = ACROSS + 1
export const WINDOW = WINDOW_ACROSS * (DOWN + 1)
/** The mask of that next column and row. */
export const BEYOND = 0xf888888
export const CENTER = (DOWN >> 1) * WINDOW_ACROSS + (ACROSS >> 1)

/** What is seen in one cell, and what has been chosen for it. One is reused for them all. */
export class CellView {
  samples!: Target
  column = 0
  row = 0
  /** For each bit of a mask, its sample. */
  readonly window = new Int32Array(WINDOW)
  /** The mask of the samples that show a face. */
  faces = 0
  /** The mask of those that show a line or a point. */
  strokes = 0
  /** Whether the samples have more than one owner. Most cells have one, and so no edge to look for. */
  mixed = false
  /** Empty until a character is chosen. */
  text = ''
  ink = 0

  /** `first` is the cell's top left sample. At the picture's border, the window repeats the cell's own last samples. */
  moveTo(samples: Target, first: number, { columns, rows }: Cells, column: number, row: number): void {
    const { window } = this
    const { owner, width } = samples
    const { kind } = samples.primitives
    const lastColumn = column < columns - 1 ? ACROSS : ACROSS - 1
    const lastRow = row < rows - 1 ? DOWN : DOWN - 1
    let faces = 0
    let strokes = 0
    let differences = 0
    const corner = owner[first]
    for (let y = 0, bit = 0; y <= DOWN; y++) {
      const left = first + (y < DOWN ? y : lastRow) * width
      for (let x = 0; x <= ACROSS; x++, bit++) {
        const shown = owner[(window[bit] = left + (x < ACROSS ? x : lastColumn))]
        differences |= shown ^ corner
        if (shown < 0) continue
        if (kind[shown] === FACE) faces |= 1 << bit
        else strokes |= 1 << bit
      }
    }
    this.samples = samples
    this.column = column
    this.row = row
    this.faces = faces
    this.strokes = strokes
    this.mixed = differences !== 0
    this.text = ''
  }
}
