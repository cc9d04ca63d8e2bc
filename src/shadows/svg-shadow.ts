import { paint, round } from '../backends/svg/attributes.ts'
import { PathData, UNITS } from '../backends/svg/path-data.ts'
import type { StairPath } from '../backends/svg/stair-path.ts'
import type { SvgPen, VaryingFace } from '../backends/svg/svg-pen.ts'
import type { Frame } from '../pipeline/frame.ts'
import { VARYING } from '../pipeline/primitives.ts'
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
    loops.select(primitives, primitive, pen.painter.bleed.seams.width * 2)
    const blur = this.faces.sun.spread > 0 && !pen.stairs ? loops.widestBlur() : 0
    const disc = blur < LEAST_BLUR ? CENTER : (DISCS.find(({ length }) => length / 2 >= blur) ?? DISCS[2])
    if (disc === CENTER) this.fitWindow(pen, primitive)
    const layers = pen.stairs ? [this.stairsOf(pen, pen.stairs, primitive)] : this.layersOf(disc)
    if (varies && disc !== CENTER) this.fitWindow(pen, primitive)
    if (varies) return this.paintVarying(pen, face, layers)

    const lit = primitives.color[primitive] | OPAQUE
    const outline = pen.outline(face.corners, false)
    if (!layers.some(Boolean)) return outline ? [fill(outline, lit)] : []
    pen.sampler.inShade = true
    const shade = pen.sampler.atCorner(0).pack() | OPAQUE
    if (disc === CENTER) return [fill(outline, lit), fill(layers[0], shade)]
    const blended = this.blend(pen, layers, lit, shade)
    return [{ tag: 'g', attributes: { 'clip-path': pen.defineClip(face.corners) }, children: [blended] }]
  }

  /** Fills the face's box with one colour, which turns into the other by the share of the layers that cover a point. */
  private blend(pen: SvgPen, layers: string[], lit: number, shade: number): SvgElement {
    const [x, y, right, bottom] = [...this.loops.box].map((side, i) => Math.round(side + (i < 2 ? -3 : 3)) * UNITS)
    const [from, to] = [lit, shade].map(channelsOf)
    const values = from.map((value, c) => `0 0 0 ${round(to[c] - value)} ${round(value)}`).join(' ') + ' 0 0 0 0 1'
    const unstack = { tag: 'feFuncA', attributes: { type: 'table', tableValues: UNSTACK } }
    const region = { filterUnits: 'userSpaceOnUse', x, y, width: right - x, height: bottom - y }
    const filter = pen.define({
      tag: 'filter',
      attributes: { ...region, 'color-interpolation-filters': 'sRGB' },
      children: [
        { tag: 'feComponentTransfer', attributes: {}, children: [unstack] },
        { tag: 'feColorMatrix', attributes: { values } },
      ],
    })
    // A little over, since a browser rounds after each layer.
    const opacity = round(1.04 * (1 - STEPS ** (-1 / layers.length)))
    const children = layers.filter(Boolean).map((d) => fill(d, OPAQUE))
    return { tag: 'g', attributes: { filter, 'fill-opacity': opacity }, children }
  }

  /** Paints the face twice, and shows the one in the shade through the shadow. */
  private paintVarying(pen: SvgPen, face: VaryingFace, layers: string[]): SvgElement[] {
    const lit = pen.paintSampled(face)
    if (!layers.some(Boolean)) return lit
    if (!pen.stairs) this.loops.outlineWindow()
    const { points, length } = this.loops.loop
    const corners = pen.stairs ? face.corners : [...points.subarray(0, length)].filter((_, i) => i % 3 < 2)
    pen.sampler.inShade = true
    const children = pen.paintSampled({ ...face, corners })
    const isCrisp = layers.length === 1
    const shapes = [isCrisp ? { tag: 'path', attributes: { d: layers[0] } } : this.blend(pen, layers, OPAQUE, WHITE)]
    const shadow = pen.define({ tag: isCrisp ? 'clipPath' : 'mask', attributes: {}, children: shapes })
    return [...lit, { tag: 'g', attributes: { [isCrisp ? 'clip-path' : 'mask']: shadow }, children }]
  }

  private fitWindow({ painter }: SvgPen, face: number): void {
    const { primitives } = painter.order.pieces
    const { seams } = painter.bleed
    for (let a = primitives.start[face + 1] - 1, b = primitives.start[face]; b < primitives.start[face + 1]; a = b++) {
      const reach = seams.reaches.at[a]
      const over = reach > 0 ? OVER_LATER : seams.neighbourAt(a) >= 0 ? OVER_EARLIER : reach < 0 ? 0 : OVER_SILHOUETTE
      this.loops.addSide(primitives, a, b, over * seams.width)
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

const fill = (d: string, color: number): SvgElement => ({ tag: 'path', attributes: paint({ d }, 'fill', color, false) })

const channelsOf = (color: number) => [0, 8, 16].map((shift) => ((color >> shift) & 255) / 255)

/** Where all layers overlap, they let one part in this many through. */
const STEPS = 8
/** Each layer takes a share of what the others let through. This takes their opacity back to the share of them that overlap. */
const UNSTACK = /* @__PURE__ */ Array.from({ length: STEPS + 1 }, (_, i) =>
  round(Math.min(1, Math.log(STEPS / (STEPS - i)) / Math.log(STEPS))),
).join(' ')
