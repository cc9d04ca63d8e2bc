import type { Picture, SvgElement } from '../../src/scene/picture.ts'
import type { TextBlock } from '../text/text-block.ts'
import { contextFor, LAYOUT_SIZE, type Font } from './font.ts'

export type Direction = 'ltr' | 'rtl'

/** Ems from the middle of a line down to its baseline. */
const BASELINE = 0.35
/** Ems around the text, for accents and italics that overhang it. */
export const MARGIN = 0.25
const LONGEST_SIDE = 4096
/** SVG anchors text by where it starts, not by its side. */
const ANCHORS = {
  ltr: { left: 'start', center: 'middle', right: 'end' },
  rtl: { left: 'end', center: 'middle', right: 'start' },
}

/** White text, for a material to tint. `resolution` is the bitmap's pixels to an em. */
export function labelPicture(
  { text, lineHeight, align, left }: TextBlock,
  font: Font,
  direction: Direction,
  resolution: number,
): Picture {
  const lines = text.replace(/\t/g, '    ').split('\n')
  const margin = MARGIN * LAYOUT_SIZE
  const textWidth = measure(lines, font)
  const width = textWidth + margin * 2
  const height = lines.length * lineHeight * LAYOUT_SIZE + margin * 2
  const x = margin + textWidth * left
  const baselineOf = (line: number) => margin + ((line + 0.5) * lineHeight + BASELINE) * LAYOUT_SIZE
  let bitmap: ImageData | null | undefined

  function paint(): ImageData | null {
    const scale = Math.min(resolution / LAYOUT_SIZE, LONGEST_SIDE / Math.max(width, height))
    const context = contextFor(font, Math.ceil(width * scale), Math.ceil(height * scale))
    if (!context) return null
    const { canvas } = context
    context.scale(canvas.width / width, canvas.height / height)
    context.direction = direction
    context.textAlign = align
    context.fillStyle = 'white'
    for (const [index, line] of lines.entries()) context.fillText(line, x, baselineOf(index))
    return context.getImageData(0, 0, canvas.width, canvas.height)
  }

  return {
    width,
    height,
    text: { lines, align },
    bitmap: () => (bitmap === undefined ? (bitmap = paint()) : bitmap),
    svg: ([red, green, blue]) => ({
      tag: 'g',
      attributes: {
        fill: `rgb(${[red, green, blue].map((channel) => Math.round(channel * 255)).join()})`,
        stroke: 'none',
        direction,
        'font-family': font.family,
        'font-weight': font.weight,
        'font-style': font.style,
        'font-size': LAYOUT_SIZE,
        'text-anchor': ANCHORS[direction][align],
      },
      children: lines.map((line, index): SvgElement => ({
        tag: 'text',
        attributes: { x, y: baselineOf(index) },
        // SVG drops spaces at the ends and in runs; unbreakable ones stay.
        children: [line.replace(/^ +| +$| {2,}/g, (spaces) => '\u00a0'.repeat(spaces.length))],
      })),
    }),
  }
}

/** With no fonts to ask, a guess will do: SVG aligns the text itself. */
function measure(lines: string[], font: Font): number {
  const context = contextFor(font)
  const guess = (line: string) => [...line].reduce((ems, letter) => ems + (letter < '\u2e80' ? 0.55 : 1), 0)
  return Math.max(...lines.map((line) => context?.measureText(line).width ?? guess(line) * LAYOUT_SIZE))
}
