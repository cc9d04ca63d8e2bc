import type { Texture, TextureImage, TextureOptions } from '../../scene/texture.ts'
import { PIXEL_LIMIT } from '../../textures/limits.ts'
import { spell } from '../limits.ts'
import type { ModelFile } from '../model-file.ts'
import { decodeDataUrl } from '../source/data-url.ts'
import { reasonOf } from '../source/read-source.ts'

/** The most pixels in all the images of one model. */
const MODEL_PIXEL_LIMIT = PIXEL_LIMIT * 4
const EXTENSIONS = ['.png', '.jpg', '.jpeg', '.webp']

type ImageSource = Uint8Array | string

/** The images of one model, each read and decoded once. */
class ModelImages {
  private readonly entries = new Map<ImageSource, { bytes: Promise<Uint8Array>; decoded?: Promise<TextureImage> }>()
  private readonly opaqueCopies = new Map<ImageSource, Promise<TextureImage>>()
  private pixelCount = 0

  constructor(private readonly file: ModelFile) {}

  async get(source: ImageSource, opaque: boolean): Promise<TextureImage> {
    const entry = this.entries.get(source) ?? { bytes: this.read(source) }
    this.entries.set(source, entry)
    const image = await (entry.decoded ??= this.decode(entry.bytes, false))
    if (image.opaque || !opaque) return image
    const copy = this.opaqueCopies.get(source) ?? this.decode(entry.bytes, true)
    this.opaqueCopies.set(source, copy)
    return copy
  }

  private async read(source: ImageSource): Promise<Uint8Array> {
    if (typeof source !== 'string') return source
    if (/^data:/i.test(source)) return decodeDataUrl(source)
    const found = await this.file.readSideFile(source, EXTENSIONS)
    if ('missing' in found) throw new Error(found.missing)
    return found.bytes
  }

  private async decode(read: Promise<Uint8Array>, opaque: boolean): Promise<TextureImage> {
    const [bytes, { readImageHeader, decodeImage }] = await Promise.all([read, import('./decode-image.ts')])
    const header = readImageHeader(bytes)
    if (this.pixelCount + header.width * header.height > MODEL_PIXEL_LIMIT) {
      throw new Error(`the model's images have more than ${spell(MODEL_PIXEL_LIMIT)} pixels, which is the limit`)
    }
    this.pixelCount += header.width * header.height
    return decodeImage(bytes, header, opaque)
  }
}

const imagesOf = /* @__PURE__ */ new WeakMap<ModelFile, ModelImages>()

/**
 * A model's texture, from an image's bytes, a `data:` URL or the name of a side file. If that cannot be had, the model
 * gets a warning that calls it `label`, and goes without. With `opaque`, the image's alpha is ignored.
 */
export async function readTexture(
  file: ModelFile,
  source: ImageSource,
  label: string,
  { opaque = false, ...options }: TextureOptions & { opaque?: boolean } = {},
): Promise<Texture | null> {
  const images = imagesOf.get(file) ?? new ModelImages(file)
  imagesOf.set(file, images)
  try {
    const image = await images.get(source, opaque)
    // Fetched only now, so that a model without textures brings none of their code.
    return (await import('../../textures/texture.ts')).textureOf(image, options)
  } catch (cause) {
    file.options.signal?.throwIfAborted()
    file.warn(`The texture ${label} was skipped: ${reasonOf(cause)}.`)
    return null
  }
}
