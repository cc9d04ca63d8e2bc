import { paint, round, type Attributes } from '../backends/svg/attributes.ts'
import { PathData, UNITS } from '../backends/svg/path-data.ts'
import type { StairPath } from '../backends/svg/stair-path.ts'
import type { SvgPen, VaryingFace } from '../backends/svg/svg-pen.ts'
import type { Frame } from '../pipeline/frame.ts'
import { SHEER, VARYING } from '../pipeline/primitives.ts'
import { OPAQUE } from '../raster/pixel.ts'
import { findSpans } from '../raster/spans.ts'
import type { SvgElement } from '../scene/picture.ts'
import type { FaceShadows } from './polygons/face-shadows.ts'
import { ScreenLoops } from './polygons/screen-loops.ts'
import { RowMask } from './row-mask.ts'
import { CENTER, discPoints } from './sun.ts'

/** A soft shadow is the mean of several crisp layers, one for each point of the sun's disc: as many as its blur is pixels wide. */
const DISCS = [discPoints(4), discPoints(8), discPoints(12)]
/** CSS pixels. A narrower blur is drawn crisp. */
const LEAST_BLUR = 2

/** In widths of the bleed, how far a shadow reaches past its face, which would otherwise show as a bright line along each side. */
const OVER_LATER = 1.1
const OVER_EARLIER = 0.7
const OVER_SILHOUETTE = 0.3
/** What is clipped to the face afterwards reaches past the clip's antialiased edge. */
const OVER_CLIP = 2

/** Paints a face with the shadow on it, as polygons. */
export class SvgShadow {
  private readonly faces: FaceShadows
  private readonly loops: ScreenLoops
  private readonly mask: RowMask
  private path: PathData | null = null

  constructor(faces: FaceShadows, frame: Frame) {
    this.faces = faces
    this.loops = new ScreenLoops(faces, frame)
    this.mask = new RowMask(faces, frame)
  }

  /** The pen's sampler must have the face selected. */
  paint(pen: SvgPen, primitive: number, face: VaryingFace): SvgElement[] {
    const { loops } = this
    const { primitives } = pen.painter.order.pieces
    const varies = primitives.flags[primitive] & VARYING
    loops.select(primitives, primitive, pen.painter.bleed.seams.width * OVER_CLIP)
    const blur = this.faces.sun.spread > 0 && !pen.stairs ? loops.widestBlur() : 0
    const disc = blur < LEAST_BLUR ? CENTER : (DISCS.find(({ length }) => length / 2 >= blur) ?? DISCS[2])
    if (disc === CENTER) this.fitWindow(pen, primitive)
    const layers = pen.stairs ? [this.stairsOf(pen, pen.stairs, primitive)] : this.layersOf(disc)
    if (varies) return this.paintVarying(pen, primitive, face, layers)

    const lit = primitives.color[primitive] | OPAQUE
    const outline = pen.outline(face.corners, false)
    if (!layers.some(Boolean)) return outline ? [fill(outline, lit)] : []
    pen.sampler.inShade = true
    const shade = pen.sampler.atCorner(0).pack() | OPAQUE
    if (disc === CENTER) return [fill(outline, lit), fill(layers[0], shade)]
    return [clipAsOne(pen, face, this.blend(pen, layers, lit, shade))]
  }

  /** Fills the face's box with one colour, which turns into the other by the share of the layers that cover a point. */
  private blend(pen: SvgPen, layers: string[], lit: number, shade: number): SvgElement[] {
    const [x, y, right, bottom] = [...this.loops.box].map((side, i) => Math.round(side + (i < 2 ? -3 : 3)) * UNITS)
    const box = { x, y, width: right - x, height: bottom - y }
    // The filter gives the colour too, which would drift if each faint layer were rounded to bytes.
    const tint = [0, 8, 16].map((shift, channel) => ({
      tag: `feFunc${'RGB'[channel]}`,
      attributes: { type: 'linear', slope: 0, intercept: round(((shade >> shift) & 255) / 255) },
    }))
    const unstack = { tag: 'feFuncA', attributes: { type: 'table', tableValues: UNSTACK } }
    const filter = pen.define({
      tag: 'filter',
      attributes: { 'color-interpolation-filters': 'sRGB' },
      children: [{ tag: 'feComponentTransfer', attributes: {}, children: [...tint, unstack] }],
    })
    // A little over, for the same rounding.
    const opacity = round(1.04 * (1 - STEPS ** (-1 / layers.length)))
    const shapes = layers.filter(Boolean).map((d) => fill(d, shade))
    return [
      { tag: 'rect', attributes: paint(box, 'fill', lit, false) },
      group({ filter, 'fill-opacity': opacity }, shapes),
    ]
  }

