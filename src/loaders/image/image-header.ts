import { imageMeta } from 'image-meta'
import { checkImageSize } from '../../textures/limits.ts'
import { spell } from '../limits.ts'

export type ImageFormat = 'png' | 'jpeg' | 'webp'

export interface ImageHeader {
  format: ImageFormat
  width: number
  height: number
  /** EXIF's number, from 1 to 8, for how a photograph must be turned to stand upright. */
  orientation: number
}

const READABLE: [ImageFormat, RegExp][] = [
  ['png', /^\x89PNG\r\n/],
  ['jpeg', /^\xff\xd8\xff/],
  ['webp', /^RIFF.{4}WEBP/s],
]
const UNREADABLE: [string, RegExp][] = [
  ['a KTX2 image', /^\xabKTX/],
  ['a DDS image', /^DDS /],
  ['a GIF image', /^GIF8/],
  ['a BMP image', /^BM/],
  ['a TIFF image', /^(II\*|MM.\*)/],
  ['an AVIF or HEIC image', /^.{4}ftyp/s],
  ['an HTML page', /^\s*<(!doctype html|html)/i],
  ['an SVG image', /^\s*<(\?xml|svg)/],
]

/** Reads what an image says of itself, and refuses one that cannot be decoded or is too large. Errors give only the cause. */
export function readImageHeader(bytes: Uint8Array): ImageHeader {
  const start = String.fromCharCode(...bytes.subarray(0, 64))
  const format = READABLE.find(([, signature]) => signature.test(start))?.[0]
  if (!format) {
    const name = UNREADABLE.find(([, signature]) => signature.test(start))?.[0]
    throw new Error(`it is ${name ?? (bytes.length ? 'no known kind of image' : 'empty')}. Use PNG, JPEG or WebP`)
  }
  const { width, height, orientation = 1 } = measure(bytes)
  checkImageSize(width, height, (fix) => new Error(`it is ${spell(width)} × ${spell(height)} pixels. Use ${fix}`))
  return { format, width, height, orientation: orientation >= 1 && orientation <= 8 ? orientation : 1 }
}

function measure(bytes: Uint8Array) {
  try {
    // A view of this realm's own, since the library refuses one from a frame or from a test's DOM.
    const { width, height, orientation } = imageMeta(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length))
    if (width && height) return { width, height, orientation }
  } catch {
    // Every fault of a header gets the one message.
  }
  throw new Error('its header is damaged')
}
