import type { GeometryBuffers } from '../geometry/buffers.ts'
import type { Topology } from '../geometry/topology.ts'

/** Straight RGBA bytes, top row first, as in `ImageData`. */
export interface Pixels {
  readonly width: number
  readonly height: number
  readonly data: Uint8ClampedArray
}

export interface TextureImage extends Pixels {
  /** Whether every alpha is 255. */
  readonly opaque: boolean
  /** A PNG or JPEG file of the same pixels, if there is one, for SVG to embed. */
  readonly file?: { readonly type: string; readonly bytes: Uint8Array }
}

export type Wrap = 'repeat' | 'clamp' | 'mirror'

export interface TextureOptions {
  /** What shows beyond the image's edges, or `[across, up]`. Default: `repeat`. */
  wrap?: Wrap | readonly [Wrap, Wrap]
  /** How it is enlarged: `nearest` keeps the squares of pixel art. Default: `smooth`. */
  filter?: 'smooth' | 'nearest'
  /** How many times the image fits, or `[across, up]`. Default: 1. */
  repeat?: number | readonly number[]
  /** The place in the image, from its bottom left at `[0, 0]` to `[1, 1]`, that shows at uv 0, 0. Default: `[0, 0]`. */
  offset?: readonly number[]
  /** Radians, counter-clockwise about uv 0, 0. Default: 0. */
  rotation?: number
}

/** One look-up in a texture. Its numbers travel in fields, as those of a `Sample` do. */
export interface Texel {
  u: number
  v: number
  /** How u and v change from this pixel to the next one across, and to the next one down. */
  uAcross: number
  vAcross: number
  uDown: number
  vDown: number
  /** The answer: straight RGBA in 0–1. */
  readonly color: Float64Array
}

/**
 * An image, and how it lies on a surface. It never changes. Backends reach all that they need for textures through its
 * members, so that an app with no texture carries none of that code.
 */
export interface Texture {
  readonly image: TextureImage
  readonly wrap: readonly [Wrap, Wrap]
  readonly filter: 'smooth' | 'nearest'
  /** From uv to the image, whose top left is 0, 0 and bottom right 1, 1: six numbers, in the order of CSS's `matrix()`. */
  readonly matrix: readonly number[]
  /** A texture of the same image, with these options changed. */
  with(options: TextureOptions): Texture
  /** For backends: u and v at each corner of each triangle. */
  uvsOf(buffers: GeometryBuffers): Float32Array
  /** For backends: filters the texels under one pixel. */
  read(texel: Texel): void
  /** For backends: RGBA for each face whose texels are all one colour, and -1 for any other. */
  plainColorsOf(uvs: Float32Array, topology: Topology): Float32Array
}
