import type { GLTF } from '@gltf-transform/core'
import { GEOMETRY_LIMIT } from '../../geometry/limits.ts'
import { MORPH_LIMIT, overLimit, PART_LIMIT } from '../limits.ts'
import type { Morph } from '../../rig/skeleton.ts'
import { findDraco, type Compression } from './compression/extensions.ts'
import { isObject, type GltfJson } from './gltf-json.ts'
import { readMaterial, type Look } from './materials/read-material.ts'
import { countPrimitives, TRIANGLE_FAN, TRIANGLES } from './modes.ts'
import type { Placement } from './place-meshes.ts'

/** One primitive of a mesh. Its data is named by the indices of accessors whose type and count are checked. */
export interface Primitive {
  path: string
  mode: number
  look: Look
  vertexCount: number
  cornerCount: number
  indices?: number
  /** Those that are drawn, by glTF's names. */
  attributes: Map<string, number>
  /** Which of them has its texture coordinates. */
  uvs?: string
  targets: { POSITION?: number; NORMAL?: number }[]
  /** Where its data is, unless the accessors have a plain copy. */
  draco?: Compression
}

export interface PlacedPrimitive {
  primitive: Primitive
  placement: Placement
}

/** What the scene draws, within the limits. No data is read yet. */
export function listPrimitives(json: GltfJson, placements: Placement[]): PlacedPrimitive[] {
  const placed: PlacedPrimitive[] = []
  const checked = new Map<string, Primitive | undefined>()
  const counts = { parts: 0, drawn: 0, morphed: 0, bones: 0 }
  for (const placement of placements) {
    const refuse = (limit: number, unit: string) => json.file.error(overLimit(limit, unit), `at ${placement.path}`)
    const listPath = `meshes[${placement.mesh}].primitives`
    const copies = placement.instances?.count ?? 1
    json.list(json.entry('meshes', placement.mesh, listPath).primitives, listPath).forEach((given, index) => {
      if ((counts.parts += copies || 1) > PART_LIMIT) throw refuse(PART_LIMIT, 'parts')
      const path = `${listPath}[${index}]`
      if (!checked.has(path)) checked.set(path, checkPrimitive(json, given, path))
      const primitive = checked.get(path)
      const count = primitive ? countPrimitives(primitive.mode, primitive.cornerCount) : 0
      if (!primitive || !count) return
      if ((counts.drawn += count * copies) > GEOMETRY_LIMIT) throw refuse(GEOMETRY_LIMIT, 'triangles, lines and points')
      counts.morphed += Math.min(primitive.vertexCount, primitive.cornerCount) * primitive.targets.length * copies
      if (counts.morphed > MORPH_LIMIT) throw refuse(MORPH_LIMIT, 'vertices in morph targets')
      // Each instance of a skinned mesh needs bones of its own.
      counts.bones += placement.instances ? copies * (placement.skin?.joints.length ?? 0) : 0
      if (counts.bones > PART_LIMIT) throw refuse(PART_LIMIT, 'joints in instances')
      if (primitive.targets.length) placement.morph ??= readMorph(json, placement, primitive.targets.length)
      placed.push({ primitive, placement })
    })
  }
  return placed
}

const TYPES: [name: RegExp, types: string[]][] = [
  [/^(POSITION|NORMAL)$/, ['VEC3']],
  [/^COLOR_0$/, ['VEC3', 'VEC4']],
  [/^(JOINTS|WEIGHTS)_[0-3]$/, ['VEC4']],
]

function checkPrimitive(json: GltfJson, given: GLTF.IMeshPrimitive, path: string): Primitive | undefined {
  if (!isObject(given?.attributes)) throw json.fault(`${path}.attributes`, given?.attributes, 'an object')
  const { indices, material, mode = TRIANGLES } = given
  const { POSITION: position } = given.attributes
  if (position === undefined) {
    json.file.warn(`${path} has no positions, and was skipped.`)
    return undefined
  }
  if (json.whole(mode, `${path}.mode`) > TRIANGLE_FAN) throw json.fault(`${path}.mode`, mode, 'a mode from 0 to 6')
  const vertexCount = json.countOf(position, `${path}.attributes.POSITION`, ['VEC3'])
  const cornerCount = indices === undefined ? vertexCount : json.countOf(indices, `${path}.indices`, ['SCALAR'])

  function checkAttribute(index: number | undefined, field: string, types: string[]) {
    const count = index === undefined ? vertexCount : json.countOf(index, `${path}.${field}`, types)
    if (count === vertexCount) return index
    throw json.fault(`accessors[${index}].count`, count, `${vertexCount}, the number of positions,`)
  }
  const attributes = new Map<string, number>()
  for (const [name, index] of Object.entries(given.attributes)) {
    const types = TYPES.find(([pattern]) => pattern.test(name))?.[1]
    if (types) attributes.set(name, checkAttribute(index, `attributes.${name}`, types) as number)
  }
  const look = readMaterial(json, material, path)
  const uvs = findUvs(json, given, look, vertexCount)
  if (uvs) attributes.set(uvs, given.attributes[uvs])
  const targets = json.list(given.targets, `${path}.targets`).map((target, index) => ({
    POSITION: checkAttribute(target?.POSITION, `targets[${index}].POSITION`, ['VEC3']),
    NORMAL: checkAttribute(target?.NORMAL, `targets[${index}].NORMAL`, ['VEC3']),
  }))
  const isPlain = [...attributes.values(), indices ?? position].every(
    (index) => json.entry('accessors', index, path).bufferView !== undefined,
  )
  const draco = isPlain ? undefined : findDraco(json, given, path)
  return {
    path,
    mode: draco ? TRIANGLES : mode,
    look,
    vertexCount,
    cornerCount,
    indices,
    attributes,
    uvs,
    targets,
    draco,
  }
}

/** The coordinates that its textures go by, or else the first set, for a material of the app's own. Unfit ones count as none. */
function findUvs(json: GltfJson, { attributes }: GLTF.IMeshPrimitive, look: Look, vertexCount: number) {
  const name = (look.map ?? look.emissiveMap)?.attribute ?? 'TEXCOORD_0'
  const accessor = Number.isInteger(attributes[name]) ? json.root.accessors?.[attributes[name]] : undefined
  return accessor?.type === 'VEC2' && accessor.count === vertexCount ? name : undefined
}

/** The node's weights, or else the mesh's. Those that are not given are 0. */
function readMorph(json: GltfJson, { mesh, weights, path: node }: Placement, count: number): Morph {
  const path = weights ? `${node}.weights` : `meshes[${mesh}].weights`
  const given = json.list(weights ?? json.entry('meshes', mesh, path).weights, path)
  if (!given.every(Number.isFinite)) throw json.fault(path, given, 'a list of numbers')
  return { saved: Array.from({ length: count }, (_, index) => given[index] ?? 0) }
}
