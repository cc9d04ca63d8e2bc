import { luma, type Rgba } from '../../color/color.ts'
import type { Frame } from '../../pipeline/frame.ts'
import { Projector } from '../../pipeline/projector.ts'
import { premultiply } from '../../raster/pixel.ts'
import { Rasterizer, type RasterOptions } from '../../raster/rasterizer.ts'
import { Cells } from './cells.ts'
import { checkAsciiOptions } from './check-options.ts'
import { isWide, printable, SPACE, splitCharacters } from '../../raster/characters.ts'
import { Labels } from './labels.ts'
import { MODES } from './modes/catalogue.ts'
import { isStroke } from './modes/mode.ts'
import type { AsciiOptions } from './options.ts'
import { stipple } from './stipple.ts'
import type { Tone } from './tone.ts'

export const isDark = (color: Rgba): boolean => luma(color[0], color[1], color[2]) < 0.5

/** Turns frames into cells, for a page, a string or a terminal. Keep one for each view. */
export class Typesetter {
  readonly tone: Tone = { ramp: [], darkPaper: true, color: false, dither: false }
  private readonly cells = new Cells()
  private readonly projector = new Projector()
  private readonly samples = new Rasterizer()
  private readonly labels = new Labels()
  private readonly raster: RasterOptions = {
    width: 0,
    height: 0,
    antialias: false,
    glyphs: true,
    writeText: (face) => this.labels.write(this.samples, face, this.mode),
  }
  private mode = MODES.shade()
  private paper: AsciiOptions['paper']

  /** Checks the options, and uses them from now on. */
  configure(options: AsciiOptions): this {
    const { tone } = this
    this.mode = MODES[checkAsciiOptions(options).mode ?? 'shade']()
    this.paper = options.paper
    tone.ramp = splitCharacters(options.charset ?? this.mode.charset)
    tone.color = options.color ?? false
    tone.dither = options.dither ?? this.mode.dithers ?? false
    return this
  }

  /** `pageInk` is the colour of the text around, if known. The result is valid until the next call. */
  set(frame: Frame, columns: number, rows: number, pageInk?: Rgba): Cells {
    const { cells, samples, mode, tone, raster, paper } = this
    const { background } = frame
    if (paper && paper !== 'auto') tone.darkPaper = paper === 'dark'
    else tone.darkPaper = background[3] >= 0.5 ? isDark(background) : !pageInk || !isDark(pageInk)
    raster.width = columns * mode.across
    raster.height = rows * mode.down
    raster.background = background
    this.labels.clear()
    const primitives = this.projector.project(frame)
    if (frame.width * frame.height === 0) primitives.count = 0
    samples.draw(frame, primitives, raster)
    this.clearPaper()
    mode.begin?.(samples, tone)
    cells.reset(columns, rows)
    const { text } = cells
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        const first = row * mode.down * samples.width + column * mode.across
        mode.write(samples, first, cells, column, row, tone)
        // A label's character must not be lost in the second half of a wide one.
        if (this.applyGlyph(first, cell) < 0 && column > 0 && isWide(text[cell - 1])) text[cell - 1] = ' '
        if (column > 0 && isWide(text[cell - 1])) {
          text[cell] = ''
          cells.ink[cell] = cells.ink[cell - 1]
        } else if (column === columns - 1 && isWide(text[cell])) text[cell] = ' '
      }
    }
    stipple(samples, cells, mode, tone)
    return cells
  }

  /**
   * The faces of a material whose glyph is a space are bare paper, which leaves lines and whatever is see-through to show on it.
   * In a mode that can paint paper, the faces keep their colour.
   */
  private clearPaper(): void {
    const { color, owner, primitives, frame } = this.samples
    const glyphs = this.samples.glyph as Int32Array
    const painted = this.mode.paintsPaper && this.tone.color
    for (let at = glyphs.indexOf(SPACE); at >= 0 && at < glyphs.length; at++) {
      if (glyphs[at] !== SPACE || owner[at] < 0) continue
      const { glyph, shader } = frame.items[primitives.item[owner[at]]].surface
      if (shader) continue
      glyphs[at] = 0
      if (painted || glyph !== SPACE) continue
      // Its lines lie on the paper itself, so a faint one takes little ink whatever the colour behind it.
      if (!isStroke(this.samples, at)) owner[at] = -1
      color[at] = owner[at] < 0 ? 0 : premultiply(primitives.color[owner[at]])
    }
  }

  /** A label's, a shader's or a material's own character takes the place of the mode's. Returns the sample's `glyph`. */
  private applyGlyph(first: number, cell: number): number {
    const { cells, samples, labels, mode } = this
    const { color, width } = samples
    const glyphs = samples.glyph as Int32Array
    let at = first + (mode.down >> 1) * width + (mode.across >> 1)
    // A thin line or a small point may miss the centre.
    for (let i = 0; !glyphs[at] && samples.owner[at] < 0 && cells.ink[cell] && i < mode.across * mode.down; i++)
      at = first + ((i / mode.across) | 0) * width + (i % mode.across)
    const glyph = glyphs[at]
    if (!glyph) return 0
    cells.text[cell] = glyph < 0 ? labels.characters[-1 - glyph] : printable(String.fromCodePoint(glyph))
    cells.ink[cell] = glyph < 0 ? labels.colors[-1 - glyph] : color[at]
    if (glyph > 0) cells.fill[cell] = 0
    return glyph
  }
}
