import { POINT } from '../../../../pipeline/primitives.ts'
import { mix, OPAQUE, premultiply } from '../../../../raster/pixel.ts'
import type { Cells } from '../../cells.ts'
import { rampAt, type Tone } from '../../tone.ts'
import { ACROSS, BEYOND, CENTER, DOWN, WINDOW, type CellView } from './cell-view.ts'
import type { Exposure } from './exposure.ts'
import { lineGlyph } from './line-glyph.ts'

/** In cells. A stroke wider than this is an area. */
const BROAD = 1.5
/** Shares of full strength. A stroke that is see-through or in fog fades below the first, and is gone below the second. */
const FAINT = 0.45
const UNSEEN = 0.04

/** Whether a stroke ends in this cell with nothing drawn before it. One so short may only graze every cell that it is in. */
export function isLastChance({ strokes, faces, column, row }: CellView, { ink, columns }: Cells): boolean {
  const above = (row - 1) * columns + column
  return !(strokes & BEYOND || faces || ink[above + columns - 1] || ink[above - 1] || ink[above] || ink[above + 1])
}

/** Lines and points know their own place and slope. The nearest that does more than graze the cell speaks for it. */
export function traceStroke(view: CellView, exposure: Exposure, tone: Tone, lastChance: boolean): void {
  const { samples, window, strokes } = view
  const { distance, color } = samples.primitives
  for (let bit = 0, last = -1, best = -1; bit < WINDOW; bit++) {
    const stroke = samples.owner[window[bit]]
    if (!(strokes & (1 << bit)) || stroke === last || (best >= 0 && distance[stroke] >= distance[best])) continue
    last = stroke
    const paint = color[stroke]
    const strength = (samples.frame.view.fog ? exposure.fromPaper(premultiply(paint)) : paint >>> 24) / 255
    const text = strength > UNSEEN && (glyphOf(stroke, view, tone) || (lastChance && '.'))
    if (!text) continue
    best = stroke
    view.text = text
    view.ink = mix(0, exposure.legible(paint | OPAQUE), (Math.min(1, Math.sqrt(strength / FAINT)) * 256) | 0)
  }
}

function glyphOf(stroke: number, { samples, window, column, row }: CellView, tone: Tone): string {
  const { kind, start, corners, radius } = samples.primitives
  const perX = samples.scaleX / ACROSS
  const perY = samples.scaleY / DOWN
  const size = radius[stroke] * perX * 2
  if (size > BROAD && samples.owner[window[CENTER]] === stroke) return rampAt(255, column, row, tone)
  const from = start[stroke] * 3
  const to = start[stroke + 1] * 3 - 3
  const x = corners[from] * perX - column
  const y = corners[from + 1] * perY - row
  if (kind[stroke] !== POINT) {
    return lineGlyph(x, y, ((corners[to + 1] - corners[from + 1]) * perY) / ((corners[to] - corners[from]) * perX))
  }
  if (x < 0 || x >= 1 || y < 0 || y >= 1) return ''
  return size > 0.8 ? 'o' : size > 0.5 ? '*' : y < 0.45 ? "'" : '.'
}
