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
    if (frame.background[3] < 1) straighten(color)
    if (this.image?.data.buffer !== color.buffer || this.image.width !== width) {
      this.image = new ImageData(new Uint8ClampedArray(color.buffer), width, height)
    }
    context.putImageData(this.image, 0, 0)
  }
}

/** Undoes premultiplied alpha. Nearly all pixels are opaque or empty, so eight are tested at once. */
function straighten(pixels: Int32Array): void {
  const { length } = pixels
  for (let at = 0; at < length; at += 8) {
    if (at + 8 <= length) {
      const a = pixels[at]
      const b = pixels[at + 1]
      const c = pixels[at + 2]
      const d = pixels[at + 3]
      const e = pixels[at + 4]
      const f = pixels[at + 5]
      const g = pixels[at + 6]
      const h = pixels[at + 7]
      if ((a & b & c & d & e & f & g & h) >> 24 === -1 || (a | b | c | d | e | f | g | h) === 0) continue
    }
    for (let i = at; i < Math.min(length, at + 8); i++) pixels[i] = unpremultiply(pixels[i])
  }
}
