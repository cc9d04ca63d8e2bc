import type { SvgTexture } from '../backends/svg/svg-pen.ts'
import { TexturePainter } from '../backends/svg/textures/texture-painter.ts'
import type { WebglTexture } from '../backends/webgl/extensions/extensions-of.ts'
import { maps } from '../backends/webgl/extensions/maps.ts'
import { isList } from '../errors/lambent-error.ts'
import type { Topology } from '../geometry/topology.ts'
import { cornerUvsOf } from '../geometry/uvs.ts'
import type { SampledTexture } from '../pipeline/surface-maps.ts'
import type { Pixels, Texel, Texture, TextureImage, TextureOptions, Wrap } from '../scene/texture.ts'
import { checkImageSize } from './limits.ts'
import { Mipmaps } from './mipmaps.ts'
import { findPlainColors } from './plain-colors.ts'
import { TextureMaps } from '../pipeline/texture-maps.ts'
import { readTextureOptions, refuseOption, type TextureSettings } from './texture-options.ts'
import { TextureReader } from './texture-reader.ts'

/** A texture that scrolls has new options in every frame, so only this many sets of them are remembered for an image. */
const MOST_VARIANTS = 64

const families = /* @__PURE__ */ new WeakMap<TextureImage, { mipmaps: Mipmaps; variants: Map<string, Texture> }>()
let textureCount = 0

/** A texture of your own pixels, such as a canvas's `ImageData`. They are copied. */
export function createTexture(pixels: Pixels, options?: TextureOptions): Texture {
  const { width, height, data } = pixels ?? {}
  const isSized = Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0
  if (isSized) checkImageSize(width, height, (reason) => refuseOption('pixels', { width, height }, reason))
  if (!isSized || !isList(data) || data.length !== width * height * 4) {
    throw refuseOption('pixels', pixels, '{ width, height, data }, with four bytes of RGBA for each pixel in `data`')
  }
  return textureOf(adoptPixels({ width, height, data: new Uint8ClampedArray(data) }), options)
}

/** An image of pixels that nothing else will write to. */
export function adoptPixels({ width, height, data }: Pixels, file?: TextureImage['file']): TextureImage {
  let at = 3
  while (at < data.length && data[at] === 255) at += 4
  return { width, height, data, opaque: at >= data.length, file }
}

/** Equal options give the same texture, so that materials which use them can be drawn together. */
export function textureOf(image: TextureImage, options?: TextureOptions): Texture {
  const settings = readTextureOptions(options)
  let family = families.get(image)
  if (!family) families.set(image, (family = { mipmaps: new Mipmaps(image), variants: new Map() }))
  const { mipmaps, variants } = family
  const key = JSON.stringify(settings)
  const texture = variants.get(key) ?? new ImageTexture(image, settings, mipmaps)
  // A map keeps its order, so its first entry is the one that has gone unused the longest.
  variants.delete(key)
  variants.set(key, texture)
  if (variants.size > MOST_VARIANTS) variants.delete(variants.keys().next().value as string)
  return texture
}

class ImageTexture implements SampledTexture, SvgTexture, WebglTexture {
  readonly wrap: readonly [Wrap, Wrap]
  readonly filter: 'smooth' | 'nearest'
  readonly matrix: readonly number[]
  readonly uvsOf = cornerUvsOf
  readonly Maps = TextureMaps
  readonly SvgPainter = TexturePainter
  readonly webglMaps = maps
  private readonly id = textureCount++
  private readonly reader: TextureReader
  private readonly plainColors = new WeakMap<Float32Array, Float32Array>()

  constructor(
    readonly image: TextureImage,
    private readonly settings: TextureSettings,
    mipmaps: Mipmaps,
  ) {
    const { wrap, filter, repeat, offset, rotation } = settings
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)]
    this.wrap = wrap
    this.filter = filter
    this.matrix = [cos * repeat[0], sin * repeat[0], sin * repeat[1], -cos * repeat[1], offset[0], 1 - offset[1]]
    this.reader = new TextureReader(this, mipmaps)
  }

  with(options: TextureOptions): Texture {
    return textureOf(this.image, readTextureOptions(options, this.settings))
  }

  read(texel: Texel): void {
    this.reader.read(texel)
  }

  plainColorsOf(uvs: Float32Array, topology: Topology): Float32Array {
    let colors = this.plainColors.get(uvs)
    if (!colors) this.plainColors.set(uvs, (colors = findPlainColors(this, uvs, topology)))
    return colors
  }

  /** Materials are matched by their props as JSON. */
  toJSON(): number {
    return this.id
  }
}
