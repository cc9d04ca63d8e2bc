import type { Vec2 } from '../../geometry/vector.ts'

/** A glyph, or several that may touch, as in joined-up writing. */
export interface Cluster {
  /** Where its origin is, from the start of the line's baseline. */
  x: number
  y: number
  /** Equal for clusters with equal outlines. */
  key: string
  /** Rings that do not cross, about its origin, with y up. */
  outline(): Vec2[][]
}

export interface LineStyle {
  letterSpacing: number
  /** A place on a variable font's weight axis. */
  weight?: number
}

/** A font that has loaded. All its lengths are in ems. */
export interface Font {
  capHeight: number
  /** Shapes and kerns one line. */
  setLine(text: string, style: LineStyle): { width: number; clusters: Cluster[] }
}
