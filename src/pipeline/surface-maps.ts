import type { Surface } from '../scene/surface.ts'
import type { Texture } from '../scene/texture.ts'
import type { DrawItem } from './draw-item.ts'
import type { FragmentSampler } from './fragment-sampler.ts'
import type { Sample } from './shade.ts'

/** A texture brings the subclass that reads it. */
export interface SampledTexture extends Texture {
  readonly Maps: typeof SurfaceMaps
}

/** What a material does to a point of a face before it is lit, with `map` and `alphaTest`, and after, with `emissive`. */
export class SurfaceMaps {
  /** Whether the surface has any of those. Otherwise there is no need to call `tint` and `emit`. */
  active = false
  protected surface!: Surface

  /** `sampler` says which point is meant. Without one, a face whose texels differ counts as white. */
  constructor(protected readonly sampler: FragmentSampler | null) {}

  /** Turns to an item. Returns the object to use from now on, which is another one when the first texture is met. */
  select(item: DrawItem): SurfaceMaps {
    const { map, emissiveMap, emissive, alphaTest } = (this.surface = item.surface)
    const texture = (map ?? emissiveMap) as SampledTexture | null
    if (texture && !(this instanceof texture.Maps)) return new texture.Maps((this as SurfaceMaps).sampler).select(item)
    this.active = texture !== null || alphaTest > 0 || emissive[0] + emissive[1] + emissive[2] > 0
    return this
  }

  /** Whether the texels of a face differ. */
  varies(_face: number): boolean {
    return false
  }

  /** Multiplies the sample by the map, and cuts it out or makes it solid. */
  tint(sample: Sample, _face: number): void {
    const { alphaTest } = this.surface
    if (alphaTest) sample.alpha = Number(sample.alpha >= alphaTest)
  }

  emit(sample: Sample, _face: number, emitted: ArrayLike<number> = this.surface.emissive): void {
    sample.red = Math.min(1, sample.red + emitted[0])
    sample.green = Math.min(1, sample.green + emitted[1])
    sample.blue = Math.min(1, sample.blue + emitted[2])
  }
}
