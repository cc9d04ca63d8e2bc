import { createVec3 } from '../geometry/vector.ts'
import { remember } from '../memory/remember.ts'
import type { DrawItem } from '../pipeline/draw-item.ts'
import type { Frame } from '../pipeline/frame.ts'
import { LIGHT_STRIDE, type LightSet } from '../pipeline/light-set.ts'
import type { FrameShadows } from '../pipeline/shadows.ts'
import type { LightNode } from '../scene/light-node.ts'
import type { MeshNode } from '../scene/mesh-node.ts'
import type { Surface } from '../scene/surface.ts'
import { FaceShadows } from './polygons/face-shadows.ts'
import { castsShadow, receivesShadow } from './roles.ts'
import { SampleShadow } from './sample-shadow.ts'
import { ShadowedLights, type Painters } from './shadowed-lights.ts'
import { solidPartOf } from './solid-part.ts'
import { Sun } from './sun.ts'
import { SvgShadow } from './svg-shadow.ts'
import { ShadowMap } from './webgl/shadow-map.ts'

/** The `spread` at a softness of 1: that of a sun 14° across. */
const WIDEST_SPREAD = 0.125

const CASTS = 1
const RECEIVES = 2

/** What the shadows were last worked out from, for one mesh. */
interface Seen {
  item: DrawItem | null
  version: number
  role: number
  /** Its geometry, and the part of it that casts. */
  buffers: object | null
  solid: DrawItem['buffers'] | null
  readonly numbers: number[]
}

/** Follows a sun and the meshes under it from frame to frame, and notices when their shadows change. */
export class SceneShadows implements FrameShadows {
  readonly sun = new Sun()
  private readonly painters: Painters
  private light!: LightNode
  private spread = 0
  private shadowed = new WeakMap<LightSet, ShadowedLights>()
  /** Those of this frame. */
  private readonly inUse: ShadowedLights[] = []
  private readonly roles: number[] = []
  private count = 0
  private readonly seen: Seen[] = []
  private readonly towardsSun = createVec3()
  private readonly seenSun = [NaN]

  constructor(frame: Frame) {
    const faces = new FaceShadows(this.sun)
    this.painters = {
      faces,
      samples: new SampleShadow(faces, frame),
      svg: new SvgShadow(faces, frame),
      map: new ShadowMap(this.sun),
    }
  }

  begin(light: LightNode): this {
    const spread = (light.shadows?.softness ?? 0) * WIDEST_SPREAD
    // Soft shadows take other programs, which WebGL chooses when it meets new lights.
    if (spread > 0 !== this.spread > 0) this.shadowed = new WeakMap()
    this.spread = spread
    this.light = light
    this.count = this.inUse.length = 0
    return this
  }

  lightsFor(mesh: MeshNode, surface: Surface, lights: LightSet): LightSet {
    const index = lights.nodes.indexOf(this.light)
    const isReached = index >= 0 && index < lights.count
    const receives = isReached && receivesShadow(mesh, surface)
    this.roles[this.count++] = (isReached && castsShadow(mesh, surface) ? CASTS : 0) | (receives ? RECEIVES : 0)
    if (!receives) return lights
    let shadowed = this.shadowed.get(lights)
    if (!shadowed) this.shadowed.set(lights, (shadowed = new ShadowedLights(this.painters, this.spread > 0)))
    if (!this.inUse.includes(shadowed)) {
      this.inUse.push(shadowed.follow(lights, index))
      for (let axis = 0; axis < 3; axis++) this.towardsSun[axis] = lights.direct[index * LIGHT_STRIDE + axis]
    }
    return shadowed.lights
  }

  update(items: readonly DrawItem[]): boolean {
    const { sun, seen, inUse, spread } = this
    let changed = remember(this.seenSun, 0, this.towardsSun) > 0 || spread !== sun.spread
    for (let i = 0; i < items.length; i++) if (this.notice(i, items[i])) changed = true
    for (let i = items.length; i < seen.length; i++) if (seen[i].role) changed = true
    seen.length = items.length
    if (changed) {
      sun.aim(this.towardsSun)
      sun.spread = spread
      this.listCasters()
      sun.version++
    }
    for (let i = 0; i < inUse.length; i++) inUse[i].settle(sun.version)
    return changed
  }

  /** Whether a mesh has changed in a way that moves shadows. A new colour does not. */
  private notice(index: number, item: DrawItem): boolean {
    const role = this.roles[index]
    const seen = (this.seen[index] ??= { item: null, version: 0, role: 0, buffers: null, solid: null, numbers: [NaN] })
    const isSame = seen.item === item && seen.role === role
    if (isSame && seen.version === item.version) return false
    const matters = role !== 0 || seen.role !== 0
    const { buffers, matrix, surface } = item
    const solid = role & CASTS ? solidPartOf(item) : null
    shape[0] = buffers.positionsVersion
    shape[1] = Number(surface.smooth)
    const moves = remember(seen.numbers, 0, matrix) + remember(seen.numbers, matrix.length, shape)
    const changed = !isSame || moves > 0 || seen.buffers !== buffers || seen.solid !== solid
    seen.item = item
    seen.version = item.version
    seen.role = role
    seen.buffers = buffers
    seen.solid = solid
    return matters && changed
  }

  private listCasters(): void {
    const { casters, bystanders } = this.sun
    let count = (bystanders.length = 0)
    for (const { item, role, solid } of this.seen) {
      if (item && role === RECEIVES) bystanders.push(item)
      if (!item || !solid?.topology.triangles.length) continue
      const caster = (casters[count++] ??= { item, buffers: solid })
      caster.item = item
      caster.buffers = solid
    }
    casters.length = count
  }
}

const shape = [0, 0]
