import type { Rgba } from '../color/color.ts'
import { fitDepthPlane, PLANE_STRIDE } from '../pipeline/depth-plane.ts'
import { FragmentSampler } from '../pipeline/fragment-sampler.ts'
import type { Frame } from '../pipeline/frame.ts'
import { grow } from '../pipeline/grow.ts'
import { FACE, VARYING, type Primitives } from '../pipeline/primitives.ts'
import { fillFace, shadeFace } from './faces.ts'
import { checkSampleCount } from './limits.ts'
import { blend } from './pixel.ts'
import { CROSSING_STRIDE, EdgeSmoother } from './smooth-edges.ts'
import { drawStroke } from './strokes.ts'
import { Target } from './target.ts'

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
  private readonly smoother = new EdgeSmoother()
  /** The shaders and vertex colours that have been seen to let light through, which cannot be known beforehand. */
  private readonly sheer = new WeakSet<object>()
  private readonly blended: number[] = []
  private readonly fartherFirst = (a: number, b: number) => this.primitives.distance[b] - this.primitives.distance[a]

  draw(frame: Frame, primitives: Primitives, options: RasterOptions): void {
    this.frame = frame
    this.primitives = primitives
    this.prepare(options)
    this.sampler.begin(frame)
    const { items } = frame
    const { count, item } = primitives
    for (let first = 0, end = 0; first < count; first = end) {
      const { layer } = items[item[first]]
      while (end < count && items[item[end]].layer === layer) end++
      if (!this.drawLayer(first, end, options)) return this.draw(frame, primitives, options)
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
    const { sample } = this.sampler
    if (background) sample.setTint(background, 0)
    this.color.fill(background ? blend(0, sample.pack(), 256, false) : 0)
    this.owner.fill(-1)
  }

  /** Returns false if something taken for opaque was not, so that the frame must be drawn again. */
  private drawLayer(first: number, end: number, { minLineWidth, writeText }: RasterOptions): boolean {
    const { blended, sheer, sampler, crossings } = this
    const { kind, flags, color, item } = this.primitives
    const { items } = this.frame
    const thinnest = minLineWidth ?? (crossings ? 0 : 1)
    this.depth.fill(-Infinity)
    this.crowded.fill(0)
    crossings?.fill(0)

    // Opaque faces settle what is hidden before any costly colour is worked out.
    let blendedCount = 0
    for (let i = first; i < end; i++) {
      const { surface, buffers } = items[item[i]]
      const doubtful = flags[i] & VARYING && (surface.picture || sheer.has(surface.shader ?? buffers))
      if (kind[i] === FACE) this.fitPlane(i)
      if (color[i] >>> 24 < 255 || surface.additive || doubtful) blended[blendedCount++] = i
      else if (kind[i] === FACE) fillFace(this, i)
    }
    blended.length = blendedCount
    let settled = true
    for (let i = first, next = 0; i < end; i++) {
      if (next < blendedCount && blended[next] === i) next++
      else if (kind[i] !== FACE) drawStroke(this, i, thinnest)
      else if (flags[i] & VARYING && !shadeFace(this, i, sampler, false)) {
        sheer.add(items[item[i]].surface.shader ?? items[item[i]].buffers)
        settled = false
      }
    }
    if (!settled) return false

    if (blendedCount > 1) blended.sort(this.fartherFirst)
    for (let next = 0; next < blendedCount; next++) {
      const i = blended[next]
      if (kind[i] !== FACE) drawStroke(this, i, thinnest)
      else if (writeText && items[item[i]].surface.picture?.text) writeText(i)
      else shadeFace(this, i, sampler, true)
    }
    if (crossings) this.smoother.smooth(this, crossings, first, end)
    return true
  }

  private fitPlane(face: number): void {
    const { planes } = this
    const at = face * PLANE_STRIDE
    fitDepthPlane(this.primitives, face, planes, at)
    planes[at + 2] += ((planes[at] /= this.scaleX) + (planes[at + 1] /= this.scaleY)) / 2
  }
}
