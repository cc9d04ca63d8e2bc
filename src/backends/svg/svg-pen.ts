import { clamp } from '../../geometry/vector.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import { FragmentSampler } from '../../pipeline/fragment-sampler.ts'
import type { Frame } from '../../pipeline/frame.ts'
import { PART_SHADE } from '../../pipeline/primitives.ts'
import { Projector } from '../../pipeline/projector.ts'
import type { Sample } from '../../pipeline/shade.ts'
import type { Shadows } from '../../pipeline/shadows.ts'
import { packColor } from '../../raster/pixel.ts'
import type { Picture, SvgElement } from '../../scene/picture.ts'
import type { Texture } from '../../scene/texture.ts'
import { PathPainter } from '../paths/path-painter.ts'
import type { Pen } from '../paths/pen.ts'
import { blend, paint, round, type Attributes } from './attributes.ts'
import { fogFilter } from './fog-filter.ts'
import { fitGradients, type Field, type Patch } from './gradient-fit.ts'
import { stopsAlongRamp, type Stop } from './gradient-stops.ts'
import { PathData, UNITS } from './path-data.ts'
import { perspectiveIn, pictureTransform } from './picture-transform.ts'
import { StairPath } from './stair-path.ts'
import type { TexturePainter } from './textures/texture-painter.ts'

/** Names a gradient or a clip path, given how many came before it. */
export type NameDefinition = (definition: SvgElement, count: number) => string

/** A face whose colour varies, or a piece of one. */
export interface VaryingFace {
  item: DrawItem
  triangle: number
  /** x, y pairs, with the bleed and without. */
  corners: number[]
  exact: number[]
  /** Its sheet's alpha, which its own must be divided by. */
  fade: number
}

/** A texture brings the code that paints it. */
export interface SvgTexture extends Texture {
  readonly SvgPainter: typeof TexturePainter
}

/** So do shadows. */
export interface SvgShadows extends Shadows {
  /** The shapes of a `PART_SHADE` face. */
  paintSvg(pen: SvgPen, primitive: number, face: VaryingFace): SvgElement[]
}

/** Draws frames as trees of SVG elements, with no DOM. */
export class SvgPen implements Pen {
  readonly painter = new PathPainter()
  readonly sampler = new FragmentSampler()
  readonly nameDefinition: NameDefinition
  /** Set for chunky pixels. */
  stairs: StairPath | null = null
  private readonly projector = new Projector()
  private readonly path = new PathData()
  private textures: TexturePainter | null = null
  private frame!: Frame
  private definitions: SvgElement[] = []
  private shapes: SvgElement[] = []
  private outside: SvgElement[] = []

  constructor(nameDefinition: NameDefinition) {
    this.nameDefinition = nameDefinition
  }

  draw(frame: Frame): SvgElement {
    const { width, height, background, pixelScale } = frame
    this.frame = frame
    this.definitions = []
    this.shapes = []
    this.sampler.begin(frame)
    this.stairs = pixelScale > 1 ? new StairPath(frame, this.path) : null
    if (background[3] > 0) {
      // Larger than the view, so that a fractional size leaves no half-covered pixels.
      const size = { width: Math.ceil(width + 1) * UNITS, height: Math.ceil(height + 1) * UNITS }
      this.shapes.push({ tag: 'rect', attributes: paint(size, 'fill', packColor(background), false) })
    }
    this.painter.paint(frame, this.projector.project(frame), this)
    const attributes: Attributes = { transform: `scale(${1 / UNITS})`, 'stroke-linecap': 'round' }
    if (pixelScale > 1) attributes['shape-rendering'] = 'crispEdges'
    const children: SvgElement[] = [{ tag: 'g', attributes, children: this.shapes }]
    for (const definitions of [this.textures?.finish(frame), this.definitions]) {
      if (definitions?.length) children.push({ tag: 'defs', attributes: {}, children: definitions })
    }
    return { tag: 'svg', attributes: { width, height, viewBox: `0 0 ${width} ${height}` }, children }
  }

