import { ACROSS, BEYOND, DOWN, WINDOW, WINDOW_ACROSS } from './cell-view.ts'
import { lineGlyph } from './line-glyph.ts'

/** With this much ink, out of 255, a border is drawn by its mass, as a thin line would look frayed beside it. */
export const HEAVY = 170

/** A way in which ink can lie in a window, and the characters that look like it. */
export interface Shape {
  mask: number
  /** The character that follows its border, or none if that is left to a neighbour. */
  line: string
  /** The character that has its mass, or none if it is nearly all of the cell or nearly nothing. */
  solid: string
}

const TURNS = 48
/** In cells' widths, as are the offsets. */
const OFFSET_STEP = 0.04
const BAR = 0.45

/** A scene shows the same few thousand masks over and over. Noise could show millions, so the list is then begun anew. */
const MOST_FITS = 20_000
const fits = /* @__PURE__ */ new Map<number, Shape>()
let shapes: Shape[] | undefined

/** The shape that differs from a mask in the fewest samples. */
export function fitShape(mask: number): Shape {
  let shape = fits.get(mask)
  if (shape) return shape
  if (fits.size >= MOST_FITS) fits.clear()
  fits.set(mask, (shape = findNearest(mask, (shapes ??= listShapes()))))
  return shape
}

function findNearest(mask: number, shapes: Shape[]): Shape {
  let best = shapes[0]
  let fewest = WINDOW
  for (let i = 0; i < shapes.length && fewest; i++) {
    const misses = countBits(shapes[i].mask ^ mask)
    if (misses >= fewest) continue
    fewest = misses
    best = shapes[i]
  }
  return best
}

export function countBits(bits: number): number {
  const pairs = bits - ((bits >> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24
}

/** Straight edges and thin bars, at every angle and place. Those that cover the same samples are averaged into one. */
function listShapes(): Shape[] {
  const sums = new Map<number, { x: number; y: number; offset: number; count: number; bar: boolean }>()
  for (const width of [Infinity, BAR]) {
    const bar = width === BAR
    for (let turn = 0; turn < (bar ? TURNS / 2 : TURNS); turn++) {
      const [x, y] = [Math.cos, Math.sin].map((wave) => wave((turn / TURNS) * 2 * Math.PI))
      for (let offset = -1.4; offset < 1.4; offset += OFFSET_STEP) {
        const mask = maskOf(x, y, bar ? offset - BAR / 2 : offset, width)
        const sum = sums.get(mask) ?? { x: 0, y: 0, offset: 0, count: 0, bar }
        if (sum.bar !== bar) continue
        // A bar has no front, so one that faces the other way is the same bar.
        const sign = bar && x * sum.x + y * sum.y < 0 ? -1 : 1
        sums.set(mask, {
          x: sum.x + x * sign,
          y: sum.y + y * sign,
          offset: sum.offset + offset * sign,
          count: sum.count + 1,
          bar,
        })
      }
    }
  }
  return Array.from(sums, ([mask, sum]) => {
    const length = Math.hypot(sum.x, sum.y)
    const [x, y, offset] = [sum.x / length, sum.y / length, sum.offset / sum.count]
    const whole = countBits(mask) % WINDOW === 0
    // A cell is twice as tall as it is wide, and its window's centre lies half a sample below its own.
    const down = 0.5 + 0.5 / DOWN + (y * offset) / 2
    const glyph = whole ? '' : lineGlyph(0.5 + x * offset, down, -x / y / 2)
    // A dash would hang half a cell below a border at the very top.
    const line = glyph === '-' && down < 0.25 ? "'" : glyph
    return { mask, line, solid: sum.bar ? line : solidGlyph(x, y, countBits(mask & ~BEYOND) / (ACROSS * DOWN)) }
  })
}

/** The samples that lie from `offset` to `offset + width` past the window's centre, along the unit vector `x`, `y`. */
function maskOf(x: number, y: number, offset: number, width: number): number {
  let mask = 0
  for (let bit = 0; bit < WINDOW; bit++) {
    const [column, row] = [bit % WINDOW_ACROSS, Math.floor(bit / WINDOW_ACROSS)]
    const past = (x * (column - ACROSS / 2) + y * (row - DOWN / 2)) / ACROSS - offset
    if (past >= 0 && past < width) mask |= 1 << bit
  }
  return mask
}

/** By the side that the ink is on, clockwise from the right in twelfths of a turn: the characters for a rising share of it. */
const SOLIDS = [' |||', ' ./d', '_.ad', '__ow', '_.ab', ' .\\b', ' |||', " '/P", '\'"*P', '\'""*', '`"*Y', ' `\\Y']

function solidGlyph(x: number, y: number, share: number): string {
  const side = Math.round((Math.atan2(y, x) / Math.PI) * 6 + 12) % 12
  return SOLIDS[side][Math.floor((share - 0.1) / 0.17)]?.trim() ?? ''
}
