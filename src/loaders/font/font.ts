import type { Geometry } from '../../geometry/geometry.ts'

/** The same as the props of `<SolidText>`, but for `origin`. */
export interface SolidTextStyle {
  size: number
  depth: number
  bevel: number
  letterSpacing: number
  lineHeight: number
  fontWeight?: number | undefined
  /** The shares of the block's width and height that lie left of the origin and above it. */
  origin: [left: number, above: number]
}

/** A font that has loaded. */
export interface Font {
  /** Shapes, kerns and extrudes a text. `\n` starts a new line. */
  extrude(text: string, style: SolidTextStyle): Geometry
}
