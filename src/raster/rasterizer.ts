import type { Rgba } from '../color/color.ts'
import { grow } from '../memory/grow.ts'
import { fitDepthPlane, PLANE_STRIDE } from '../pipeline/depth-plane.ts'
import { FragmentSampler } from '../pipeline/fragment-sampler.ts'
import type { Frame } from '../pipeline/frame.ts'
import { FACE, SHEER, UNEVEN, VARYING, type Primitives } from '../pipeline/primitives.ts'
import { fillFace, shadeFace } from './faces.ts'
import { checkSampleCount } from './limits.ts'
import { packColor, premultiply } from './pixel.ts'
import { CROSSING_STRIDE, EdgeSmoother } from './smooth-edges.ts'
import { drawStroke } from './strokes.ts'
import { Target } from './target.ts'
import { TranslucentOrder } from './translucent-order.ts'

export interface RasterOptions {
  /** Samples across. With `height` they cover the whole frame, so they need not be square. */
  width: number
  /** Samples down. */
  height: number
  /** Smooths edges, for samples that are shown as pixels. */
  antialias: boolean
  /** What to draw over. Default: transparent. */
  background?: Rgba
  /** Fills in `glyph`. Default: false. */
  glyphs?: boolean
  /** In samples. Default: 0 with `antialias`, where thin lines fade instead, and otherwise 1. */
  minLineWidth?: number
  /** Called, in its turn, in place of drawing a face whose picture has `text`. Default: none. */
  writeText?(face: number): void
}

/** Draws primitives into a grid of samples with a depth buffer. Keep one for each view, as it keeps its memory. */
export class Rasterizer extends Target {
  private readonly sampler = new FragmentSampler()
  private readonly smoother = new EdgeSmoother(this)
  /** The shaders and vertex colours that have been seen to let light through, which cannot be known beforehand. */
  private readonly sheer = new WeakSet<object>()
  private readonly translucentOrder = new TranslucentOrder()
  /** The layer's primitives that are not opaque faces. */
  private rest = new Int32Array(0)

  /** Appends ordered copies of the translucent primitives to `primitives`; `owner` names those. */
  draw(frame: Frame, primitives: Primitives, options: RasterOptions): void {
    this.frame = frame
    this.primitives = primitives
    this.prepare(options)
    this.sampler.begin(frame, this.scaleX, this.scaleY)
    const { items } = frame
    const { count, item } = primitives
    for (let first = 0, end = 0; first < count; first = end) {
      const { layer } = items[item[first]]
      while (end < count && items[item[end]].layer === layer) end++
      if (this.drawLayer(first, end, options)) continue
      primitives.count = count
      return this.draw(frame, primitives, options)
    }
  }

  private prepare({ width, height, antialias, background, glyphs }: RasterOptions): void {
    const size = width * height
    checkSampleCount(width, height)
    if (size !== this.color.length) {
      this.color = new Int32Array(size)
      this.owner = new Int32Array(size)
      this.depth = new Float32Array(size)
      this.glyph = this.crossings = null
    }
    this.width = width
    this.height = height
    this.scaleX = width / this.frame.width
    this.scaleY = height / this.frame.height
    this.glyph = glyphs ? (this.glyph?.fill(0) ?? new Int32Array(size)) : null
    this.crossings = antialias ? (this.crossings ?? new Uint8Array(size * CROSSING_STRIDE)) : null
    this.spans = grow(this.spans, height * 2)
    this.crowded = grow(this.crowded, height)
    this.planes = grow(this.planes, this.primitives.count * PLANE_STRIDE)
    this.color.fill(background ? premultiply(packColor(background)) : 0)
    this.owner.fill(-1)
  }

  /** Returns false if something taken for opaque was not, so that the frame must be drawn again. */
  private drawLayer(first: number, end: number, { minLineWidth, writeText }: RasterOptions): boolean {
    const { primitives, sampler, crossings } = this
    const { kind, flags, item } = primitives
    const { items } = this.frame
    const thinnest = minLineWidth ?? (crossings ? 0 : 1)
    this.depth.fill(-Infinity)
    this.crowded.fill(0)
    crossings?.fill(0)

    // Opaque faces settle what is hidden before any costly colour is worked out.
    const rest = (this.rest = grow(this.rest, end - first))
    let restCount = 0
    let glass = false
    for (let i = first; i < end; i++) {
      if (kind[i] !== FACE || this.isBlended(i)) {
        rest[restCount++] = i
        glass ||= kind[i] === FACE
        // A negative tolerance marks a face that is drawn only as its copy.
        this.planes[i * PLANE_STRIDE + 3] = -1
      } else {
        this.fitPlane(i)
        fillFace(this, i)
      }
    }
    let settled = true
    for (let i = first, next = 0; i < end; i++) {
      if (next < restCount && rest[next] === i) next++
      else if (flags[i] & UNEVEN && !shadeFace(this, i, sampler, false)) {
        this.sheer.add(items[item[i]].surface.shader ?? items[item[i]].buffers)
        settled = false
      }
    }
    if (!settled) return false

    // A stroke's soft border lets light through too, which shows only where there are translucent faces.
    let blendedCount = 0
    for (let i = 0; i < restCount; i++) {
      if (glass || this.isBlended(rest[i])) rest[blendedCount++] = rest[i]
      else drawStroke(this, rest[i], thinnest)
    }
    const ordered = primitives.count
    if (blendedCount > 0) this.translucentOrder.append(this.frame, primitives, rest, blendedCount)
    this.planes = grow(this.planes, primitives.count * PLANE_STRIDE)
    for (let i = ordered; i < primitives.count; i++) {
      if (primitives.kind[i] !== FACE) drawStroke(this, i, thinnest)
      else {
        this.fitPlane(i)
        if (writeText && items[primitives.item[i]].surface.picture?.text) writeText(i)
        else shadeFace(this, i, sampler, true)
      }
    }
    this.smoother.glass = glass
    this.smoother.copies = ordered
    if (crossings) this.smoother.smooth(crossings, first, end)
    return true
  }

  private isBlended(index: number): boolean {
    const { item, color, flags } = this.primitives
    const { surface, buffers } = this.frame.items[item[index]]
    if (color[index] >>> 24 < 255 || flags[index] & SHEER || surface.additive) return true
    return (flags[index] & VARYING) !== 0 && (surface.picture !== null || this.sheer.has(surface.shader ?? buffers))
  }

  private fitPlane(face: number): void {
    const { planes } = this
    const at = face * PLANE_STRIDE
    fitDepthPlane(this.primitives, face, planes, at)
    planes[at + 2] += ((planes[at] /= this.scaleX) + (planes[at + 1] /= this.scaleY)) / 2
  }
}
