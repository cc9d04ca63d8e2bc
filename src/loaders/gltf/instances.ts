import type { GLTF } from '@gltf-transform/core'
import { mat4, quat } from 'gl-matrix'
import { createMat4, type Mat4 } from '../../geometry/vector.ts'
import type { Bone } from '../../rig/skeleton.ts'
import type { Table } from './accessors.ts'
import { isObject, type GltfJson } from './gltf-json.ts'

const INSTANCING = 'EXT_mesh_gpu_instancing'

const TYPES = new Map(Object.entries({ TRANSLATION: 'VEC3', ROTATION: 'VEC4', SCALE: 'VEC3' }))

/** The copies of its mesh that a node draws. */
export interface Instances {
  count: number
  /** Indices of accessors whose type and count are checked, by attribute. */
  attributes: Map<string, number>
}

export function findInstances(json: GltfJson, node: GLTF.INode, nodePath: string): Instances | undefined {
  const extension = node.extensions?.[INSTANCING]
  if (extension === undefined) return undefined
  const path = `${nodePath}.extensions.${INSTANCING}.attributes`
  const given = isObject(extension) ? extension.attributes : undefined
  if (!isObject(given)) throw json.fault(path, given, 'an object')
  const attributes = new Map<string, number>()
  let count: number | undefined
  for (const [name, index] of Object.entries(given)) {
    const accessor = json.entry('accessors', index, `${path}.${name}`)
    count ??= json.whole(accessor.count, `accessors[${index}].count`)
    if (accessor.count !== count) {
      throw json.fault(`accessors[${index}].count`, accessor.count, `${count}, the number of instances,`)
    }
    const type = TYPES.get(name)
    if (!type) json.file.warn(`The instance attribute ${name} was skipped.`)
    else if (accessor.type === type) attributes.set(name, index as number)
    else throw json.fault(`accessors[${index}].type`, accessor.type, type)
  }
  return count === undefined ? undefined : { count, attributes }
}

/** For each instance, the bones that carry its mesh, with the instance's own transform before theirs. */
export function placeInstances({ count, attributes }: Instances, bones: Bone[], tables: Map<number, Table>): Bone[][] {
  return Array.from({ length: count }, (_, instance) => {
    const read = (name: string, fallback: number[]) => {
      const values = tables.get(attributes.get(name) ?? -1)?.values
      return values ? fallback.map((_, i) => values[instance * fallback.length + i]) : fallback
    }
    const rotation = read('ROTATION', [0, 0, 0, 1])
    // A quantised rotation is a little off unit length, which would scale the mesh.
    quat.normalize(rotation, rotation)
    const own = createMat4()
    mat4.fromRotationTranslationScale(own, rotation, read('TRANSLATION', [0, 0, 0]), read('SCALE', [1, 1, 1]))
    return bones.map(({ joint, offset }) => ({
      joint,
      offset: offset ? (mat4.multiply(createMat4(), offset, own) as Mat4) : own,
    }))
  })
}
