import { LambentError } from '../errors/lambent-error.ts'
import type { Texture, TextureOptions } from '../scene/texture.ts'
import { readTextureOptions } from '../textures/texture-options.ts'
import { BYTE_LIMIT } from './limits.ts'
import type { ModelSource } from './model.ts'
import { describeSource, readSource, reasonOf } from './source/read-source.ts'

/** Where an image comes from. A string is a URL; in Node it may be a path. */
export type TextureSource = ModelSource

export interface LoadTextureOptions extends TextureOptions {
  /** Cancels the download; the promise then rejects with the signal's reason. Default: none. */
  signal?: AbortSignal
}

/** Reads a PNG, JPEG or WebP image, telling which it is from its content. */
export async function loadTexture(source: TextureSource, options?: LoadTextureOptions): Promise<Texture> {
  const { signal, ...textureOptions } = options ?? {}
  const settings = readTextureOptions(textureOptions)
  try {
    const [{ bytes }, { readImageHeader, decodeImage }, { textureOf }] = await Promise.all([
      readSource(source, BYTE_LIMIT, signal),
      import('./image/decode-image.ts'),
      import('../textures/texture.ts'),
    ])
    return textureOf(await decodeImage(bytes, readImageHeader(bytes), false), settings)
  } catch (cause) {
    signal?.throwIfAborted()
    throw new LambentError(`cannot load ${describeSource(source)}: ${reasonOf(cause)}.`, { cause })
  }
}
