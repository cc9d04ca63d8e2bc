import { vec3 } from 'gl-matrix'
import type { Theme } from '../color/color.ts'
import { storeUnit } from '../geometry/normals.ts'
import type { Mat4, Vec3 } from '../geometry/vector.ts'
import { remember } from '../memory/remember.ts'
import { NO_AMBIENT, type LightNode } from '../scene/light-node.ts'
import type { Shadows } from './shadows.ts'

export const LIGHT_STRIDE = 8

const packed = [0, 0, 0, 0, 0, 0, 0, 0]

/** The lights that reach a mesh, in world space, with intensities multiplied in. */
export class LightSet {
  /** The sum of all ambient colours, and of each hemisphere's mean. */
  readonly ambient: Vec3 = [0, 0, 0]
  /** For red, green and blue in turn, a vector whose dot product with a normal is what hemispheres add to `ambient` there. */
  readonly slopes = [0, 0, 0, 0, 0, 0, 0, 0, 0]
  /** The number of point and directional lights. */
  count = 0
  /** For each: its position and 1, or the unit vector towards it and 0; then its diffuse colour and a 0 for padding. */
  readonly direct: number[] = []
  /** The node of each. */
  readonly nodes: LightNode[] = []
  shadows: Shadows | null = null
  /** Rises whenever anything here changes. */
  version = 0
  private readonly seen = [NaN, 0, 0, 0]
  private changes = 0

  begin(): void {
    this.count = this.changes = 0
    vec3.zero(this.ambient)
    this.slopes.fill(0)
  }

  add(light: LightNode, m: Readonly<Mat4>, theme: Theme | undefined): void {
    const { intensity, direction } = light
    const evenly = light.type === 'ambient'
    const ambient = light.channelsOf(evenly && light.ambient === NO_AMBIENT ? 'diffuse' : 'ambient', theme)
    for (let i = 0; i < 3; i++) this.ambient[i] += ambient[i] * intensity
    if (evenly) return
    if (light.type === 'hemisphere') return this.addHemisphere(light, m, theme)
    const diffuse = light.channelsOf('diffuse', theme)
    const isPoint = light.type === 'point'
    for (let i = 0; i < 3; i++) {
      packed[i] = isPoint ? m[12 + i] : -(m[i] * direction[0] + m[4 + i] * direction[1] + m[8 + i] * direction[2])
      packed[4 + i] = diffuse[i] * intensity
    }
    if (!isPoint) {
      if (!Number.isFinite(packed[0] + packed[1] + packed[2])) light.checkFields()
      storeUnit(packed, 0, packed[0], packed[1], packed[2])
    }
    packed[3] = isPoint ? 1 : 0
    this.nodes[this.count] = light
    this.changes += remember(this.direct, this.count++ * LIGHT_STRIDE, packed)
  }

  end(): void {
    this.changes += remember(this.seen, 0, this.ambient) + remember(this.seen, 4, this.slopes)
    if (this.changes > 0 || this.seen[3] !== this.count) this.version++
    this.seen[3] = this.count
  }

  /** Its light is linear in the normal, so any number of them add up to one. */
  private addHemisphere(light: LightNode, m: Readonly<Mat4>, theme: Theme | undefined): void {
    const sky = light.channelsOf('sky', theme)
    const ground = light.channelsOf('ground', theme)
    const half = light.intensity / 2
    storeUnit(packed, 0, m[4], m[5], m[6])
    for (let i = 0; i < 3; i++) {
      this.ambient[i] += (sky[i] + ground[i]) * half
      for (let axis = 0; axis < 3; axis++) this.slopes[i * 3 + axis] += (sky[i] - ground[i]) * half * packed[axis]
    }
  }
}
