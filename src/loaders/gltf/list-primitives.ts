import type { GLTF } from '@gltf-transform/core'
import { GEOMETRY_LIMIT } from '../../geometry/limits.ts'
import { overLimit, PART_LIMIT } from '../limits.ts'
import { refuseExtension } from './check-features.ts'
import { isObject, type GltfJson } from './gltf-json.ts'
import { countPrimitives, TRIANGLE_FAN, TRIANGLES } from './modes.ts'
import { accessorsOf, placeMeshes, type Placement } from './place-meshes.ts'

const DRACO = 'KHR_draco_mesh_compression'

/** One primitive at one place in the scene. Attributes are indices of accessors whose type and count are checked. */
export interface PlacedPrimitive {
  placement: Placement
  path: string
  mode: number
  material?: number
  position: number
  normal?: number
  color?: number
  indices?: number
}

/** What the scene draws and the accessors that it needs, within the limits. No data is read yet. */
export function listPrimitives(json: GltfJson) {
  const primitives: PlacedPrimitive[] = []
  const counts = new Map<number, number>()
  let seen = 0
  let drawn = 0
  for (const placement of placeMeshes(json)) {
    const path = `meshes[${placement.mesh}].primitives`
    const copies = placement.instances?.count ?? 1
    for (const index of accessorsOf(placement)) {
      const { type, count } = json.entry('accessors', index, placement.path)
      counts.set(index, type === 'MAT4' ? count * 4 : count)
    }
    json.list(json.entry('meshes', placement.mesh, path).primitives, path).forEach((given, index) => {
      if ((seen += copies || 1) > PART_LIMIT)
        throw json.file.error(overLimit(PART_LIMIT, 'parts'), `at ${placement.path}`)
      const primitive = checkPrimitive(json, given, `${path}[${index}]`, counts)
      if (!primitive) return
      const count = countPrimitives(primitive.mode, counts.get(primitive.indices ?? primitive.position) ?? 0)
      if (count) primitives.push({ ...primitive, placement })
      if ((drawn += count * copies) > GEOMETRY_LIMIT) {
        throw json.file.error(overLimit(GEOMETRY_LIMIT, 'triangles, lines and points'), `at ${placement.path}`)
      }
    })
  }
  // Accessors may overlap, so the file's length does not bound their sum. A triangle's 3 corners have 4 items each.
  if ([...counts.values()].reduce((sum, count) => sum + count, 0) > GEOMETRY_LIMIT * 12) {
    throw json.file.error(overLimit(GEOMETRY_LIMIT, 'vertices'), 'at accessors')
  }
  return { primitives, accessors: [...counts.keys()] }
}

function checkPrimitive(json: GltfJson, given: GLTF.IMeshPrimitive, path: string, counts: Map<number, number>) {
  if (!isObject(given?.attributes)) throw json.fault(`${path}.attributes`, given?.attributes, 'an object')
  const { attributes, indices, material, mode = TRIANGLES } = given
  const { POSITION: position, NORMAL: normal, COLOR_0: color } = attributes
  if (position === undefined) return json.file.warn(`${path} has no positions, and was skipped.`)
  if (json.whole(mode, `${path}.mode`) > TRIANGLE_FAN) throw json.fault(`${path}.mode`, mode, 'a mode from 0 to 6')
  if (given.targets?.length) json.file.warn('Its morph targets were skipped.')

  function need(index: number, field: string, types: string[], expectedCount?: number): number {
    const { type, count, bufferView } = json.entry('accessors', index, `${path}.${field}`)
    if (bufferView === undefined && given.extensions?.[DRACO]) throw refuseExtension(json, DRACO, path)
    if (!types.includes(type)) throw json.fault(`accessors[${index}].type`, type, types.join(' or '))
    counts.set(index, json.whole(count, `accessors[${index}].count`))
    if (count === (expectedCount ?? count)) return count
    throw json.fault(`accessors[${index}].count`, count, `${expectedCount}, the number of positions,`)
  }
  const vertexCount = need(position, 'attributes.POSITION', ['VEC3'])
  if (normal !== undefined) need(normal, 'attributes.NORMAL', ['VEC3'], vertexCount)
  if (color !== undefined) need(color, 'attributes.COLOR_0', ['VEC3', 'VEC4'], vertexCount)
  if (indices !== undefined) need(indices, 'indices', ['SCALAR'])
  return { path, mode, material, position, normal, color, indices }
}
