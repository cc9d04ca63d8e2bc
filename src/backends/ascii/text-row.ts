import { pin } from '../shield.ts'
import { appendSpan } from './append-span.ts'
import type { Cells } from './cells.ts'
import { SAME_WIDTH, type FontGauge } from './font-gauge.ts'

/** Browsers lay boxes out in 64ths of a pixel. Rounding each run's ends to those keeps errors from adding up along a row. */
const snap = (length: number) => Math.round(length * 64) / 64

/** What a character must be padded by to fill its cell, or its two cells. */
function spacingAt({ text }: Cells, cell: number, cellWidth: number, gauge: FontGauge): number {
  const width = gauge.widthOf(text[cell])
  return width && cellWidth * (text[cell + 1] === '' ? 2 : 1) - width
}

const repeats = ({ text }: Cells, cell: number) => !text[cell] || text[cell] === text[cell - 1]

/** One row of the `<pre>`. Characters from a fallback font are wider or narrower, so each run of equal width gets its own box. */
export class TextRow {
  readonly element: HTMLElement
  private readonly runs: { box: HTMLElement; text: Text; width: number; spacing: number }[] = []
  private text = ''
  private background = ''

  constructor(pre: HTMLElement) {
    this.element = appendSpan(pre, { display: 'block', contain: 'size layout' })
  }

  /** `ending` follows the row's characters, so that the text of the whole `<pre>` has its line feeds. */
  write(cells: Cells, row: number, cellWidth: number, gauge: FontGauge, ending: string): void {
    const first = row * cells.columns
    const end = first + cells.columns
    const text = cells.slice(first, end)
    if (text === this.text) return
    if (!this.text) this.element.append(ending)
    this.text = text
    let count = 0
    for (let from = first, to: number; from < end; from = to) {
      const spacing = spacingAt(cells, from, cellWidth, gauge)
      to = gauge.even ? end : from + 1
      while (
        to < end &&
        (repeats(cells, to) || Math.abs(spacingAt(cells, to, cellWidth, gauge) - spacing) < SAME_WIDTH)
      )
        to++
      const width = snap((to - first) * cellWidth) - snap((from - first) * cellWidth)
      const run = (this.runs[count++] ??= this.createRun())
      run.text.data = to - from === cells.columns ? text : cells.slice(from, to)
      if (width !== run.width) pin(run.box, 'width', `${(run.width = width)}px`)
      if (spacing !== run.spacing) pin(run.box, 'letter-spacing', `${(run.spacing = spacing)}px`)
    }
    while (this.runs.length > count) this.runs.pop()?.box.remove()
  }

  paint(background: string): void {
    if (background !== this.background) pin(this.element, 'background-image', (this.background = background))
  }

  private createRun(): TextRow['runs'][number] {
    const { element } = this
    const ending = element.lastChild
    const box = element.insertBefore(appendSpan(element, { display: 'inline-block', verticalAlign: 'top' }), ending)
    return { box, text: box.appendChild(element.ownerDocument.createTextNode('')), width: 0, spacing: 0 }
  }
}
