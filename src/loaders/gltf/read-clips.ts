import type { GLTF } from '@gltf-transform/core'
import { describeValue } from '../../errors/lambent-error.ts'
import type { Clip, Interpolation, Track } from '../../rig/clip.ts'
import { ROTATION, SCALE, TRANSLATION, type Joint, type Morph } from '../../rig/skeleton.ts'
import type { Accessors, Table } from './accessors.ts'
import type { GltfJson } from './gltf-json.ts'
import type { Nodes } from './nodes.ts'
import { nameOf, type Placement } from './place-meshes.ts'

const INTERPOLATIONS: Interpolation[] = ['LINEAR', 'STEP', 'CUBICSPLINE']
const PROPERTIES = new Map([
  ['translation', { offset: TRANSLATION, width: 3, type: 'VEC3' }],
  ['rotation', { offset: ROTATION, width: 4, type: 'VEC4' }],
  ['scale', { offset: SCALE, width: 3, type: 'VEC3' }],
])

/** A file's animations. A faulty one is skipped with a warning, as the model can be shown without it. */
export async function readClips(
  json: GltfJson,
  accessors: Accessors,
  nodes: Nodes,
  placements: Placement[],
): Promise<Clip[]> {
  const reader = new ClipReader(json, accessors, nodes, new Map(placements.map(({ joint, morph }) => [joint, morph])))
  const clips = new Map<string, Clip>()
  for (const index of json.list(json.root.animations, 'animations').keys()) {
    let name = nameOf(json.root.animations?.[index] ?? {}) || `animation_${index}`
    while (clips.has(name)) name += `_${index}`
    const clip = await json.file.optional(`The clip ${describeValue(name)}`, () => reader.read(index, name))
    if (clip) clips.set(name, clip)
  }
  return [...clips.values()]
}

class ClipReader {
  /** Tracks share tables, so each is checked once. */
  private readonly checked = { times: new Set<Table>(), values: new Set<Table>() }

  constructor(
    private readonly json: GltfJson,
    private readonly accessors: Accessors,
    private readonly nodes: Nodes,
    private readonly morphs: Map<Joint, Morph | undefined>,
  ) {}

  async read(index: number, name: string): Promise<Clip> {
    const { json } = this
    const path = `animations[${index}]`
    const animation = json.entry('animations', index, path)
    const samplers = json.list(animation.samplers, `${path}.samplers`)
    const channels = json.list(animation.channels, `${path}.channels`).map((channel, at) => {
      const sampler = Number.isInteger(channel?.sampler) ? samplers[channel.sampler] : undefined
      if (!sampler)
        throw json.fault(
          `${path}.channels[${at}].sampler`,
          channel?.sampler,
          `the index of one of the ${samplers.length} samplers`,
        )
      const from = `${path}.samplers[${channel.sampler}]`
      json.countOf(sampler.input, `${from}.input`, ['SCALAR'])
      return { sampler, from, property: this.findProperty(channel.target, name) }
    })
    const tables = await this.accessors.read(
      channels.flatMap(({ sampler, from, property }) => {
        if (!property) return [sampler.input]
        json.countOf(sampler.output, `${from}.output`, [property.type])
        return [sampler.input, sampler.output]
      }),
    )
    const tracks: Track[] = []
    let duration = 0
    for (const { sampler, from, property } of channels) {
      const times = this.readTimes(tables, sampler.input)
      if (!times.length) continue
      duration = Math.max(duration, times[times.length - 1])
      if (!property) continue
      const { target, offset, width, type } = property
      const { interpolation = 'LINEAR' } = sampler
      if (!INTERPOLATIONS.includes(interpolation))
        throw json.fault(`${from}.interpolation`, interpolation, INTERPOLATIONS.join(' or '))
      const values = this.readValues(
        tables,
        sampler.output,
        times.length * width * (interpolation === 'CUBICSPLINE' ? 3 : 1),
      )
      tracks.push({ target, offset, width, isRotation: type === 'VEC4', interpolation, times, values })
    }
    return { name, duration, tracks }
  }

  /** What a channel moves, or nothing if that is not drawn. */
  private findProperty(given: GLTF.IAnimationChannelTarget | undefined, clip: string) {
    const joint = this.nodes.joints.get(given?.node ?? -1)
    const property = PROPERTIES.get(given?.path ?? '')
    if (property) return joint && { ...property, target: joint as Joint | Morph }
    if (given?.path !== 'weights') {
      return this.json.file.warn(`In the clip ${describeValue(clip)}, what moves no node or morph target was skipped.`)
    }
    const morph = joint && this.morphs.get(joint)
    return morph && { offset: 0, width: morph.saved.length, type: 'SCALAR', target: morph }
  }

  private readTimes(tables: Map<number, Table>, index: number): Float32Array {
    const table = tables.get(index) as Table
    const { values: times } = table
    if (this.checked.times.has(table)) return times
    const at = times.findIndex((time, at) => !Number.isFinite(time) || time < times[at - 1])
    if (at >= 0)
      throw this.json.fault(`accessors[${index}], item ${at}`, times[at], 'a time that is not before the last')
    this.checked.times.add(table)
    return times
  }

  private readValues(tables: Map<number, Table>, index: number, length: number): Float32Array {
    const table = tables.get(index) as Table
    const { values, width, count } = table
    if (values.length !== length)
      throw this.json.fault(`accessors[${index}].count`, count, `${length / width}, to match its times,`)
    if (this.checked.values.has(table)) return values
    if (!values.every(Number.isFinite))
      throw this.json.file.error('a keyframe is not a finite number', `at accessors[${index}]`)
    this.checked.values.add(table)
    return values
  }
}
