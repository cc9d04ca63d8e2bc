import { toHex, unpremultiply } from '../../raster/pixel.ts'
import type { Cells } from './cells.ts'
import { FULL_BLOCK, LOWER_HALF, UPPER_HALF } from './modes/blocks.ts'

// A row is coloured by a gradient that shows through its characters. That costs a fraction of an element for each colour,
// and unlike an image it needs no URL, which a Content Security Policy might refuse.

/** A gradient with more sharp steps than this paints slowly, as each pixel searches through them. */
const MOST_STEPS = 64

// To WebKit the prefixed clip is a property of its own, which `all: unset` has reset and which would win.
const THROUGH_TEXT = { backgroundClip: 'text', webkitBackgroundClip: 'text', webkitTextFillColor: 'transparent' }
/** An underscore may lie just below its row, where it would get no colour, so the row's box reaches that far. */
const WITH_DESCENDERS = { ...THROUGH_TEXT, boxSizing: 'content-box', paddingBottom: '0.25em', marginBottom: '-0.25em' }

/** Fonts leave gaps around block characters, so their two halves are painted behind them, as terminals do. */
const WITH_HALVES = {
  ...THROUGH_TEXT,
  // WebKit drops the settings of layers that have no image yet, and does not bring them back when the images come.
  backgroundImage: 'none, none, none',
  backgroundClip: 'text, border-box, border-box',
  webkitBackgroundClip: 'text, border-box, border-box',
  backgroundSize: '100% 100%, 100% calc(50% + 0.5px), 100% 50%',
  backgroundPosition: '0 0, 0 0, 0 100%',
  backgroundRepeat: 'no-repeat',
}

/** The style of a row that `rowBackground` colours. */
export const coloredRowStyle = (blocks: boolean): Record<string, string> => (blocks ? WITH_HALVES : WITH_DESCENDERS)

/** The `background-image` of a row. */
export function rowBackground(cells: Cells, row: number, blocks: boolean): string {
  const { text, ink, fill, columns } = cells
  const first = row * columns
  if (!blocks) {
    let changes = 0
    for (let cell = first + 1; cell < first + columns; cell++) if (ink[cell] && ink[cell] !== ink[cell - 1]) changes++
    return changes > MOST_STEPS
      ? evenGradient(ink, first, columns)
      : gradient(first, columns, (cell) => ink[cell] || null)
  }
  const half = (glyph: string) => (cell: number) =>
    text[cell] === glyph || text[cell] === FULL_BLOCK ? ink[cell] : fill[cell]
  const isBlock = (cell: number) => text[cell] === UPPER_HALF || text[cell] === LOWER_HALF || text[cell] === FULL_BLOCK
  const letters = (cell: number) => (isBlock(cell) ? 0 : ink[cell])
  return [letters, half(UPPER_HALF), half(LOWER_HALF)].map((colorOf) => gradient(first, columns, colorOf)).join()
}

/** `colorOf` gives `null` for a cell whose colour does not matter. */
function gradient(first: number, columns: number, colorOf: (cell: number) => number | null): string {
  let stops = ''
  let color = colorOf(first) ?? 0
  for (let column = 1; column < columns; column++) {
    const next = colorOf(first + column) ?? color
    if (next === color) continue
    stops += `,${toCss(color)} 0 ${Math.round((column * 1e4) / columns) / 100}%`
    color = next
  }
  return `linear-gradient(90deg${stops},${toCss(color)} 0 100%)`
}

/** One stop at the centre of each cell, and one past each end. Even stops need no search, but colours run between cells. */
function evenGradient(ink: Int32Array, first: number, columns: number): string {
  let color = ink[first]
  let stops = `${toCss(color)} ${-50 / columns}%`
  for (let cell = first; cell < first + columns; cell++)
    stops += `,${toCss((color = ink[cell] || ink[cell + 1] || color))}`
  return `linear-gradient(90deg,${stops},${toCss(color)} ${100 + 50 / columns}%)`
}

const toCss = (color: number) => toHex(unpremultiply(color))
