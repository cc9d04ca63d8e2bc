import type { Accessor, GLTF } from '@gltf-transform/core'
import { mat4, quat } from 'gl-matrix'
import { createMat4, type Mat4 } from '../../geometry/vector.ts'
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

/** Each instance's own transform applies first, and then its node's. */
export function placeInstances({ count, attributes }: Instances, node: Mat4, accessors: Map<number, Accessor>): Mat4[] {
  return Array.from({ length: count }, (_, instance) => {
    const read = (name: string, fallback: number[]) =>
      accessors.get(attributes.get(name) ?? -1)?.getElement(instance, fallback) ?? fallback
    const rotation = read('ROTATION', [0, 0, 0, 1])
    // A quantised rotation is a little off unit length, which would scale the mesh.
    quat.normalize(rotation, rotation)
    const matrix = createMat4()
    mat4.fromRotationTranslationScale(matrix, rotation, read('TRANSLATION', [0, 0, 0]), read('SCALE', [1, 1, 1]))
    mat4.multiply(matrix, node, matrix)
    return matrix
  })
}
