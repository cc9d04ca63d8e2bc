import type { Rgba } from '../../color/color.ts'
import type { Blend } from './paint/blends.ts'
import type { Gradient } from './paint/gradient.ts'
import type { Subpath } from './path-data.ts'
import type { Pen } from './plane/stroke.ts'
import type { Matrix } from './transform.ts'

export type Paint = Rgba | Gradient

/** One fill of a path, or one stroke if it has a `pen`. */
export interface Coat {
  name: string
  paint: Paint
  subpaths: Subpath[]
  matrix: Matrix
  evenOdd?: boolean
  pen?: Pen
}

/** Layers that are painted together, from the bottom up, and then changed as one. */
export interface Group {
  layers: Layer[]
  recolor?: (color: Rgba) => Rgba
  /** The group shows only as far as each of these is opaque. A clip path is a mask too. */
  masks?: Group[]
  blend?: Blend
}

export type Layer = Coat | Group
