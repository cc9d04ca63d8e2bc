import { clamp } from '../geometry/vector.ts'
import type { DrawItem } from './draw-item.ts'
import type { FragmentSampler } from './fragment-sampler.ts'
import type { Sample } from './shade.ts'
import { SurfaceMaps } from './surface-maps.ts'
import type { Texel, Texture } from '../scene/texture.ts'

const WHITE = [1, 1, 1, 1]

/** Applies `map` and `emissiveMap` to the CPU pipeline's samples. */
export class TextureMaps extends SurfaceMaps {
  /** If set, these stand in for the texels of a face that is not of one colour. */
  mapColor: ArrayLike<number> | null = null
  emissiveColor: ArrayLike<number> | null = null
  private readonly texel: Texel = {
    u: 0.5,
    v: 0.5,
    uAcross: 0.5,
    vAcross: 0.5,
    uDown: 0.5,
    vDown: 0.5,
    color: new Float64Array(4),
  }
  private uvs!: Float32Array
  private plainMap: Float32Array | null = null
  private plainEmissive: Float32Array | null = null
  private readonly color = new Float64Array(4)

  override select(item: DrawItem): SurfaceMaps {
    const { surface, uvs, buffers } = item
    if (uvs) this.uvs = uvs
    this.plainMap = surface.map?.plainColorsOf(this.uvs, buffers.topology) ?? null
    this.plainEmissive = surface.emissiveMap?.plainColorsOf(this.uvs, buffers.topology) ?? null
    return super.select(item)
  }

  mapVaries(face: number): boolean {
    return this.plainMap !== null && this.plainMap[face * 4] < 0
  }

  emissiveVaries(face: number): boolean {
    return this.plainEmissive !== null && this.plainEmissive[face * 4] < 0
  }

  override varies(face: number): boolean {
    return this.mapVaries(face) || this.emissiveVaries(face)
  }

  override tint(sample: Sample, face: number): void {
    const { map, alphaTest } = this.surface
    if (!map) return super.tint(sample, face)
    const color = this.colorOf(map, this.plainMap, this.mapColor, face)
    const alpha = color[3]
    sample.multiply(color)
    const isAtCut = alphaTest && alpha > 0 && alpha < 1 && color === this.texel.color
    const blur = isAtCut ? this.alphaStep(map) * sample.alpha : 0
    sample.alpha *= alpha
    // The share of the pixel that is left, which antialiases the cut.
    if (blur) sample.alpha = clamp((sample.alpha - alphaTest) / blur + 0.5, 0, 1)
    else super.tint(sample, face)
  }

  override emit(sample: Sample, face: number): void {
    const { emissive, emissiveMap } = this.surface
    if (!emissiveMap) return super.emit(sample, face)
    const color = this.colorOf(emissiveMap, this.plainEmissive, this.emissiveColor, face)
    for (let channel = 0; channel < 3; channel++) this.color[channel] = color[channel] * emissive[channel]
    super.emit(sample, face, this.color)
  }

  /** The texture coordinates at the sampler's point, and how they change there. */
  locate(): Texel {
    const { weights, edges, share, triangle, pixelWidth, pixelHeight } = this.sampler as FragmentSampler
    const { texel, uvs } = this
    const at = triangle * 6
    const u = (texel.u = uvs[at] * weights[0] + uvs[at + 2] * weights[1] + uvs[at + 4] * weights[2])
    const v = (texel.v = uvs[at + 1] * weights[0] + uvs[at + 3] * weights[1] + uvs[at + 5] * weights[2])
    // The quotient rule, on weights that are linear on the screen until they are divided by their sum.
    texel.uAcross = texel.vAcross = texel.uDown = texel.vDown = 0
    for (let corner = 0; corner < 3; corner++) {
      const across = edges[corner * 3] * share * pixelWidth
      const down = edges[corner * 3 + 1] * share * pixelHeight
      texel.uAcross += (uvs[at + corner * 2] - u) * across
      texel.vAcross += (uvs[at + corner * 2 + 1] - v) * across
      texel.uDown += (uvs[at + corner * 2] - u) * down
      texel.vDown += (uvs[at + corner * 2 + 1] - v) * down
    }
    return texel
  }

  private colorOf(texture: Texture, plain: Float32Array | null, given: ArrayLike<number> | null, face: number) {
    if (plain && plain[face * 4] >= 0) {
      for (let channel = 0; channel < 4; channel++) this.color[channel] = plain[face * 4 + channel]
      return this.color
    }
    if (given || !this.sampler) return given ?? WHITE
    texture.read(this.locate())
    return this.texel.color
  }

  /** How much the alpha that has just been read changes over a pixel. */
  private alphaStep(map: Texture): number {
    const { texel } = this
    const { u, v, color } = texel
    const alpha = color[3]
    texel.u = u + texel.uAcross / 4
    texel.v = v + texel.vAcross / 4
    map.read(texel)
    const across = color[3] - alpha
    texel.u = u + texel.uDown / 4
    texel.v = v + texel.vDown / 4
    map.read(texel)
    return (Math.abs(across) + Math.abs(color[3] - alpha)) * 4
  }
}
