import { parseCssColor } from '../../color/parse-css-color.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { Backend, BackendHost, BackendSettings, Output } from '../backend.ts'
import { AS_THE_PAGE_SAYS, pin, pinAll, shield } from '../shield.ts'
import { FontGauge } from './font-gauge.ts'
import { fitGrid, type Grid } from './grid.ts'
import type { AsciiOptions } from './options.ts'
import { coloredRowStyle, rowBackground } from './row-colors.ts'
import { TextRow } from './text-row.ts'
import { isDark, Typesetter } from './typesetter.ts'

/** Draws with real, selectable characters in a `<pre>`. */
export const asciiBackend: Backend = { name: 'ascii', create: (host) => new AsciiOutput(host) }

const NO_OPTIONS: AsciiOptions = {}

/** What makes a grid of characters, in any language, once every property has been reset. */
export const PRE_STYLE = {
  overflow: 'hidden',
  whiteSpace: 'pre',
  direction: 'ltr',
  unicodeBidi: 'bidi-override',
  fontKerning: 'none',
  fontVariantLigatures: 'none',
  textRendering: 'geometricPrecision',
  textSizeAdjust: 'none',
  printColorAdjust: 'exact',
} as const

class AsciiOutput implements Output {
  readonly element: HTMLPreElement
  private readonly typesetter = new Typesetter()
  private readonly gauge: FontGauge
  private readonly rows: TextRow[] = []
  /** Null when it must be fitted anew. */
  private grid: Grid | null = null
  private options: AsciiOptions | null = null
  private width = 0
  private height = 0

  constructor(host: BackendHost) {
    this.element = shield(host.document.createElement('pre'))
    pinAll(this.element, { ...PRE_STYLE, contain: 'strict' })
    this.element.translate = false
    this.gauge = new FontGauge(this.element, (font) => {
      if (font) this.grid = null
      host.invalidate()
    })
  }

  draw(frame: Frame, settings: BackendSettings): void {
    const options = settings.ascii ?? NO_OPTIONS
    const { element, typesetter, gauge, rows } = this
    if (options !== this.options) typesetter.configure(options)
    if (options !== this.options || frame.width !== this.width || frame.height !== this.height) this.grid = null
    const { columns } = (this.grid ??= this.layOut(frame, options))

    const around = element.parentElement && element.ownerDocument.defaultView?.getComputedStyle(element.parentElement)
    const pageInk = parseCssColor(around?.color ?? '')
    const cells = typesetter.set(frame, columns, rows.length, pageInk)
    const [red, green, blue, alpha] = frame.background
    pin(element, 'background-color', `rgba(${red * 255}, ${green * 255}, ${blue * 255}, ${alpha})`)
    // The page's text colour may be lost on a background of our own.
    const lost = alpha >= 0.5 && (!pageInk || isDark(pageInk) === isDark(frame.background))
    const ink = lost ? (isDark(frame.background) ? 'white' : 'black') : 'inherit'
    pin(element, 'color', ink)

    gauge.learn(cells.text)
    for (let row = 0; row < rows.length; row++) {
      rows[row].write(cells, row, frame.width / columns, gauge, row < rows.length - 1 ? '\n' : '')
      if (options.color) rows[row].paint(rowBackground(cells, row, options.mode === 'blocks'))
    }
  }

  dispose(): void {
    this.gauge.dispose()
  }

  private layOut({ width, height }: Frame, options: AsciiOptions): Grid {
    const { element, rows } = this
    this.options = options
    this.width = width
    this.height = height
    pin(element, 'font-family', options.fontFamily ?? AS_THE_PAGE_SAYS)
    // A rule such as `* { font-family: Inter }` reaches a <pre> without being meant for one.
    if (!options.fontFamily && !this.gauge.isMonospaced()) pin(element, 'font-family', 'monospace')
    // Thin strokes would show little of their colour.
    pin(element, 'font-weight', options.color ? 'bold' : 'normal')
    const grid = fitGrid(width, height, options, this.gauge.remeasure())
    pinAll(element, { fontSize: `${grid.fontSize}px`, lineHeight: `${height / grid.rows}px` })
    while (rows.length > 0) rows.pop()?.element.remove()
    const topOf = (row: number) => Math.round((row * height) / grid.rows)
    for (let row = 0; row < grid.rows; row++) {
      rows[row] = new TextRow(element)
      pin(rows[row].element, 'height', `${topOf(row + 1) - topOf(row)}px`)
      if (options.color) pinAll(rows[row].element, coloredRowStyle(options.mode === 'blocks'))
    }
    return grid
  }
}
