import type { Frame } from '../../pipeline/frame.ts'
import type { Primitives } from '../../pipeline/primitives.ts'
import { unpremultiply } from '../../raster/pixel.ts'
import { Rasterizer, type RasterOptions } from '../../raster/rasterizer.ts'

/** Paints primitives with the software rasteriser: the cheap way for many small faces, and the only one for varying colours. */
export class PixelPainter {
  private readonly rasterizer = new Rasterizer()
  private readonly options: RasterOptions = { width: 0, height: 0, antialias: true }
  private image: ImageData | null = null

  draw(frame: Frame, primitives: Primitives, context: CanvasRenderingContext2D): void {
    const { rasterizer, options } = this
    const { width, height } = context.canvas
    options.width = width
    options.height = height
    options.antialias = frame.pixelScale === 1
    options.background = frame.background
    rasterizer.draw(frame, primitives, options)
    const { color } = rasterizer
    if (frame.background[3] < 1) {
      for (let i = 0; i < color.length; i++)
        if (color[i] >> 24 !== -1 && color[i] !== 0) color[i] = unpremultiply(color[i])
    }
    if (this.image?.data.buffer !== color.buffer || this.image.width !== width) {
      this.image = new ImageData(new Uint8ClampedArray(color.buffer), width, height)
    }
    context.putImageData(this.image, 0, 0)
  }
}
