import { boolean, numberIn, oneOf, positive } from '../../errors/checks.ts'
import { LambentError } from '../../errors/lambent-error.ts'
import type { Vec2 } from '../../geometry/vector.ts'
import { sidesByLabel, traceRings, type Border } from './plane/borders.ts'
import { extentOf } from './plane/extent.ts'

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

export const DEFAULT_TOLERANCE = 0.001

/** The options of the function `name`, checked and filled in. */
export function readOutlineOptions(name: string, options: SvgOutlineOptions) {
  const { size, center = true, fillRule = 'nonzero', tolerance = DEFAULT_TOLERANCE } = options
  if (size !== undefined) positive(name, 'size', size)
  boolean(name, 'center', center)
  numberIn(0.00001, 1)(name, 'tolerance', tolerance)
  oneOf('nonzero', 'evenodd')(name, 'fillRule', fillRule)
  return { size, center, fillRule, tolerance }
}

/** The rings around what is labelled, sized and centred, with y up. */
export function toOutline(borders: Border<true>[], { size, center }: SvgOutlineOptions): Vec2[][] {
  const rings = traceRings(sidesByLabel(borders).get(true) ?? [])
  if (!rings.length) throw new LambentError('the SVG outline encloses no area. Give it a filled shape.')
  const extent = extentOf(rings.flat())
  const scale = size ? size / extent.size : 1
  const [x0, y0] = center ? [(extent.left + extent.right) / 2, (extent.top + extent.bottom) / 2] : [0, 0]
  return rings.map((ring) => ring.map(([x, y]) => [(x - x0) * scale, (y0 - y) * scale]))
}
