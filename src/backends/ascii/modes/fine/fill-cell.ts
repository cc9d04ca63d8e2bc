import { contrasts } from '../../../../raster/pixel.ts'
import { rampAt, type Tone } from '../../tone.ts'
import { ACROSS, CENTER, WINDOW, WINDOW_ACROSS, type CellView } from './cell-view.ts'
import { MOST_GAIN, type Exposure } from './exposure.ts'
import { countBits, fitShape, HEAVY } from './shapes.ts'

/** A step in ink, out of 255, that is drawn as a shape although no edge of the geometry runs there. */
const SHARP_STEP = 120
/** Out of 255: what lies nearer than this to the paper's colour, as in deep fog, is left blank. */
const UNSEEN = 4

const CORNERS = [0, ACROSS, WINDOW - WINDOW_ACROSS, WINDOW - 1]

/** Shades a cell that is mostly covered. It goes by one sample, as a mean would blur the step from one face to the next. */
export function fillCell(view: CellView, exposure: Exposure, tone: Tone): void {
  const { faces, strokes } = view
  if (countBits(faces) * 2 < WINDOW - countBits(strokes)) return
  const paint = view.samples.color[view.window[faces & (1 << CENTER) ? CENTER : 31 - Math.clz32(faces)]]
  const ink = exposure.inkFor(paint)
  if (!strokes) traceStep(view, exposure, paint, ink)
  if (view.text || (ink < UNSEEN * MOST_GAIN && exposure.fromPaper(paint) < UNSEEN)) return
  view.text = rampAt(ink, view.column, view.row, tone)
  view.ink = exposure.legible(paint)
}

/** Where the tone has a sharp step, as in a picture or at a shadow's rim, each sample is pushed to one side of it or the other. */
function traceStep(view: CellView, exposure: Exposure, paint: number, own: number): void {
  const { faces, window } = view
  const { color } = view.samples
  let inkiest = paint
  let high = own
  let low = own
  for (let i = 0; i < CORNERS.length; i++) {
    const other = color[window[CORNERS[i]]]
    if (other === paint || !(faces & (1 << CORNERS[i])) || !contrasts(other, paint)) continue
    const ink = exposure.inkFor(other)
    if (ink > high) inkiest = other
    high = Math.max(high, ink)
    low = Math.min(low, ink)
  }
  if (high - low < SHARP_STEP) return
  let mask = 0
  for (let bit = 0; bit < WINDOW; bit++) {
    if (faces & (1 << bit) && exposure.inkFor(color[window[bit]]) * 2 > high + low) mask |= 1 << bit
  }
  const shape = fitShape(mask)
  view.text = high > HEAVY ? shape.solid : shape.line
  view.ink = exposure.legible(inkiest)
}
