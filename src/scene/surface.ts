import type { Rgba } from '../color/color.ts'
import type { GeometryBuffers } from '../geometry/buffers.ts'
import type { Picture } from './picture.ts'
import type { ShaderMaterial } from './shader-material.ts'
import type { Texture } from './texture.ts'

export const SHADINGS = ['lambert', 'phong', 'ambient', 'unlit', 'hsl'] as const
export type Shading = (typeof SHADINGS)[number]
export type Side = 'front' | 'back' | 'double'

/** The number of intensities, 0 to 1 inclusive, at which a `ramp` is sampled. The nearest sample is used. */
export const RAMP_SIZE = 256

/**
 * A material as backends see it, with colours as numbers. It never changes: an edited material makes a new one,
 * and materials with equal props mostly share one, so its identity is the key for batching and caching.
 */
export interface Surface {
  readonly ambient: Rgba
  /** Its alpha is already in `opacity`. */
  readonly diffuse: Rgba
  readonly specular: Rgba
  readonly shininess: number
  readonly metallic: boolean
  /** Takes over as a face turns edge-on, by its alpha times (1 − cosine)³. */
  readonly rim: Rgba | null
  readonly shading: Shading
  readonly minSaturation: number
  readonly minLightness: number
  readonly smooth: boolean
  /** The material's opacity times its colour's alpha. */
  readonly opacity: number
  readonly side: Side
  readonly additive: boolean
  /** Whether faces are painted: neither `wireframe` nor `points` is on. */
  readonly filled: boolean
  /** Whether all outline edges are drawn, those of faces that are turned away too. */
  readonly wireframe: boolean
  /** The colour of the drawn faces' outlines, or of the wireframe; its alpha includes the material's opacity. */
  readonly stroke: Rgba | null
  /** CSS pixels, for outlines, lines and outlined points. */
  readonly strokeWidth: number
  readonly points: false | 'filled' | 'outlined'
  /** Diameter in world units. */
  readonly pointSize: number
  /** `RAMP_SIZE` RGB triples in 0–1. */
  readonly ramp: Float32Array | null
  /** A code point for text backends, or 0. */
  readonly glyph: number
  /** Multiplies the geometry's own colours, before they are lit. */
  readonly map: Texture | null
  /** Added after lighting, times the colour of `emissiveMap`. */
  readonly emissive: Rgba
  readonly emissiveMap: Texture | null
  /** If above 0, a point whose alpha from the geometry and the map is less is left out, and any other is solid. */
  readonly alphaTest: number
  readonly picture: Picture | null
  readonly shader: ShaderMaterial | null
}

/** A geometry with neither faces nor lines is a point cloud, whatever its material. */
export const drawsPoints = (surface: Surface, { topology }: GeometryBuffers): boolean =>
  surface.points !== false || topology.triangles.length + topology.lines.length === 0

/** Whether the colour can change within one face, for any reason but a texture. */
export const variesAcrossFaces = (surface: Surface, buffers: GeometryBuffers): boolean =>
  (surface.smooth && surface.shading !== 'unlit' && surface.shading !== 'ambient') ||
  buffers.vertexColors !== null ||
  surface.picture !== null ||
  Boolean(surface.shader?.fragment)
