import { readColor, TRANSPARENT, type Color } from '../../color/color.ts'
import { integerIn } from '../../errors/checks.ts'
import { clamp } from '../../geometry/vector.ts'
import { printable, SPACE } from '../characters.ts'

/** What one cell holds. */
export interface Texel {
  /** One character. */
  glyph: string
  /** Straight RGBA in 0–1. */
  readonly color: [number, number, number, number]
  /** From 0 at the near plane to 1 at the far one. */
  depth: number
}

export interface CanvasTextOptions {
  /** Where the top left cell goes, in the context's units. Default: 0. */
  x?: number
  /** Default: 0. */
  y?: number
  /** The distance from one column to the next. Default: the width of a character in the context's font. */
  cellWidth?: number
  /** The distance from one row to the next. Default: twice `cellWidth`. */
  cellHeight?: number
}

const side = integerIn(1, 4096)

/** Makes an empty grid, up to 4,096 cells each way, for `drawArrays` and `drawElements`. */
export const createRenderBuffer = (width: number, height: number): RenderBuffer => new RenderBuffer(width, height)

/** A grid of cells, row by row from the top, each with a character, a colour and a depth. */
export class RenderBuffer {
  readonly width: number
  readonly height: number
  /** A code point a cell. */
  readonly glyphs: Uint32Array
  /** Straight RGBA in 0–1, four numbers a cell. */
  readonly colors: Float32Array
  /** From 0 at the near plane to 1 at the far one. */
  readonly depths: Float32Array
  private readonly texel: Texel = { glyph: ' ', color: [0.5, 0, 0, 0], depth: 0.5 }

  constructor(width: number, height: number) {
    this.width = side('createRenderBuffer', 'width', width)
    this.height = side('createRenderBuffer', 'height', height)
    this.glyphs = new Uint32Array(width * height)
    this.colors = new Float32Array(width * height * 4)
    this.depths = new Float32Array(width * height)
    this.clear()
  }

  /** Gives every cell a space, the far depth, and a colour that is by default transparent. */
  clear(color?: Color): void {
    const rgba = color == null ? TRANSPARENT : readColor('clear', 'color', color)
    this.glyphs.fill(SPACE)
    this.depths.fill(1)
    for (let i = 0; i < this.colors.length; i++) this.colors[i] = rgba[i & 3]
  }

  /** The cell at `u`, `v`: 0–1 from the top left, and held to the edges. The next call reuses the result. */
  sample(u: number, v: number): Readonly<Texel> {
    const { width, height, texel } = this
    const cell =
      clamp(Math.floor(v * height) || 0, 0, height - 1) * width + clamp(Math.floor(u * width) || 0, 0, width - 1)
    texel.glyph = String.fromCodePoint(this.glyphs[cell])
    texel.depth = this.depths[cell]
    for (let i = 0; i < 4; i++) texel.color[i] = this.colors[cell * 4 + i]
    return texel
  }

  /** The characters, with a line feed between rows. Control characters are replaced. */
  toString(): string {
    const rowAt = (row: number) => this.glyphs.subarray(row * this.width, (row + 1) * this.width)
    return Array.from({ length: this.height }, (_, row) => Array.from(rowAt(row), characterOf).join('')).join('\n')
  }

  /** Writes each character, in its colour, in the middle of its cell. It uses the context's font, and clears nothing. */
  drawToCanvas(
    context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    options: CanvasTextOptions = {},
  ): void {
    const { x = 0, y = 0, cellWidth = context.measureText('0').width, cellHeight = cellWidth * 2 } = options
    const { width, glyphs, colors } = this
    context.save()
    context.textAlign = 'center'
    context.textBaseline = 'middle'
    for (let cell = 0; cell < glyphs.length; cell++) {
      if (glyphs[cell] === SPACE) continue
      const at = cell * 4
      context.fillStyle = `rgba(${colors[at] * 255}, ${colors[at + 1] * 255}, ${colors[at + 2] * 255}, ${colors[at + 3]})`
      const column = cell % width
      const row = (cell - column) / width
      context.fillText(characterOf(glyphs[cell]), x + (column + 0.5) * cellWidth, y + (row + 0.5) * cellHeight)
    }
    context.restore()
  }
}

const characterOf = (codePoint: number) => printable(String.fromCodePoint(codePoint))
