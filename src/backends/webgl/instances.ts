import type { GeometryBuffers } from '../../geometry/buffers.ts'
import { grow } from '../../memory/grow.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import type { Frame } from '../../pipeline/frame.ts'
import type { LightSet } from '../../pipeline/light-set.ts'
import type { Surface } from '../../scene/surface.ts'
import { Batch, batchKey } from './batch.ts'
import type { Ranked } from './decals.ts'
import { take, type Kits } from './kits/kits.ts'

/** Three rows of the matrix to eye space; diffuse and opacity; ambient; the rank. See shaders/mesh.ts. */
export const INSTANCE_STRIDE = 20

/** A mesh's place in a batch, with what that was decided from. */
export interface Instance extends Ranked {
  readonly batch: Batch
  readonly buffers: GeometryBuffers
  readonly surface: Surface
  readonly lights: LightSet
  readonly layer: number
  readonly mirrored: boolean
  /** A shader's fields can be written without making a new surface. */
  readonly shader: Surface['shader']
  readonly glsl: unknown
  readonly fragment: unknown
  readonly uniforms: unknown
  /** Within its batch. */
  index: number
  version: number
  /** For `BlendOrder`: its group, and the distance of its nearest face. */
  group: number
  nearest: number
}

/** Sorts a frame's meshes into batches, and packs what differs between them for the GPU. */
export class Instances {
  /** In the order of the frame's items. */
  readonly list: Instance[] = []
  /** Those in use, by layer. */
  readonly batches: Batch[] = []
  data = new Float32Array(0)
  /** Rises when `data` or any geometry changes. */
  version = 0
  topRank = 0
  private readonly known = new WeakMap<DrawItem, Instance>()
  private readonly byKey = new Map<string, Batch>()
  private seenView = -1
  private regrouped = false
  /** Stays set if an update throws, so that the next one trusts nothing that it left. */
  private unfinished = false
  private readonly kits: Kits

  constructor(kits: Kits) {
    this.kits = kits
  }

  /** How much of `data` is in use. */
  get length(): number {
    return this.list.length * INSTANCE_STRIDE
  }

  update(frame: Frame): void {
    const { list, kits, unfinished } = this
    this.unfinished = true
    const changed = this.group(frame.items, unfinished)
    // A mesh that is alone has nothing to rank above.
    const extras = list.length > 1 ? take(kits.extras) : kits.extras.value
    if (changed) this.topRank = extras?.rankDecals(list) ?? 0
    this.unfinished = false
    if (!changed && this.seenView === frame.view.version) return
    this.seenView = frame.view.version
    this.pack(frame)
    this.version++
  }

  private group(items: DrawItem[], afresh: boolean): boolean {
    const { list, batches, byKey } = this
    let regrouped = afresh || list.length !== items.length
    let changed = false
    let batchCount = 0
    for (let i = 0; i < batches.length; i++) batches[i].count = 0
    for (let i = 0; i < items.length; i++) {
      const item = items[i]
      let instance = list[i]?.item === item ? list[i] : this.known.get(item)
      if (!instance || !fits(instance, item)) instance = this.admit(item)
      if (list[i] !== instance) regrouped = true
      if (instance.version !== item.version) changed = true
      const { batch } = (list[i] = instance)
      instance.version = item.version
      if ((instance.index = batch.count++) > 0) continue
      batch.item = item
      batches[batchCount++] = batch
    }
    list.length = items.length
    batches.length = batchCount
    for (let i = 0, first = 0; i < batchCount; first += batches[i++].count) {
      batches[i].first = first
      batches[i].refresh()
    }
    if (byKey.size > batchCount) for (const [key, batch] of byKey) if ((batch.retired = !batch.count)) byKey.delete(key)
    this.regrouped = regrouped
    return changed || regrouped
  }

  private admit(item: DrawItem): Instance {
    const { buffers, surface, lights, layer, mirrored } = item
    const key = batchKey(item)
    const batch = this.byKey.get(key) ?? new Batch(item, this.kits)
    this.byKey.set(key, batch)
    const { shader } = surface
    const { glsl, fragment, uniforms } = shader ?? {}

    const instance = {
      item,
      batch,
      buffers,
      surface,
      lights,
      layer,
      mirrored,
      shader,
      glsl,
      fragment,
      uniforms,
      index: 0,
      version: -1,
      rank: 0,
      flat: false,
      under: null,
      group: 0,
      nearest: 0.5,
    }
    this.known.set(item, instance)
    return instance
  }

  // Runs for each of thousands of moving meshes, hence scalars instead of vectors.
  private pack({ view: { worldToEye: v } }: Frame): void {
    const { list, regrouped } = this
    const data = (this.data = grow(this.data, this.length))
    for (let i = 0; i < list.length; i++) {
      const { item, batch, index, rank, surface } = list[i]
      const m = item.matrix
      const nearest = item.distance - item.radius
      if (index === 0 || nearest < batch.nearest) batch.nearest = nearest
      if (index === 0 || item.radius > batch.radius) batch.radius = item.radius
      let at = (batch.first + index) * INSTANCE_STRIDE
      for (let row = 0; row < 3; row++, at += 4) {
        const x = v[row]
        const y = v[row + 4]
        const z = v[row + 8]
        data[at] = x * m[0] + y * m[1] + z * m[2]
        data[at + 1] = x * m[4] + y * m[5] + z * m[6]
        data[at + 2] = x * m[8] + y * m[9] + z * m[10]
        data[at + 3] = x * m[12] + y * m[13] + z * m[14] + v[row + 12]
      }
      // Colours lie scattered in memory, and change only when meshes are regrouped.
      for (let channel = 0; regrouped && channel < 4; channel++) {
        data[at + channel] = channel < 3 ? surface.diffuse[channel] : surface.opacity
        data[at + 4 + channel] = surface.ambient[channel]
      }
      data[at + 7] = rank
    }
  }
}

function fits(instance: Instance, { surface, buffers, lights, layer, mirrored }: DrawItem): boolean {
  const { shader } = instance
  return (
    instance.surface === surface &&
    instance.buffers === buffers &&
    instance.lights === lights &&
    instance.layer === layer &&
    instance.mirrored === mirrored &&
    !instance.batch.retired &&
    (!shader ||
      (instance.glsl === shader.glsl && instance.fragment === shader.fragment && instance.uniforms === shader.uniforms))
  )
}
