import { boolean, numberIn, oneOf, positive, string } from '../../errors/checks.ts'
import { LambentError } from '../../errors/lambent-error.ts'
import { warnOnce } from '../../errors/warn.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import { readPathData } from './path-data.ts'
import { readDocument } from './read-document.ts'
import { DEFAULT_TOLERANCE, extentOf, toRegions, unite } from './regions.ts'
import { IDENTITY } from './transform.ts'

export interface SvgOutlineOptions {
  /** Scales the outline so that its longer side has this length, in units. Default: the SVG's own units. */
  size?: number
  /** Puts the middle of the outline at the origin. Default: true. */
  center?: boolean
  /** Which parts of bare path data are inside. A file says so itself. Default: `nonzero`. */
  fillRule?: 'nonzero' | 'evenodd'
  /** How far a side may stray from its curve, as a share of the whole size, 0.00001 to 1. Default: 0.001. */
  tolerance?: number
}

const NAME = 'svgOutline'

/** Turns path data, or all that an SVG file paints, into an `outline` for `<extrusion>`, with y up. */
export function svgOutline(source: string, options: SvgOutlineOptions = {}): Vec2[][] {
  const { size, center = true, fillRule = 'nonzero', tolerance = DEFAULT_TOLERANCE } = options
  if (size !== undefined) positive(NAME, 'size', size)
  boolean(NAME, 'center', center)
  numberIn(0.00001, 1)(NAME, 'tolerance', tolerance)
  const evenOdd = oneOf('nonzero', 'evenodd')(NAME, 'fillRule', fillRule) === 'evenodd'
  const figures = /^\s*</.test(string(NAME, 'source', source))
    ? readDocument(source, (message) => warnOnce(`in an SVG outline, ${message}`))
    : [{ subpaths: readPathData(source, 'the path data'), matrix: IDENTITY, evenOdd }]

  const { regions, toOutline } = toRegions(figures, tolerance)
  const rings = toOutline(unite(regions))
  if (!rings.length) throw new LambentError('the SVG outline encloses no area. Give it a filled shape.')
  const extent = extentOf(rings.flat())
  const scale = size ? size / extent.size : 1
  const [x0, y0] = center ? [(extent.left + extent.right) / 2, (extent.top + extent.bottom) / 2] : [0, 0]
  return rings.map((ring) => ring.map(([x, y]) => [(x - x0) * scale, (y - y0) * scale]))
}