  /** Elements are what costs, so the fewer the better. */
  merges(): boolean {
    return true
  }

  polygon(corners: Float64Array, count: number): void {
    if (this.stairs) this.stairs.addPolygon(corners, count)
    else this.path.addPolyline(corners, 0, 2, count)
  }

  line(corners: Float64Array, from: number): void {
    if (this.stairs) this.stairs.addLine(corners, from)
    else this.path.addPolyline(corners, from, 3, 2)
  }

  circle(x: number, y: number, radius: number): void {
    ;(this.stairs ?? this.path).addCircle(x, y, radius)
  }

  fill(color: number, additive: boolean): void {
    this.stairs?.flush()
    const d = this.path.take()
    if (d) this.shapes.push({ tag: 'path', attributes: paint({ d }, 'fill', color, additive) })
  }

  stroke(color: number, additive: boolean, width: number): void {
    this.stairs?.flush(width)
    if (this.stairs) return this.fill(color, additive)
    const attributes = { d: this.path.take(), fill: 'none', 'stroke-width': round(width * UNITS) }
    this.shapes.push({ tag: 'path', attributes: paint(attributes, 'stroke', color, additive) })
  }

  openSheet(): void {
    this.outside = this.shapes
    this.shapes = []
  }

  closeSheet(alpha: number, additive: boolean): void {
    const children = this.shapes
    this.shapes = this.outside
    this.shapes.push({ tag: 'g', attributes: blend({ opacity: round(alpha) }, additive), children })
  }

  varyingFace(primitive: number, corners: Float64Array, count: number, fade: number): void {
    const { sampler } = this
    const { pieces } = this.painter.order
    const { primitives } = pieces
    const item = pieces.itemOf(primitive)
    const { picture } = item.surface
    const bled = [...corners.subarray(0, count * 2)]
    if (picture) return this.addPicture(primitive, picture, bled)
    sampler.select(primitives, primitive)
    const withDepth = primitives.corners.subarray(primitives.start[primitive] * 3, primitives.start[primitive + 1] * 3)
    const exact = [...withDepth].filter((_, i) => i % 3 < 2)
    const face = { item, triangle: primitives.source[primitive], corners: bled, exact, fade }
    const shapes =
      primitives.flags[primitive] & PART_SHADE
        ? (item.lights.shadows as SvgShadows).paintSvg(this, primitive, face)
        : this.paintSampled(face)
    for (const shape of shapes) this.shapes.push(shape)
  }

  /** Covers the face that the sampler has selected with its texture, or with gradients. */
  paintSampled(face: VaryingFace): SvgElement[] {
    const { sampler } = this
    const { map, emissiveMap } = face.item.surface
    return sampler.maps.varies(sampler.face)
      ? (this.textures ??= new ((map ?? emissiveMap) as SvgTexture).SvgPainter(this)).paint(face)
      : this.paintGradients(face, (x, y) => sampler.at(x, y))
  }

  /** Covers a face with gradients. One whose colours stay within `evenWithin` of their mean becomes a plain fill. */
  paintGradients(face: VaryingFace, sampleAt: (x: number, y: number) => Sample, evenWithin = 0): SvgElement[] {
    const { surface, buffers } = face.item
    // Where a ramp alone decides the colour, the intensity is smooth even if the colour is not.
    const recolored =
      buffers.vertexColors || buffers.faceColors || surface.shader || this.sampler.maps.active || this.frame.view.fog
    const ramp = recolored ? null : surface.ramp
    const fade = face.fade || 1
    const field: Field = (x, y) => {
      const { red, green, blue, alpha, intensity } = sampleAt(x, y)
      return ramp ? [intensity, 0, 0, alpha / fade] : [red, green, blue, alpha / fade]
    }
    let patches = fitGradients(face.corners, field, this.painter.bleed.seams.width, [])
    const translucent = patches.some(({ from, to }) => Math.min(from[3], to[3]) < 0.98)
    // Patches that show through each other cannot bleed. Without antialiasing they meet exactly.
    if (translucent) patches = fitGradients(face.exact, field, 0, [])
    return patches.flatMap((patch) => {
      const { from, to } = patch
      if (ramp) return this.paintPatch(patch, translucent, stopsAlongRamp(ramp, from[0], to[0], from[3]))
      const mean = from.map((value, c) => (value + to[c]) / 2)
      const isEven = patches.length === 1 && mean.every((value, c) => Math.abs(value - to[c]) < evenWithin)
      return this.paintPatch(isEven ? { ...patch, from: mean, to: mean } : patch, translucent)
    })
  }