  /** Paints the face twice, and shows the one in the shade through the shadow. */
  private paintVarying(pen: SvgPen, primitive: number, face: VaryingFace, layers: string[]): SvgElement[] {
    if (!layers.some(Boolean)) return pen.paintSampled(face)
    const { primitives } = pen.painter.order.pieces
    const { surface, buffers } = face.item
    const isSoft = layers.length > 1
    if (isSoft) this.fitWindow(pen, primitive, OVER_CLIP)
    const grown = pen.stairs ? face : { ...face, corners: this.windowCorners() }
    const lit = pen.paintSampled(isSoft ? grown : face)
    pen.sampler.inShade = true
    const shade = pen.paintSampled(grown)
    const masked = (children: SvgElement[], outside: number, inside: number) =>
      group(
        { mask: pen.define({ tag: 'mask', attributes: {}, children: this.blend(pen, layers, outside, inside) }) },
        children,
      )
    const clip = { tag: 'clipPath', attributes: {}, children: [{ tag: 'path', attributes: { d: layers[0] } }] }
    const isSheer =
      !surface.alphaTest && (primitives.flags[primitive] & SHEER || (buffers.vertexColors && face.fade < 1))
    const shapes = [
      // Where its alpha varies, the lit one would show through the other.
      ...(isSheer ? [masked(lit, WHITE, BLACK)] : lit),
      isSoft ? masked(shade, BLACK, WHITE) : group({ 'clip-path': pen.define(clip) }, shade),
    ]
    return isSoft ? [clipAsOne(pen, face, shapes)] : shapes
  }

  private windowCorners(): number[] {
    this.loops.outlineWindow()
    const { points, length } = this.loops.loop
    return [...points.subarray(0, length)].filter((_, i) => i % 3 < 2)
  }

  /** Narrows the window to the face, and `least` widths of the bleed or more around it. */
  private fitWindow({ painter }: SvgPen, face: number, least = 0): void {
    const { primitives } = painter.order.pieces
    const { seams } = painter.bleed
    for (let a = primitives.start[face + 1] - 1, b = primitives.start[face]; b < primitives.start[face + 1]; a = b++) {
      const reach = seams.reaches.at[a]
      const over = reach > 0 ? OVER_LATER : seams.neighbourAt(a) >= 0 ? OVER_EARLIER : reach < 0 ? 0 : OVER_SILHOUETTE
      this.loops.addSide(primitives, a, b, Math.max(least, over) * seams.width)
    }
  }

  /** The `d` of the shadow that each point of a disc casts. */
  private layersOf(disc: readonly number[]): string[] {
    return Array.from({ length: disc.length / 2 }, (_, i) => {
      for (this.loops.rewind(disc, i * 2); this.loops.next();) this.addLoop()
      return this.path?.take() ?? ''
    })
  }

  private addLoop(): PathData {
    const { points, length } = this.loops.loop
    const path = (this.path ??= new PathData())
    path.addPolyline(points, 0, 3, length / 3)
    return path
  }

  /** The `d` of the chunky pixels that are mostly in shadow. */
  private stairsOf({ painter }: SvgPen, grid: StairPath, face: number): string {
    const { primitives } = painter.order.pieces
    const { spans, scaleX, scaleY } = grid
    const mask = this.mask.select(grid, primitives, face, false)
    const blocked = new Uint8Array(grid.width)
    const rows = findSpans(primitives.corners, primitives.start[face] * 3, primitives.start[face + 1] * 3, grid)
    for (let row = rows & 0xffff; row < rows >>> 16; row++) {
      mask.read(row, blocked)
      for (let from = spans[row * 2], to = from; from < spans[row * 2 + 1]; from = ++to) {
        while (to < spans[row * 2 + 1] && blocked[to] * 2 > mask.rays) to++
        if (to === from) continue
        const [left, right, top, bottom] = [from / scaleX, to / scaleX, row / scaleY, (row + 1) / scaleY]
        this.loops.loop.resize(12).set([left, top, 1, right, top, 1, right, bottom, 1, left, bottom, 1])
        this.addLoop()
      }
    }
    return this.path?.take() ?? ''
  }
}

const WHITE = -1
const BLACK = OPAQUE

const group = (attributes: Attributes, children: SvgElement[]): SvgElement => ({ tag: 'g', attributes, children })

const fill = (d: string, color: number): SvgElement => ({ tag: 'path', attributes: paint({ d }, 'fill', color, false) })

/** The opacity makes a browser blend the shapes before it antialiases their common edge, where each would otherwise show. */
const clipAsOne = (pen: SvgPen, { corners }: VaryingFace, shapes: SvgElement[]) =>
  group({ 'clip-path': pen.defineClip(corners) }, [group({ opacity: 0.999 }, shapes)])

/** Where all layers overlap, they let one part in this many through. */
const STEPS = 8
/** Each layer takes a share of what the others let through. This takes their opacity back to the share of them that overlap. */
const UNSTACK = /* @__PURE__ */ Array.from({ length: STEPS + 1 }, (_, i) =>
  round(Math.min(1, Math.log(STEPS / (STEPS - i)) / Math.log(STEPS))),
).join(' ')
