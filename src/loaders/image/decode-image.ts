import type { Pixels, TextureImage } from '../../scene/texture.ts'
import { adoptPixels } from '../../textures/texture.ts'
import { reasonOf } from '../source/read-source.ts'
import type { ImageHeader } from './image-header.ts'
import { stripPng } from './png-chunks.ts'

export { readImageHeader } from './image-header.ts'

/** Decodes an image whose header has been checked. With `opaque`, its alpha is ignored. Errors give only the cause. */
export async function decodeImage(given: Uint8Array, header: ImageHeader, opaque: boolean): Promise<TextureImage> {
  const { format, orientation } = header
  const bytes = format === 'png' ? stripPng(given) : new Uint8Array(given)
  // Not every program that shows SVG reads WebP, or turns a photograph.
  const file = format === 'webp' || orientation > 1 ? undefined : { type: `image/${format}`, bytes }
  // Simulated DOMs have no 2D context.
  const inBrowser = typeof OffscreenCanvasRenderingContext2D !== 'undefined' && typeof createImageBitmap !== 'undefined'
  const image = adoptPixels(await decodeWith(inBrowser ? browserDecoder : libraryDecoder, bytes, header), file)
  if (image.opaque || !opaque) return image
  // A canvas forgets the colour of what is transparent.
  const pixels = inBrowser ? await decodeWith(libraryDecoder, bytes, header).catch(() => image) : image
  for (let at = 3; at < pixels.data.length; at += 4) pixels.data[at] = 255
  return adoptPixels(pixels)
}

type Decode = (bytes: Uint8Array, header: ImageHeader) => Pixels | Promise<Pixels>

async function decodeWith(load: (header: ImageHeader) => Promise<Decode>, bytes: Uint8Array, header: ImageHeader) {
  const decode = await load(header)
  try {
    return await decode(bytes, header)
  } catch (cause) {
    const reason = reasonOf(cause)
    throw new Error(reason.startsWith('it ') ? reason : `it cannot be decoded (${reason})`, { cause })
  }
}

async function libraryDecoder({ format }: ImageHeader): Promise<Decode> {
  if (format === 'png') return (await import('./decode-png.ts')).decodePng
  if (format === 'jpeg') return (await import('./decode-jpeg.ts')).decodeJpeg
  return (await import('./decode-webp.ts')).decodeWebp
}

const browserDecoder = async (): Promise<Decode> => decodeInBrowser

async function decodeInBrowser(bytes: Uint8Array): Promise<Pixels> {
  const bitmap = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]), { colorSpaceConversion: 'none' })
  try {
    const { width, height } = bitmap
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
    if (!context) throw new Error('it is too large for this browser. Use a smaller image')
    context.drawImage(bitmap, 0, 0)
    return context.getImageData(0, 0, width, height)
  } finally {
    bitmap.close()
  }
}
