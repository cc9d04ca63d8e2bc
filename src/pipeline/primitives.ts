import { grow } from '../memory/grow.ts'

/** A convex polygon, wound so that its area is positive with y down: clockwise to the eye. */
export const FACE = 0
/** Two corners, with round caps. */
export const LINE = 1
/** One corner: a disc, or a ring of the surface's `strokeWidth` if its `points` are `outlined`. */
export const POINT = 2

/** The face is seen from behind. */
export const BACK = 1
/** The face's colour varies across it: ask a `FragmentSampler`. Its `color` is then that of its centroid, without any shader. */
export const VARYING = 2
/** The line is the outline of a painted face, and lies on it. */
export const OUTLINE = 4
/** The face is `VARYING`, and its texture may let light through. */
export const SHEER = 8
/** A shadow covers all of the face, so it is lit by `lightsInShade`. */
export const IN_SHADE = 16
/** Shadows may cover some of the face. Its `color` is that of the rest. */
export const PART_SHADE = 32
/** Either reason why one fill cannot paint a face. */
export const UNEVEN = VARYING | PART_SHADE

/**
 * Clipped, lit shapes on the screen, in parallel arrays: what the three CPU backends draw. They stand in the order of the
 * frame's items, so among equally near shapes the later one wins. No coordinate lies more than a few hundred pixels outside.
 */
export class Primitives {
  count = 0
  kind = new Uint8Array(0)
  flags = new Uint8Array(0)
  /** An index into the frame's `items`. */
  item = new Int32Array(0)
  /** For a face, the index of its (first) triangle in the geometry; otherwise of the line, edge or vertex. */
  source = new Int32Array(0)
  /** Straight RGBA bytes, red lowest. */
  color = new Int32Array(0)
  /** Half a line's width, or a point's radius, in CSS pixels. */
  radius = new Float32Array(0)
  /** The distance of its centroid, for sorting. An outline has that of its nearer face. */
  distance = new Float64Array(0)
  /** Primitive `i` has the corners from `start[i]` up to `start[i + 1]`. */
  start = new Int32Array(1)
  /**
   * For each corner x and y in CSS pixels from the top left, and its nearness: 1 / distance in perspective, −distance if
   * orthographic. Larger is nearer, and it is linear across the screen, so it can be interpolated and split as it is.
   */
  corners = new Float64Array(0)

  /** Appends a primitive, and returns its index. The caller fills in the rest, `corners` from `start[index] * 3`. */
  add(kind: number, cornerCount: number): number {
    const index = this.count++
    if (index >= this.kind.length) this.reserve(index + 1)
    const end = (this.start[index + 1] = this.start[index] + cornerCount)
    if (end * 3 > this.corners.length) this.corners = grow(this.corners, end * 3)
    this.kind[index] = kind
    return index
  }

  /** Appends one with all but the corners of `from`'s primitive `original`. */
  addLike(from: Primitives, original: number, cornerCount: number): number {
    const index = this.add(from.kind[original], cornerCount)
    this.flags[index] = from.flags[original]
    this.item[index] = from.item[original]
    this.source[index] = from.source[original]
    this.color[index] = from.color[original]
    this.radius[index] = from.radius[original]
    this.distance[index] = from.distance[original]
    return index
  }

  /** A face's area in square CSS pixels. */
  area(face: number): number {
    const { corners: p, start } = this
    const end = start[face + 1] * 3
    let twice = 0
    for (let a = end - 3, b = start[face] * 3; b < end; a = b, b += 3) twice += p[a] * p[b + 1] - p[b] * p[a + 1]
    return Math.abs(twice) / 2
  }

  private reserve(count: number): void {
    this.kind = grow(this.kind, count)
    const room = this.kind.length
    this.flags = grow(this.flags, room)
    this.item = grow(this.item, room)
    this.source = grow(this.source, room)
    this.color = grow(this.color, room)
    this.radius = grow(this.radius, room)
    this.distance = grow(this.distance, room)
    this.start = grow(this.start, room + 1)
  }
}
