import type { Frame } from '../../../pipeline/frame.ts'
import { premultiply } from '../../../raster/pixel.ts'
import type { SvgElement } from '../../../scene/picture.ts'
import type { TextureImage } from '../../../scene/texture.ts'
import { encodePng } from '../../png/encode-png.ts'
import type { NameDefinition } from '../svg-pen.ts'

const BYTES_AT_ONCE = 8192

const urls = /* @__PURE__ */ new WeakMap<TextureImage, string>()

/** The images that a picture holds, each once. They stay from frame to frame, as a browser takes a moment to show a new one. */
export class EmbeddedImages {
  private readonly elements = new Map<TextureImage, SvgElement>()
  private count = 0

  constructor(private readonly nameDefinition: NameDefinition) {}

  /** The `href` of an image, which is one unit to a texel. */
  refer(image: TextureImage): string {
    let element = this.elements.get(image)
    if (!element) {
      element = { tag: 'image', attributes: { width: image.width, height: image.height, href: urlOf(image) } }
      // Counting downwards keeps clear of the frame's other definitions.
      element.attributes.id = this.nameDefinition(element, --this.count)
      this.elements.set(image, element)
    }
    return `#${element.attributes.id}`
  }

  /** Drops those that no mesh of the frame has, and gives the rest. */
  list({ items }: Frame): SvgElement[] {
    for (const image of this.elements.keys()) {
      const isUsed = items.some(({ surface }) => surface.map?.image === image || surface.emissiveMap?.image === image)
      if (!isUsed) this.elements.delete(image)
    }
    return [...this.elements.values()]
  }
}

function urlOf(image: TextureImage): string {
  let url = urls.get(image)
  if (url) return url
  const { type, bytes } = image.file ?? { type: 'image/png', bytes: toPng(image) }
  let binary = ''
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE))
  }
  urls.set(image, (url = `data:${type};base64,${btoa(binary)}`))
  return url
}

function toPng({ width, height, data }: TextureImage): Uint8Array {
  const color = new Int32Array(data.buffer, data.byteOffset, width * height).map(premultiply)
  return encodePng({ width, height, color }, width, height)
}
