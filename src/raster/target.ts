import type { Frame } from '../pipeline/frame.ts'
import type { Primitives } from '../pipeline/primitives.ts'

/** A grid of samples that covers a frame, row by row from the top, and what is being drawn into it. */
export class Target {
  /** Premultiplied RGBA bytes, red lowest. Like `owner`, `depth` and `glyph` it is exactly `width · height` long. */
  color = new Int32Array(0)
  /** The frontmost primitive, or -1. */
  owner = new Int32Array(0)
  /** The nearness of what is opaque in the layer being drawn, or −∞. */
  depth = new Float32Array(0)
  /** A code point from a material or a fragment shader, or 0. Only kept if `glyphs` was asked for. */
  glyph: Int32Array | null = null
  width = 0
  height = 0
  /** Samples to a CSS pixel. */
  scaleX = 0.5
  scaleY = 0.5
  frame!: Frame
  primitives!: Primitives
  /** Each face's depth plane (see `fitDepthPlane`), in terms of a sample's column and row. */
  planes = new Float64Array(0)
  /** Where the face being drawn starts and ends in each row: two numbers a row. */
  spans = new Int32Array(0)
  /** Marks the rows in which faces overlap, since only there can they cut through each other. */
  crowded = new Uint8Array(0)
  /** Three bytes a sample while antialiasing: see `CROSSING_STRIDE`. */
  crossings: Uint8Array | null = null
}
