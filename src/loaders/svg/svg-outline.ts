import { string } from '../../errors/checks.ts'
import { warnOnce } from '../../errors/warn.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import { Drawing } from './drawing.ts'
import { readOutlineOptions, toOutline, type SvgOutlineOptions } from './outline.ts'
import { isMarkup } from './path-data.ts'
import { pathOutline } from './path-outline.ts'
import { readDocument } from './read-document.ts'

/** Turns all that an SVG file paints into an `outline` for `<extrusion>`, with y up. For path data, `pathOutline` is lighter. */
export function svgOutline(source: string, options: SvgOutlineOptions = {}): Vec2[][] {
  const checked = readOutlineOptions('svgOutline', options)
  if (!isMarkup(string('svgOutline', 'source', source))) return pathOutline(source, checked)
  const warn = (message: string) => warnOnce(`in an SVG outline, ${message}`)
  const drawing = new Drawing(readDocument(source, warn), checked.tolerance)
  return toOutline(
    drawing.borders(() => true),
    checked,
  )
}
