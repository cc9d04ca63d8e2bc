import jpeg from 'jpeg-js'
import type { Pixels } from '../../scene/texture.ts'
import type { ImageHeader } from './image-header.ts'

export function decodeJpeg(bytes: Uint8Array, header: ImageHeader): Pixels {
  const megapixels = (header.width * header.height) / 1e6
  // The library works with about 24 bytes a pixel. Its limits hold it to the size that has been checked.
  const limits = { maxResolutionInMP: megapixels + 0.001, maxMemoryUsageInMB: megapixels * 32 + 16 }
  const { width, height, data } = jpeg.decode(bytes, { useTArray: true, ...limits })
  return turnUpright({ width, height, data: new Uint8ClampedArray(data.buffer) }, header.orientation)
}

/** Does to a photograph what its EXIF orientation asks for, as browsers do. */
function turnUpright(stored: Pixels, orientation: number): Pixels {
  if (orientation === 1) return stored
  const transposed = orientation > 4
  const fromRight = [2, 3, 7, 8].includes(orientation)
  const fromBottom = [3, 4, 6, 7].includes(orientation)
  const [width, height] = transposed ? [stored.height, stored.width] : [stored.width, stored.height]
  const from = new Int32Array(stored.data.buffer)
  const upright = new Int32Array(from.length)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = transposed ? y : x
      const row = transposed ? x : y
      const at = (fromBottom ? stored.height - 1 - row : row) * stored.width
      upright[y * width + x] = from[at + (fromRight ? stored.width - 1 - column : column)]
    }
  }
  return { width, height, data: new Uint8ClampedArray(upright.buffer) }
}
