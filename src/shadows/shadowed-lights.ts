import type { SvgPen, SvgShadows, VaryingFace } from '../backends/svg/svg-pen.ts'
import type { Extension } from '../backends/webgl/extensions/extension.ts'
import type { WebglShadows } from '../backends/webgl/extensions/extensions-of.ts'
import type { DrawItem } from '../pipeline/draw-item.ts'
import type { FragmentSampler } from '../pipeline/fragment-sampler.ts'
import { LIGHT_STRIDE, LightSet } from '../pipeline/light-set.ts'
import type { RasterShadow, RasterShadows } from '../raster/faces.ts'
import type { Target } from '../raster/target.ts'
import type { SvgElement } from '../scene/picture.ts'
import type { FaceShadows } from './polygons/face-shadows.ts'
import type { SampleShadow } from './sample-shadow.ts'
import type { SvgShadow } from './svg-shadow.ts'
import { receiving } from './webgl/receiving.ts'
import type { ShadowMap } from './webgl/shadow-map.ts'

/** What draws one view's shadows, on each backend. None does any work until it is asked. */
export interface Painters {
  readonly faces: FaceShadows
  readonly samples: SampleShadow
  readonly svg: SvgShadow
  readonly map: ShadowMap
}

/** A set of lights that includes the sun, as the meshes that receive shadows get it. It is where backends find the shadows. */
export class ShadowedLights implements RasterShadows, SvgShadows, WebglShadows {
  readonly lights = new LightSet()
  readonly lightsInShade = new LightSet()
  readonly extension: Extension
  /** The sun's place among the lights. */
  sunIndex = 0
  private readonly painters: Painters
  private readonly withoutSun: number[] = []

  constructor(painters: Painters, soft: boolean) {
    this.painters = painters
    this.extension = receiving(painters.map, soft, this)
  }

  follow(source: LightSet, sunIndex: number): this {
    const { withoutSun } = this
    const color = sunIndex * LIGHT_STRIDE + 4
    for (let i = 0; i < source.direct.length; i++) withoutSun[i] = i >= color && i < color + 3 ? 0 : source.direct[i]
    Object.assign(this.lights, source).shadows = this
    Object.assign(this.lightsInShade, source, { direct: withoutSun })
    this.sunIndex = sunIndex
    return this
  }

  /** Makes the lights' version rise with that of the shadows too. */
  settle(version: number): void {
    this.lights.version += version
  }

  flagsOf(item: DrawItem, triangle: number, cornerCount: number, back: boolean): number {
    return this.painters.faces.flagsOf(item, triangle, cornerCount, back)
  }

  rasterize(target: Target, face: number, sampler: FragmentSampler): RasterShadow {
    return this.painters.samples.select(target, face, sampler)
  }

  paintSvg(pen: SvgPen, primitive: number, face: VaryingFace): SvgElement[] {
    return this.painters.svg.paint(pen, primitive, face)
  }
}
