import type { Rgba } from '../../../src/color/color.ts'
import { colorOf, foldAt, sectionOf, toneOf, type Cloth, type Section } from './cloth.ts'

/** Entries in the table of colours: enough that neighbours differ by less than one step in 255. */
const TONES = 1024
/** Pixels this near share a column, in parts of a CSS pixel. */
const COLUMNS_PER_PIXEL = 4

/** The fold that a column of pixels has reached, and the one above it. */
interface Column {
  section: Section
  above: Section
}

/** Shades the cloth in JavaScript. Pixels come row by row, so each column keeps its section until it leaves that fold. */
export class SilkPixels {
  private readonly colors: number[]
  private columns: (Column | undefined)[] | null = null

  constructor(palette: readonly Rgba[]) {
    this.colors = Array.from({ length: TONES + 1 }, (_, i) => colorOf(i / TONES, palette, [])).flat()
  }

  /** Call it when the cloth has moved. */
  forget(): void {
    this.columns = null
  }

  /** Writes the colour at CSS pixels from the top left to `out`. */
  shade(cloth: Cloth, left: number, top: number, out: number[]): void {
    const y = (top - cloth.halfView[1]) / cloth.unit
    const reach = 0.75 / cloth.unit
    const { section, above } = this.columnAt(cloth, left, y + reach)
    let tone = toneOf(cloth, section, y)
    // A pixel that an edge runs through takes from both sides.
    const share = (y + reach - section.top) / (2 * reach)
    if (share < 1) tone = tone * share + toneOf(cloth, above, y) * (1 - share)
    const noise = speckle(left | 0, top | 0)
    const from = Math.round(Math.max(0, Math.min(1, tone + cloth.grain * noise)) * TONES) * 3
    // Noise of one step in 255 hides the steps of a slow gradient.
    for (let channel = 0; channel < 3; channel++) out[channel] = this.colors[from + channel] + noise / 255
  }

  private columnAt(cloth: Cloth, left: number, y: number): Column {
    const columns = (this.columns ??= new Array<Column>(Math.ceil(cloth.halfView[0] * 2 * COLUMNS_PER_PIXEL) + 1))
    const index = Math.round(left * COLUMNS_PER_PIXEL)
    const known = columns[index]
    if (known && y >= known.section.top && y < known.section.top + known.section.width) return known
    const x = (index / COLUMNS_PER_PIXEL - cloth.halfView[0]) / cloth.unit
    const fold = foldAt(cloth, x, y)
    return (columns[index] = { section: sectionOf(cloth, fold, x), above: sectionOf(cloth, fold - 1, x) })
  }
}

/** From −0.5 to 0.5, with no pattern, for a pixel's column and row. */
function speckle(column: number, row: number): number {
  let bits = Math.imul(column, 0x9e3779b1) ^ Math.imul(row, 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d)
  bits = Math.imul(bits ^ (bits >>> 12), 0x297a2d39)
  return (bits >>> 8) / 2 ** 24 - 0.5
}
