import { string } from '../../errors/checks.ts'
import { LambentError } from '../../errors/lambent-error.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import { readOutlineOptions, toOutline, type SvgOutlineOptions } from './outline.ts'
import { controlPointsOf, flatten, isFilled, isMarkup, readPathData } from './path-data.ts'
import { extentOf } from './plane/extent.ts'
import { overlay } from './plane/overlay.ts'

/** Turns SVG path data into an `outline` for `<extrusion>`, with y up. It brings none of the code that reads whole files. */
export function pathOutline(data: string, options: SvgOutlineOptions = {}): Vec2[][] {
  const checked = readOutlineOptions('pathOutline', options)
  if (isMarkup(string('pathOutline', 'data', data))) {
    throw new LambentError('pathOutline cannot take markup. Give it the `d` of a <path>, or use svgOutline for a file.')
  }
  const subpaths = readPathData(data, 'the path data')
  const slack = extentOf(controlPointsOf(subpaths)).size * checked.tolerance
  const shape = { rings: subpaths.map((subpath) => flatten(subpath, slack)) }
  const isEvenOdd = checked.fillRule === 'evenodd'
  return toOutline(
    overlay([shape], (windings) => isFilled(windings.get(shape), isEvenOdd) || undefined),
    checked,
  )
}
