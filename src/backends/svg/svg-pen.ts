import { clamp } from '../../geometry/vector.ts'
import { FragmentSampler } from '../../pipeline/fragment-sampler.ts'
import type { Frame } from '../../pipeline/frame.ts'
import { Projector } from '../../pipeline/projector.ts'
import { OPAQUE, packColor, toHex } from '../../raster/pixel.ts'
import type { Picture, SvgElement } from '../../scene/picture.ts'
import { PathPainter } from '../paths/path-painter.ts'
import type { Pen } from '../paths/pen.ts'
import { fogFilter } from './fog-filter.ts'
import { fitGradients, type Field, type Patch } from './gradient-fit.ts'
import { stopsAlongRamp, type Stop } from './gradient-stops.ts'
import { PathData, UNITS } from './path-data.ts'
import { pictureTransform } from './picture-transform.ts'
import { StairPath } from './stair-path.ts'

type Attributes = SvgElement['attributes']

/** Renderers that do not know `plus-lighter` keep `screen`, which is close to it. */
const ADDITIVE = 'mix-blend-mode:screen;mix-blend-mode:plus-lighter'

/** Names a gradient or a clip path, given how many came before it. */
export type NameDefinition = (definition: SvgElement, count: number) => string

const round = (value: number, steps = 1000) => Math.round(value * steps) / steps

/** Draws frames as trees of SVG elements, with no DOM. */
export class SvgPen implements Pen {
  readonly painter = new PathPainter()
  private readonly projector = new Projector()
  private readonly sampler = new FragmentSampler()
  private readonly path = new PathData()
  private readonly nameDefinition: NameDefinition
  private frame!: Frame
  private stairs: StairPath | null = null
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
    if (this.definitions.length) children.push({ tag: 'defs', attributes: {}, children: this.definitions })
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
    const { pieces } = this.painter.order
    const { primitives } = pieces
    const { surface, buffers } = pieces.itemOf(primitive)
    if (surface.picture) return this.addPicture(primitive, surface.picture, corners, count)
    this.sampler.select(primitives, primitive)
    // Where a ramp alone decides the colour, the intensity is smooth even if the colour is not.
    const recolored = buffers.vertexColors || buffers.faceColors || surface.shader || this.frame.view.fog
    const ramp = recolored ? null : surface.ramp
    const field: Field = (x, y) => {
      const { red, green, blue, alpha, intensity } = this.sampler.at(x, y)
      return ramp ? [intensity, 0, 0, alpha / (fade || 1)] : [red, green, blue, alpha / (fade || 1)]
    }
    let patches = fitGradients([...corners.subarray(0, count * 2)], field, this.painter.bleed.seams.width, [])
    const translucent = patches.some(({ from, to }) => Math.min(from[3], to[3]) < 0.98)
    if (translucent) {
      // Patches that show through each other cannot bleed. Without antialiasing they meet exactly.
      const exact = primitives.corners.subarray(primitives.start[primitive] * 3, primitives.start[primitive + 1] * 3)
      patches = fitGradients(
        [...exact].filter((_, i) => i % 3 < 2),
        field,
        0,
        [],
      )
    }
    for (const patch of patches) {
      const { from, to } = patch
      const stops = ramp ? stopsAlongRamp(ramp, from[0], to[0], from[3]) : [from, to].map((end, i): Stop => [i, end])
      this.addPatch(patch, stops, translucent)
    }
  }

  private addPatch({ corners, axis }: Patch, stops: Stop[], crisp: boolean): void {
    const colors = stops.map(([, color]) =>
      packColor(color.map((value, c) => (c === 3 && !crisp ? 1 : clamp(value, 0, 1)))),
    )
    // A corner often lies on a neighbour's side. With no bleed, rounding it to a whole unit would open pinholes there.
    const fine = crisp && !this.stairs
    if (!fine) this.polygon(new Float64Array(corners), corners.length / 2)
    const d = fine ? `M${corners.map((value) => round(value * UNITS, 20)).join(' ')}z` : this.path.take()
    if (!d) return
    const attributes: Attributes = { d }
    if (crisp) attributes['shape-rendering'] = 'crispEdges'
    if (colors.every((color) => color === colors[0])) paint(attributes, 'fill', colors[0], false)
    else {
      const [x1, y1, x2, y2] = axis.map((value) => Math.round(value * UNITS))
      const children = stops.map(([offset], i) => ({
        tag: 'stop',
        attributes: paint(offset ? { offset: round(offset) } : {}, 'stop', colors[i], false),
      }))
      const gradient = { gradientUnits: 'userSpaceOnUse', x1, y1, x2, y2 }
      attributes.fill = this.define({ tag: 'linearGradient', attributes: gradient, children })
    }
    this.shapes.push({ tag: 'path', attributes })
  }

  private addPicture(primitive: number, picture: Picture, corners: Float64Array, count: number): void {
    const { pieces } = this.painter.order
    const item = pieces.itemOf(primitive)
    const { surface } = item
    const matrix = pictureTransform(item, picture, this.frame.view)
    if (!matrix) return
    const attributes = blend({}, surface.additive)
    if (surface.opacity < 1) attributes.opacity = round(surface.opacity)
    // A whole quad needs no clipping, which would only shave the corners off an affine stand-in for perspective.
    if (primitive >= pieces.originals || count < 4 || item.buffers.topology.faceStarts.length > 2) {
      this.polygon(corners, count)
      const outline = { tag: 'path', attributes: { d: this.path.take() } }
      attributes['clip-path'] = this.define({ tag: 'clipPath', attributes: {}, children: [outline] })
    }
    const { view } = this.frame
    if (view.fog) attributes.filter = this.define(fogFilter(item, view))
    const transform = `matrix(${matrix.map((value) => round(value * UNITS)).join(' ')})`
    const placed = { tag: 'g', attributes: { transform }, children: [picture.svg(surface.diffuse)] }
    this.shapes.push({ tag: 'g', attributes, children: [placed] })
  }

  /** Returns the reference to the definition. */
  private define(definition: SvgElement): string {
    const id = this.nameDefinition(definition, this.definitions.length)
    definition.attributes.id = id
    this.definitions.push(definition)
    return `url(#${id})`
  }
}

function paint(attributes: Attributes, part: 'fill' | 'stroke' | 'stop', color: number, additive: boolean): Attributes {
  attributes[part === 'stop' ? 'stop-color' : part] = toHex(color | OPAQUE)
  if (color >>> 24 < 255) attributes[`${part}-opacity`] = round((color >>> 24) / 255)
  return blend(attributes, additive)
}

function blend(attributes: Attributes, additive: boolean): Attributes {
  if (additive) attributes.style = ADDITIVE
  return attributes
}
