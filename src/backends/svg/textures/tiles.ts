import type { SvgElement } from '../../../scene/picture.ts'
import type { Texture, Wrap } from '../../../scene/texture.ts'
import type { Box } from './affine-cells.ts'

/** Along one axis, a stretch of a wrapped texture that one copy of the image covers, at `texel · scale + shift`. */
interface Span {
  from: number
  to: number
  scale: number
  shift: number
}

/** The outer part of an edge texel, which filtering leaves unmixed. */
const EDGE = 0.4
/** A stretched edge runs on under this share of an opaque image, so that no seam shows between them. */
const UNDERLAP = 1 / 16

/** The matrix that lays one copy of the image over all of these texels, or `null` if they cross its edge. */
export function singleCopy({ image, wrap }: Texture, texels: Box): number[] | null {
  const [across, down] = [image.width, image.height].map((size, axis) => {
    const index = Math.floor(texels[axis] / size)
    const fits = texels[axis + 2] <= (index + 1) * size && (wrap[axis] !== 'clamp' || index === 0)
    return fits && copy(index, size, wrap[axis])
  })
  return across && down ? [across.scale, 0, 0, down.scale, across.shift, down.shift] : null
}

/** How far, in whole powers of two of the image's size, a pattern must stretch clamped edges to cover these texels. */
export function clampedReach({ image, wrap }: Texture, texels: Box): number {
  const beyond = [image.width, image.height].map((size, axis) =>
    wrap[axis] === 'clamp' ? Math.max(-texels[axis], texels[axis + 2] - size) / size : 0,
  )
  return 2 ** Math.ceil(Math.log2(Math.max(1 / 4, ...beyond)))
}

/** A `<pattern>`, in texels, that wraps as the texture does. `show` makes one copy of the image. */
export function tilePattern(texture: Texture, reach: number, show: (matrix: number[]) => SvgElement): SvgElement {
  const { image, wrap } = texture
  const [columns, rows] = [image.width, image.height].map((size, axis) =>
    spansOf(size, wrap[axis], reach * size, image.opaque ? size * UNDERLAP : 0),
  )
  const [x, y] = [columns[0].from, rows[0].from]
  const [width, height] = [columns[columns.length - 1].to - x, rows[rows.length - 1].to - y]
  const copies = mostStretchedFirst(columns).flatMap((column) =>
    mostStretchedFirst(rows).map((row) => {
      const shown = show([column.scale, 0, 0, row.scale, column.shift - x, row.shift - y])
      const isStretched = Math.abs(column.scale * row.scale) > 1
      return isStretched ? crop([column.from - x, row.from - y, column.to - x, row.to - y], shown) : shown
    }),
  )
  // Painting twice all but closes the antialiased seams between mirrored copies.
  const children = wrap.includes('mirror') && image.opaque ? [...copies, ...copies] : copies
  return { tag: 'pattern', attributes: { patternUnits: 'userSpaceOnUse', x, y, width, height }, children }
}

/** An inner `<svg>` clips what it holds to a box, and needs no definition for that. */
export function crop([x, y, right, bottom]: Box, content: SvgElement): SvgElement {
  const [width, height] = [right - x, bottom - y]
  const attributes = { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}`, overflow: 'hidden' }
  return { tag: 'svg', attributes, children: [content] }
}

const mostStretchedFirst = (spans: Span[]) => [...spans].sort((a, b) => b.scale - a.scale)

function spansOf(size: number, wrap: Wrap, reach: number, under: number): Span[] {
  const first = copy(0, size, wrap)
  if (wrap !== 'clamp') return wrap === 'repeat' ? [first] : [first, copy(1, size, wrap)]
  const scale = Math.max(2, reach / EDGE)
  const before = { from: -reach, to: under, scale, shift: -reach }
  return [before, first, { from: size - under, to: size + reach, scale, shift: size + reach - size * scale }]
}

function copy(index: number, size: number, wrap: Wrap): Span {
  const [from, to] = [index * size, (index + 1) * size]
  return wrap === 'mirror' && index % 2 ? { from, to, scale: -1, shift: to } : { from, to, scale: 1, shift: from }
}
