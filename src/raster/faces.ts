import { PLANE_STRIDE } from '../pipeline/depth-plane.ts'
import type { FragmentSampler } from '../pipeline/fragment-sampler.ts'
import { PART_SHADE, VARYING } from '../pipeline/primitives.ts'
import type { Shadows } from '../pipeline/shadows.ts'
import { blend, mix } from './pixel.ts'
import { findSpans } from './spans.ts'
import type { Target } from './target.ts'

/** Shadows bring the code that rasterises them. */
export interface RasterShadows extends Shadows {
  /** Turns to a `PART_SHADE` face. */
  rasterize(target: Target, face: number, sampler: FragmentSampler): RasterShadow
}

export interface RasterShadow {
  /** For each column of a row, 0 where nothing blocks the light. Rows are taken from the top down. */
  blockedIn(row: number): Uint8Array
  /** The colour of any other sample of that row, given what it would be in the light. */
  dim(color: number, column: number, row: number): number
}

/** CSS pixels. Smooth shading is checked at least this often along a row. */
const LONGEST_STRETCH = 8
/** A difference in a channel, out of 255, that the eye misses. */
const UNSEEN = 3
/** Across more of a difference than this, the flank of a highlight can pass for straight at its middle. */
const STEEP = 24

/** Draws an opaque face in its one colour. This is the loop that a frame of many faces spends its time in. */
export function fillFace(target: Target, face: number): void {
  const { color, depth, owner, glyph, planes, spans, crowded, width, primitives } = target
  const rows = findSpans(primitives.corners, primitives.start[face] * 3, primitives.start[face + 1] * 3, target)
  const plane = face * PLANE_STRIDE
  const perColumn = planes[plane]
  const perRow = planes[plane + 1]
  const origin = planes[plane + 2]
  const tolerance = planes[plane + 3]
  const paint = primitives.color[face]
  const character = glyph ? target.frame.items[primitives.item[face]].surface.glyph : 0
  for (let row = rows & 0xffff; row < rows >>> 16; row++) {
    const left = spans[row * 2]
    let nearness = origin + perRow * row + perColumn * left
    for (let at = row * width + left, end = row * width + spans[row * 2 + 1]; at < end; at++, nearness += perColumn) {
      if (depth[at] > -Infinity) {
        crowded[row] = 1
        if (nearness + tolerance < depth[at]) continue
      }
      depth[at] = nearness
      color[at] = paint
      owner[at] = face
      if (glyph) glyph[at] = character
    }
  }
}

/**
 * Colours a face sample by sample: if `blended`, wherever nothing opaque is in front of it; otherwise where `fillFace` left it
 * showing. Returns whether all those samples were opaque.
 */
export function shadeFace(target: Target, face: number, sampler: FragmentSampler, blended: boolean): boolean {
  const { color, depth, owner, glyph, planes, spans, width, primitives } = target
  const rows = findSpans(primitives.corners, primitives.start[face] * 3, primitives.start[face + 1] * 3, target)
  const { surface, lights } = target.frame.items[primitives.item[face]]
  const shadow =
    primitives.flags[face] & PART_SHADE ? (lights.shadows as RasterShadows).rasterize(target, face, sampler) : null
  const plane = face * PLANE_STRIDE
  const varying = primitives.flags[face] & VARYING
  let stretch = 0
  let selected = false
  let opaque = true
  for (let row = rows & 0xffff; row < rows >>> 16; row++) {
    const end = spans[row * 2 + 1]
    const blocked = shadow?.blockedIn(row)
    // Between these two columns the colour is known to change evenly.
    let from = 0
    let to = -1
    let fromColor = 0
    let toColor = 0
    for (let column = spans[row * 2]; column < end; column++) {
      const at = row * width + column
      const nearness = planes[plane] * column + planes[plane + 1] * row + planes[plane + 2]
      if (blended ? nearness + planes[plane + 3] < depth[at] : owner[at] !== face) continue
      let paint = primitives.color[face]
      if (varying) {
        if (!selected) {
          sampler.select(primitives, face)
          stretch = sampler.isGradual ? (LONGEST_STRETCH * target.scaleX) | 0 : 0
        }
        selected = true
        if (column > to) {
          const continues = stretch > 1 && to >= 0 && column === to + 1
          from = continues ? to : column
          fromColor = continues ? toColor : colorAt(target, sampler, column, row)
          to = Math.max(column, Math.min(end - 1, from + stretch))
          toColor = to > from ? colorAt(target, sampler, to, row) : fromColor
          while (to - from > 1) {
            const middle = (from + to) >> 1
            const found = colorAt(target, sampler, middle, row)
            const expected = mix(fromColor, toColor, (((middle - from) << 8) / (to - from)) | 0)
            if (gapBetween(found, expected) < UNSEEN && gapBetween(fromColor, toColor) < STEEP) break
            to = middle
            toColor = found
          }
        }
        paint = to > from ? mix(fromColor, toColor, (((column - from) << 8) / (to - from)) | 0) : toColor
      }
      if (shadow && blocked?.[column]) paint = shadow.dim(paint, column, row)
      const solid = paint >>> 24 === 255 && !surface.additive
      opaque &&= solid
      if (paint >>> 24 === 0) continue
      color[at] = solid ? paint : blend(color[at], paint, 256, surface.additive)
      // It only tints what is behind it, and has no edges of its own.
      if (surface.picture?.soft) continue
      owner[at] = face
      if (solid) depth[at] = nearness
      if (blended) target.crowded[row] = 1
      if (glyph) glyph[at] = (varying && sampler.glyph) || surface.glyph || (solid ? 0 : glyph[at])
    }
  }
  return opaque
}

const colorAt = ({ scaleX, scaleY }: Target, sampler: FragmentSampler, column: number, row: number): number =>
  sampler.at((column + 0.5) / scaleX, (row + 0.5) / scaleY).pack()

function gapBetween(a: number, b: number): number {
  let gap = 0
  for (let shift = 0; shift < 32; shift += 8) gap = Math.max(gap, Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)))
  return gap
}
