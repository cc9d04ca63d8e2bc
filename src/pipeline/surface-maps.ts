import { clamp } from '../geometry/vector.ts'
import type { Surface } from '../scene/surface.ts'
import type { Texel, Texture } from '../scene/texture.ts'
import type { DrawItem } from './draw-item.ts'
import type { Sample } from './shade.ts'

const WHITE = [1, 1, 1, 1]

/** What a material does to a point of a face before it is lit, with `map` and `alphaTest`, and after, with `emissive`. */
export class SurfaceMaps {
  /** Whether the surface has any of those. Otherwise there is no need to call `tint` and `emit`. */
  active = false
  /** Where textures are read, on a face that is not of one colour. */
  readonly texel: Texel = {
    u: 0.5,
    v: 0.5,
    uAcross: 0.5,
    vAcross: 0.5,
    uDown: 0.5,
    vDown: 0.5,
    color: new Float64Array(4),
  }
  /** If set, these stand in for the texels of such a face. */
  mapColor: ArrayLike<number> | null = null
  emissiveColor: ArrayLike<number> | null = null
  private surface!: Surface
  private plainMap: Float32Array | null = null
  private plainEmissive: Float32Array | null = null
  private readonly color = new Float64Array(4)

  set({ surface, uvs, buffers: { topology } }: DrawItem): void {
    const { map, emissiveMap, emissive, alphaTest } = surface
    this.surface = surface
    this.plainMap = map && uvs && map.plainColorsOf(uvs, topology)
    this.plainEmissive = emissiveMap && uvs && emissiveMap.plainColorsOf(uvs, topology)
    this.active = map !== null || alphaTest > 0 || emissive[0] + emissive[1] + emissive[2] > 0
  }

  /** Makes faces that are not of one colour white, for those who take one colour a face and do not set `texel`. */
  skipDetail(): this {
    this.mapColor = this.emissiveColor = WHITE
    return this
  }

  mapVaries(face: number): boolean {
    return this.plainMap !== null && this.plainMap[face * 4] < 0
  }

  emissiveVaries(face: number): boolean {
    return this.plainEmissive !== null && this.plainEmissive[face * 4] < 0
  }

  varies(face: number): boolean {
    return this.mapVaries(face) || this.emissiveVaries(face)
  }

  /** Multiplies the sample by the map, and cuts it out or makes it solid. */
  tint(sample: Sample, face: number): void {
    const { map, alphaTest } = this.surface
    let blur = 0
    if (map) {
      const color = this.colorOf(map, this.plainMap, this.mapColor, face)
      const alpha = color[3]
      sample.multiply(color)
      if (alphaTest && alpha > 0 && alpha < 1 && color === this.texel.color) blur = this.alphaStep(map) * sample.alpha
      sample.alpha *= alpha
    }
    if (!alphaTest) return
    // The share of the pixel that is left, which antialiases the cut.
    sample.alpha = blur ? clamp((sample.alpha - alphaTest) / blur + 0.5, 0, 1) : Number(sample.alpha >= alphaTest)
  }

  emit(sample: Sample, face: number): void {
    const { emissive, emissiveMap } = this.surface
    const color = emissiveMap ? this.colorOf(emissiveMap, this.plainEmissive, this.emissiveColor, face) : WHITE
    sample.red = Math.min(1, sample.red + emissive[0] * color[0])
    sample.green = Math.min(1, sample.green + emissive[1] * color[1])
    sample.blue = Math.min(1, sample.blue + emissive[2] * color[2])
  }

  private colorOf(texture: Texture, plain: Float32Array | null, given: ArrayLike<number> | null, face: number) {
    if (plain && plain[face * 4] >= 0) {
      for (let channel = 0; channel < 4; channel++) this.color[channel] = plain[face * 4 + channel]
      return this.color
    }
    if (!given) texture.read(this.texel)
    return given ?? this.texel.color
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
    texel.u = u
    texel.v = v
    return (Math.abs(across) + Math.abs(color[3] - alpha)) * 4
  }
}
