import type { Frame } from '../../pipeline/frame.ts'
import { FACE, UNEVEN, type Primitives } from '../../pipeline/primitives.ts'
import { Projector } from '../../pipeline/projector.ts'
import type { Backend, BackendHost, Output } from '../backend.ts'
import { fitCanvas } from '../fit-canvas.ts'
import { shield } from '../shield.ts'
import { CanvasPen } from './canvas-pen.ts'
import { PixelPainter } from './pixel-painter.ts'

/** Draws with Canvas 2D: as paths, or through the software rasteriser where that is less work. */
export const canvasBackend: Backend = { name: 'canvas', create: (host) => new CanvasOutput(host) }

/** Painting one face as a path costs about as much as rasterising this many pixels. Lines and points cost half. */
const PIXELS_PER_PATH = 500

class CanvasOutput implements Output {
  readonly element: HTMLCanvasElement
  ordering: 'exact' | 'depth' = 'exact'
  private readonly context: CanvasRenderingContext2D | null
  private readonly projector = new Projector()
  private pen: CanvasPen | null = null
  private pixels: PixelPainter | null = null
  private usedPixels = false

  constructor({ document, invalidate }: BackendHost) {
    this.element = shield(document.createElement('canvas'))
    // Simulated DOMs have no 2D context, and jsdom complains on the console if asked for one.
    this.context = typeof CanvasRenderingContext2D === 'undefined' ? null : this.element.getContext('2d')
    this.element.oncontextrestored = invalidate
  }

  draw(frame: Frame): void {
    const { element, context } = this
    fitCanvas(element, frame)
    if (!context) return
    const primitives = this.projector.project(frame)
    this.usedPixels = this.prefersPixels(frame, primitives, element.width * element.height)
    this.ordering = 'exact'
    if (this.usedPixels) return (this.pixels ??= new PixelPainter()).draw(frame, primitives, context)
    ;(this.pen ??= new CanvasPen(context)).draw(frame, primitives)
    if (this.pen.painter.order.method === 'depth') this.ordering = 'depth'
  }

  dispose(): void {
    this.element.oncontextrestored = null
    // Safari counts a canvas against its memory limit until it is collected, unless it is emptied.
    this.element.width = 0
    this.pen?.dispose()
  }

  private prefersPixels(frame: Frame, { count, flags, kind }: Primitives, pixelCount: number): boolean {
    let paths = 0
    for (let i = 0; i < count; i++) {
      if (flags[i] & UNEVEN) return true
      paths += kind[i] === FACE ? 2 : 1
    }
    if (frame.pixelScale > 1) return true
    // The two antialias a little differently, so a scene near the line keeps to the one that it has.
    return frame.ordering !== 'depth' && (paths / 2) * PIXELS_PER_PATH > pixelCount * (this.usedPixels ? 0.7 : 1)
  }
}
