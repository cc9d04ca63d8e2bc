import { mat2d } from 'gl-matrix'
import type { SvgElement } from '../../../scene/picture.ts'
import type { Texture } from '../../../scene/texture.ts'
import { UNITS } from '../path-data.ts'
import type { SvgPen } from '../svg-pen.ts'
import { findCells, type Box, type Cell } from './affine-cells.ts'
import type { EmbeddedImages } from './embedded-images.ts'
import { clampedReach, crop, singleCopy, tilePattern } from './tiles.ts'

/** Renderers that do not know `pixelated` take the attribute. */
const PIXELATED = { 'image-rendering': 'optimizeSpeed', style: 'image-rendering:pixelated' }

/** Lays a texture, unlit, over faces. Make one for each frame. */
export class ImageLayer {
  private readonly patterns = new Map<string, string>()

  constructor(
    private readonly pen: SvgPen,
    private readonly images: EmbeddedImages,
    private readonly texture: Texture,
  ) {}

  /** Covers a part of the sampler's triangle, and more: the caller clips it. Its cells overlap, so that no seams show. */
  cover(corners: number[]): SvgElement[] {
    const cells = findCells(corners, this.pen.sampler, this.texture)
    return cells.map((cell) => {
      const box = cell.box.map((value, i) => (i < 2 ? Math.floor(value) : Math.ceil(value) + 1) * UNITS) as Box
      // A renderer paints a whole tile for each use of a pattern, however little of it shows.
      const copy = singleCopy(this.texture, cell.texels)
      if (copy) {
        const shown = this.show(mat2d.multiply([], inUnits(cell), copy) as number[], cell)
        return cells.length > 1 ? crop(box, shown) : shown
      }
      const [x, y, right, bottom] = box
      return { tag: 'rect', attributes: { x, y, width: right - x, height: bottom - y, fill: this.tile(cell) } }
    })
  }

  /** Fills it exactly. What lets light through cannot overlap, and without antialiasing its cells meet with no seams. */
  fill(corners: number[]): SvgElement[] {
    return findCells(corners, this.pen.sampler, this.texture).map((cell) => {
      const d = this.pen.outline(cell.corners, true)
      return { tag: 'path', attributes: { d, 'shape-rendering': 'crispEdges', fill: this.tile(cell) } }
    })
  }

  /** The paint that repeats the image as it lies in a cell. */
  private tile(cell: Cell): string {
    const { pen, patterns, texture } = this
    const reach = clampedReach(texture, cell.texels)
    const key = `${reach} ${this.isPixelated(cell)}`
    const href = patterns.get(key) ?? `#${pen.name(tilePattern(texture, reach, (matrix) => this.show(matrix, cell)))}`
    patterns.set(key, href)
    return pen.define({ tag: 'pattern', attributes: { href, patternTransform: spell(inUnits(cell)) } })
  }

  private show(matrix: number[], cell: Cell): SvgElement {
    const attributes = { href: this.images.refer(this.texture.image), transform: spell(matrix) }
    return { tag: 'use', attributes: this.isPixelated(cell) ? { ...attributes, ...PIXELATED } : attributes }
  }

  private isPixelated({ isEnlarged }: Cell): boolean {
    return isEnlarged && this.texture.filter === 'nearest'
  }
}

const inUnits = ({ toScreen }: Cell) => toScreen.map((value) => value * UNITS)

/** The first four numbers are multiplied by thousands of texels, so they need more places than the last two. */
const spell = (matrix: number[]) => `matrix(${matrix.map((value, i) => +value.toFixed(i < 4 ? 4 : 1)).join(' ')})`
