import type { Texel, Texture } from './texture.ts'

/** Texels between looks: close enough that none lies between them. */
const SPACING = 0.7
/** A triangle that covers more than this many looks is not searched, and counts as detailed. */
const MOST_LOOKS = 1_000_000
/** A palette's triangles often end exactly on the border of their colour, so each is taken as this much smaller. */
const INSET = 1e-3

/** Looks through the texels under one triangle after another, at the image's full size. */
export class TriangleTexels {
  /** A point of the triangle, as the weight of each corner. */
  readonly weights = new Float64Array(3)
  private readonly texel: Texel = {
    u: 0.5,
    v: 0.5,
    uAcross: 0,
    vAcross: 0,
    uDown: 0,
    vDown: 0,
    color: new Float64Array(4),
  }
  private first = 0

  /** `budget` is the most looks for all large triangles together. */
  constructor(
    private readonly texture: Texture,
    private readonly uvs: Float32Array,
    private budget = MOST_LOOKS * 4,
  ) {}

  select(triangle: number): this {
    this.first = triangle * 6
    return this
  }

  /** The colour where the corners have these weights. The same array is returned each time. */
  colorAt(a: number, b: number, c: number): Float64Array {
    const { texel, uvs, first, weights } = this
    weights[0] = a
    weights[1] = b
    weights[2] = c
    texel.u = texel.v = 0
    for (let corner = 0; corner < 3; corner++) {
      const weight = weights[corner] * (1 - INSET) + INSET / 3
      texel.u += uvs[first + corner * 2] * weight
      texel.v += uvs[first + corner * 2 + 1] * weight
    }
    this.texture.read(texel)
    return texel.color
  }

  /** Whether `accepts` accepts every texel. It may read `weights`. */
  every(accepts: (color: Float64Array) => boolean): boolean {
    // Side k lies opposite corner k.
    const sides = [0, 1, 2].map((corner) => this.distance((corner + 1) % 3, (corner + 2) % 3))
    const apex = sides.indexOf(Math.min(...sides))
    const rows = Math.ceil(Math.max(...sides) / SPACING)
    const columns = Math.ceil(sides[apex] / SPACING)
    if (rows * columns > MOST_LOOKS || (rows * columns > 16 && this.budget < 0)) return false
    // Most triangles with detail show it to a coarse look.
    return (rows < 8 || this.sweep(apex, 4, 4, accepts)) && this.sweep(apex, rows, columns, accepts)
  }

  /** Looks along rows that widen from one corner to the opposite side. */
  private sweep(apex: number, rows: number, columns: number, accepts: (color: Float64Array) => boolean): boolean {
    const point = [0.5, 0.5, 0.5]
    for (let row = 0; row <= rows; row++) {
      const reach = row / (rows || 1)
      const steps = Math.ceil(columns * reach)
      this.budget -= steps + 1
      for (let step = 0; step <= steps; step++) {
        point[apex] = 1 - reach
        point[(apex + 1) % 3] = (reach * step) / (steps || 1)
        point[(apex + 2) % 3] = reach - point[(apex + 1) % 3]
        if (!accepts(this.colorAt(point[0], point[1], point[2]))) return false
      }
    }
    return true
  }

  /** Between two corners, in texels. */
  private distance(from: number, to: number): number {
    const { matrix: m, image } = this.texture
    const { uvs, first } = this
    const u = uvs[first + to * 2] - uvs[first + from * 2]
    const v = uvs[first + to * 2 + 1] - uvs[first + from * 2 + 1]
    return Math.hypot((m[0] * u + m[2] * v) * image.width, (m[1] * u + m[3] * v) * image.height)
  }
}

/** The largest difference in a channel. */
export const gapBetween = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]), Math.abs(a[3] - b[3]))
