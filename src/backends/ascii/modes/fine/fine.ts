import type { Target } from '../../../../raster/target.ts'
import type { Cells } from '../../cells.ts'
import type { Tone } from '../../tone.ts'
import type { Mode } from '../mode.ts'
import { ACROSS, CellView, DOWN } from './cell-view.ts'
import { Exposure } from './exposure.ts'
import { fillCell } from './fill-cell.ts'
import { traceEdge } from './trace-edge.ts'
import { isLastChance, traceStroke } from './trace-stroke.ts'

/** Gives lines, outlines and creases the character that has their shape, and shades the faces between them. */
export class Fine implements Mode {
  readonly across = ACROSS
  readonly down = DOWN
  /** It has no character that runs in one direction, which would pass for a line. */
  readonly charset = '.:;+xo8&@'
  private readonly exposure = new Exposure()
  private readonly view = new CellView()

  begin(samples: Target, tone: Tone): void {
    this.exposure.measure(samples, tone)
  }

  write(samples: Target, first: number, cells: Cells, column: number, row: number, tone: Tone): void {
    const { view, exposure } = this
    view.moveTo(samples, first, cells, column, row)
    if (view.strokes) traceStroke(view, exposure, tone, isLastChance(view, cells))
    else if (view.mixed) traceEdge(view, exposure)
    if (view.faces && !view.text) fillCell(view, exposure, tone)
    const cell = row * cells.columns + column
    cells.text[cell] = view.text || ' '
    cells.ink[cell] = view.text ? view.ink : 0
  }
}
