import { integerIn } from '../../errors/checks.ts'
import type { MODES } from './modes/catalogue.ts'

export interface AsciiOptions {
  /**
   * `fine` shades faces and fits characters to the shapes of outlines and lines, and is the one to try first.
   * `shade` picks each character by brightness; `edges` draws outlines, creases and lines with `/ \ | _ -`; `blocks` gives each
   * cell an upper and a lower colour; `braille` gives it 2 × 4 dots. Default: `shade`.
   */
  mode?: keyof typeof MODES
  /** The characters that faces are shaded with, from the least ink to the most. Not for `braille`. Default: the mode's own. */
  charset?: string
  /** Gives each cell its colour in the scene. Otherwise the text takes the colour of the page's. Default: false. */
  color?: boolean
  /** Cells across, up to 2,000; the font is sized to fit. Default: as many as fit at `fontSize`. */
  columns?: number
  /** CSS pixels, from 2 to 1,000. `columns` overrides it. Default: 12. */
  fontSize?: number
  /** A CSS font family, for a page. Default: that of the page's `<pre>` elements. */
  fontFamily?: string
  /** Mixes neighbouring shades in a fixed pattern, which hides the steps between them. Default: only for `braille`. */
  dither?: boolean
  /**
   * What the text is read on. On `dark` paper bright faces get the most ink, on `light` paper dark ones do. Default: `auto`,
   * which goes by `background`, or else by the page's text colour, or else is `dark`.
   */
  paper?: 'auto' | 'dark' | 'light'
}

export const MOST_CELLS_ACROSS = 2000
export const cellCount = integerIn(1, MOST_CELLS_ACROSS)

export const ASCII_OPTION_NAMES = [
  'mode',
  'charset',
  'color',
  'columns',
  'fontSize',
  'fontFamily',
  'dither',
  'paper',
] as const
