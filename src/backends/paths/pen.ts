/** The few verbs that Canvas 2D and SVG share. Coordinates are CSS pixels; colours are RGBA bytes, red lowest. */
export interface Pen {
  /** Whether opaque shapes of one colour should share a path. `width` is that of lines, or 0 for faces and points. */
  merges(width: number): boolean
  /** Adds `count` corners, as x, y pairs, to the current path. */
  polygon(corners: Float64Array, count: number): void
  /** Adds a line between the x, y pairs at `corners[from]` and `corners[from + 3]`. */
  line(corners: Float64Array, from: number): void
  circle(x: number, y: number, radius: number): void
  /** Paints the current path, and starts a new one. */
  fill(color: number, additive: boolean): void
  stroke(color: number, additive: boolean, width: number): void
  /** What is painted between these two is faded, and blended with what is behind, as one. */
  openSheet(): void
  closeSheet(alpha: number, additive: boolean): void
  /** Paints a face whose colour varies, at `1 / fade` times its own alpha. Without it, such a face gets one colour. */
  varyingFace?(primitive: number, corners: Float64Array, count: number, fade: number): void
}
