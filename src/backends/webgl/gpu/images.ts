import type { Resource, Resources } from './resources.ts'

/** Straight RGBA, top row first. */
interface Bitmap {
  readonly width: number
  readonly height: number
  readonly data: Uint8ClampedArray
}

/**
 * Fills a texture, with mipmaps, and leaves it bound for editing. It is premultiplied, so that transparent texels lend no
 * colour when filtered. An image that is over the device's limit is halved until it fits.
 */
export function uploadImage(resources: Resources, texture: Resource<WebGLTexture>, image: Bitmap): void {
  const { device } = resources
  const { gl, textureLimit } = device
  while (image.width > textureLimit) image = halve(image, 1, 0)
  while (image.height > textureLimit) image = halve(image, 0, 1)
  device.edit(texture.handle)
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true)
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, image.width, image.height, 0, gl.RGBA, gl.UNSIGNED_BYTE, image.data)
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false)
  gl.generateMipmap(gl.TEXTURE_2D)
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
  resources.allocated(texture, image.data.length)
}

/** Merges each pair of texels that are one step apart, weighing their colours by alpha. */
function halve({ width, height, data }: Bitmap, stepX: number, stepY: number): Bitmap {
  const half = { width: (width + stepX) >> stepX, height: (height + stepY) >> stepY }
  const out = new Uint8ClampedArray(half.width * half.height * 4)
  for (let y = 0, to = 0; y < height; y += 1 + stepY) {
    for (let x = 0; x < width; x += 1 + stepX, to += 4) {
      const a = (y * width + x) * 4
      const b = (Math.min(y + stepY, height - 1) * width + Math.min(x + stepX, width - 1)) * 4
      const alpha = data[a + 3] + data[b + 3]
      for (let i = 0; i < 3; i++) out[to + i] = (data[a + i] * data[a + 3] + data[b + i] * data[b + 3]) / (alpha || 1)
      out[to + 3] = alpha / 2
    }
  }
  return { ...half, data: out }
}
