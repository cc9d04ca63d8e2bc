import { canvasBackend } from '../../src/backends/canvas/canvas-backend.ts'
import { Renderer } from '../../src/backends/renderer.ts'
import { LambentError } from '../../src/errors/lambent-error.ts'
import { planExport, type ExportOptions } from './plan-export.ts'
import type { Viewport } from '../viewport.ts'

export interface BlobExportOptions extends ExportOptions {
  /** An image type that the browser can write. Default: `image/png`. */
  type?: string
  /** From 0 to 1, for lossy types. Default: the browser's. */
  quality?: number
}

/** Draws with Canvas 2D off the page and lets the browser encode it, so that no encoder is bundled. */
export async function exportBlob(viewport: Viewport, time: number, options: BlobExportOptions = {}): Promise<Blob> {
  // A simulated DOM's canvas draws nothing, and jsdom's never calls back.
  if (typeof CanvasRenderingContext2D === 'undefined') {
    throw new LambentError(
      'toBlob() needs Canvas 2D, which this DOM lacks. Use toSVG(), or renderToPNG() from lambent/server.',
    )
  }
  const { frame, width, height } = planExport(viewport, time, options)
  const renderer = new Renderer({ backend: canvasBackend, container: document.createElement('div') })
  try {
    renderer.render(viewport.scene, frame)
    let canvas = renderer.element as HTMLCanvasElement
    if (canvas.width !== width || canvas.height !== height) canvas = enlarge(canvas, width, height)
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, options.type, options.quality))
    if (blob) return blob
    throw new LambentError(`this browser cannot make an image of ${width} × ${height}. Ask toBlob() for a smaller one.`)
  } finally {
    renderer.dispose()
  }
}

/** For chunky pixels, which a file cannot ask its viewer to keep sharp. */
function enlarge(source: HTMLCanvasElement, width: number, height: number): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d')
  if (context) context.imageSmoothingEnabled = false
  context?.drawImage(source, 0, 0, width, height)
  return canvas
}