  /** One path, or none if the patch covers no chunky pixel. */
  paintPatch(
    patch: Patch,
    crisp = false,
    stops = [patch.from, patch.to].map((end, i): Stop => [i, end]),
  ): SvgElement[] {
    const colors = stops.map(([, color]) =>
      packColor(color.map((value, c) => (c === 3 && !crisp ? 1 : clamp(value, 0, 1)))),
    )
    const d = this.outline(patch.corners, crisp)
    if (!d) return []
    const attributes: Attributes = { d }
    if (crisp) attributes['shape-rendering'] = 'crispEdges'
    if (colors.every((color) => color === colors[0])) paint(attributes, 'fill', colors[0], false)
    else {
      const [x1, y1, x2, y2] = patch.axis.map((value) => Math.round(value * UNITS))
      const children = stops.map(([offset], i) => ({
        tag: 'stop',
        attributes: paint(offset ? { offset: round(offset) } : {}, 'stop', colors[i], false),
      }))
      const gradient = { gradientUnits: 'userSpaceOnUse', x1, y1, x2, y2 }
      attributes.fill = this.define({ tag: 'linearGradient', attributes: gradient, children })
    }
    return [{ tag: 'path', attributes }]
  }

  /** The `d` of a polygon, from its x, y pairs. `exact` is for one that does not bleed. */
  outline(corners: number[], exact: boolean): string {
    // A corner often lies on a neighbour's side. With no bleed, rounding it to a whole unit would open pinholes there.
    if (exact && !this.stairs) return `M${corners.map((value) => round(value * UNITS, 20)).join(' ')}z`
    this.polygon(new Float64Array(corners), corners.length / 2)
    return this.path.take()
  }

  defineClip(corners: number[]): string {
    const outline = { tag: 'path', attributes: { d: this.outline(corners, false) } }
    return this.define({ tag: 'clipPath', attributes: {}, children: [outline] })
  }

  /** Returns the reference to the definition. */
  define(definition: SvgElement): string {
    return `url(#${this.name(definition)})`
  }

  /** Defines it, and returns its id. */
  name(definition: SvgElement): string {
    const id = (definition.attributes.id = this.nameDefinition(definition, this.definitions.length))
    this.definitions.push(definition)
    return id
  }

  private addPicture(primitive: number, picture: Picture, corners: number[]): void {
    const { pieces } = this.painter.order
    const item = pieces.itemOf(primitive)
    const { surface } = item
    const matrix = pictureTransform(item, picture, this.frame.view)
    if (!matrix) return
    const attributes = blend({}, surface.additive)
    if (surface.opacity < 1) attributes.opacity = round(surface.opacity)
    // A whole quad needs no clipping, which would only shave the corners off an affine stand-in for perspective.
    if (primitive >= pieces.originals || corners.length < 8 || item.buffers.topology.faceStarts.length > 2) {
      attributes['clip-path'] = this.defineClip(corners)
    }
    const { view } = this.frame
    if (view.fog) attributes.filter = this.define(fogFilter(item, view))
    const transform = `matrix(${matrix.map((value) => round(value * UNITS)).join(' ')})`
    const art = picture.svg(surface.diffuse, perspectiveIn(matrix, item, picture, view))
    const placed = { tag: 'g', attributes: { transform }, children: [art] }
    this.shapes.push({ tag: 'g', attributes, children: [placed] })
  }
}
