import { grow } from '../memory/grow.ts'
import type { FragmentSampler } from '../pipeline/fragment-sampler.ts'
import type { Frame } from '../pipeline/frame.ts'
import { VARYING } from '../pipeline/primitives.ts'
import type { RasterShadow } from '../raster/faces.ts'
import { mix } from '../raster/pixel.ts'
import type { Target } from '../raster/target.ts'
import type { FaceShadows } from './polygons/face-shadows.ts'
import { RowMask } from './row-mask.ts'

/** Darkens the rasteriser's samples of one face after another. */
export class SampleShadow implements RasterShadow {
  private readonly mask: RowMask
  private target!: Target
  private sampler!: FragmentSampler
  private face = 0
  /** The face's colour in the shade, unless it varies. */
  private shade: number | null = null
  /** The mask's last three rows, each at its number modulo 3, and the next to be read. */
  private readonly rows = [0, 1, 2].map(() => new Uint8Array(0))
  private nextRow = -1

  constructor(faces: FaceShadows, frame: Frame) {
    this.mask = new RowMask(faces, frame)
  }

  select(target: Target, face: number, sampler: FragmentSampler): this {
    const { primitives, crossings, width } = (this.target = target)
    this.face = face
    this.sampler = sampler
    this.nextRow = -1
    for (let i = 0; i < 3; i++) this.rows[i] = grow(this.rows[i], width)
    this.mask.select(target, primitives, face, crossings !== null)
    sampler.select(primitives, face)
    sampler.inShade = true
    this.shade = primitives.flags[face] & VARYING ? null : sampler.atCorner(0).pack()
    return this
  }

  blockedIn(row: number): Uint8Array {
    const { mask, rows } = this
    for (let next = Math.max(row, this.nextRow); next <= row + 1; next++) mask.read(next, rows[next % 3])
    this.nextRow = row + 2
    return rows[row % 3]
  }

  dim(color: number, column: number, row: number): number {
    const { rays } = this.mask
    let blocked = this.rows[row % 3][column]
    if (blocked < rays) blocked = Math.min(blocked, this.awayFromOthers(column, row))
    return mix(color, this.shade ?? this.shadeAt(column, row), ((blocked << 8) / rays) | 0)
  }

  /**
   * Where another mesh stands on the face, part of a sample lies under that mesh, and would draw a dotted line around it.
   * This gives the rays that are blocked one sample further from it.
   */
  private awayFromOthers(column: number, row: number): number {
    const { face, rows } = this
    const { owner, width, height, primitives } = this.target
    const at = row * width + column
    let blocked = Infinity
    if (owner[at] !== face || column === 0 || row === 0 || column === width - 1 || row === height - 1) return blocked
    for (let side = 0; side < 4; side++) {
      const across = side < 2 ? side * 2 - 1 : 0
      const down = side < 2 ? 0 : side * 2 - 5
      const other = owner[at - down * width - across]
      if (other < 0 || primitives.item[other] === primitives.item[face]) continue
      if (owner[at + down * width + across] === face)
        blocked = Math.min(blocked, rows[(row + down) % 3][column + across])
    }
    return blocked
  }

  private shadeAt(column: number, row: number): number {
    const { sampler, target } = this
    sampler.inShade = true
    const color = sampler.at((column + 0.5) / target.scaleX, (row + 0.5) / target.scaleY).pack()
    sampler.inShade = false
    return color
  }
}
