import { Frame, type FrameOptions } from '../../pipeline/frame.ts'
import { Projector } from '../../pipeline/projector.ts'
import { Rasterizer } from '../../raster/rasterizer.ts'
import type { Scene } from '../../scene/scene.ts'
import { encodePng } from './encode-png.ts'

/** Draws a scene as the bytes of a PNG file, `width · pixelRatio` pixels across. It needs no DOM. */
export function toPNG(scene: Scene, options: FrameOptions): Uint8Array<ArrayBuffer> {
  const frame = new Frame().update(scene, options)
  const count = (length: number, ratio: number) => Math.max(1, Math.round(length * ratio))
  const rasterizer = new Rasterizer()
  rasterizer.draw(frame, new Projector().project(frame), {
    width: count(frame.width, frame.pixelRatio),
    height: count(frame.height, frame.pixelRatio),
    antialias: frame.pixelScale === 1,
    background: frame.background,
  })
  // Chunky pixels are enlarged, since a file cannot ask its viewer to do that without blurring them.
  const ratio = frame.pixelScale > 1 ? 1 : frame.pixelRatio
  return encodePng(rasterizer, count(frame.width, ratio), count(frame.height, ratio))
}
