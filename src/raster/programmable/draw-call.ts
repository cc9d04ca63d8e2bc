/** One vertex. The same object is passed for every vertex. */
export interface BufferVertex {
  /** This vertex's `stride` numbers. */
  readonly attributes: readonly number[]
  /** Write clip-space x, y, z and w here; at first 0, 0, 0, 1. From −w to w is in view, with y up and −w nearest. */
  readonly position: [number, number, number, number]
  /** Write any count of numbers here for the fragment shader. At first empty. */
  readonly varying: number[]
  readonly index: number
}

/** One cell of a triangle. The same object is passed for every cell. */
export interface BufferFragment {
  /** The three vertices' varyings, interpolated with perspective. */
  readonly varying: readonly number[]
  /** Write the cell's straight RGBA here, in 0–1. At first white. */
  readonly color: [number, number, number, number]
  /** Set it to the cell's character. At first `#`. */
  glyph: string
  /** Set it to leave the cell as it was. */
  discard: boolean
  /** The cell's centre, in cells from the top left. */
  readonly x: number
  readonly y: number
  /** From 0 at the near plane to 1 at the far one. */
  readonly depth: number
  /** Whether the triangle is seen counter-clockwise. */
  readonly front: boolean
}

export interface DrawCall {
  /** The attributes of all vertices, one vertex after another. */
  vertices: ArrayLike<number>
  /** Numbers a vertex. */
  stride: number
  /** Runs once for each vertex. */
  vertex(vertex: BufferVertex): void
  /** Runs for each cell whose centre a triangle covers, if it passes the depth test. */
  fragment(fragment: BufferFragment): void
  /** Whether nearer cells hide farther ones. If not, later ones win and depths are left alone. Default: true. */
  depthTest?: boolean
  /** Which sides of triangles are drawn. Default: `double`. */
  side?: 'front' | 'back' | 'double'
}

export interface IndexedDrawCall extends DrawCall {
  /** Three vertex numbers a triangle. */
  indices: ArrayLike<number>
}
