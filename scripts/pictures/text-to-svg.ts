import type { AsciiOptions, Frame } from 'lambent/core'
import { fitGrid } from '../../src/backends/ascii/grid.ts'
import { isDark, Typesetter } from '../../src/backends/ascii/typesetter.ts'

const FONTS = 'ui-monospace,Menlo,Consolas,DejaVu Sans Mono,monospace'
/** How far down its cell a character stands. */
const BASELINE = 0.8

const hex = (channels: number[]) => `#${channels.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
const round = (length: number) => Math.round(length * 10) / 10

/** The `ascii` backend's characters and colours as an SVG image. Each is placed by itself, so any monospaced font fits. */
export function textToSVG(frame: Frame, options: AsciiOptions = {}): string {
  const { width, height, background } = frame
  const { columns, rows, fontSize } = fitGrid(width, height, options)
  const { text, ink } = new Typesetter().configure(options).set(frame, columns, rows)
  const plainInk = isDark(background) ? '#fff' : '#000'
  let body = ''
  for (let row = 0; row < rows; row++) {
    let spans = ''
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      if (!text[cell].trim()) continue
      const fill = options.color ? ` fill="${hex([0, 8, 16].map((shift) => (ink[cell] >> shift) & 255))}"` : ''
      const character = text[cell].replace('&', '&amp;').replace('<', '&lt;')
      spans += `<tspan x="${round((column * width) / columns)}"${fill}>${character}</tspan>`
    }
    if (spans) body += `<text y="${round(((row + BASELINE) * height) / rows)}">${spans}</text>\n`
  }
  const paper = hex(Array.from(background, (channel) => Math.round(channel * 255)))
  const font = `font-family="${FONTS}" font-size="${round(fontSize)}" font-weight="${options.color ? 'bold' : 'normal'}"`
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">\n` +
    `<rect width="100%" height="100%" fill="${paper}"/>\n<g ${font} fill="${plainInk}">\n${body}</g>\n</svg>\n`
  )
}
