import type { GLTF } from '@gltf-transform/core'
import { isObject, type GltfJson } from '../gltf-json.ts'

export const DRACO = 'KHR_draco_mesh_compression'
export const MESHOPT = ['KHR_meshopt_compression', 'EXT_meshopt_compression']

/** What a compression extension says, unchecked. */
export interface Compression {
  fields: Record<string, unknown>
  path: string
}

export const findDraco = (json: GltfJson, primitive: GLTF.IMeshPrimitive, path: string) =>
  findExtension(json, primitive, path, [DRACO])

export const findMeshopt = (json: GltfJson, view: GLTF.IBufferView, path: string) =>
  findExtension(json, view, path, MESHOPT)

function findExtension(
  json: GltfJson,
  { extensions }: GLTF.IProperty,
  owner: string,
  names: string[],
): Compression | undefined {
  const name = names.find((name) => extensions?.[name] !== undefined)
  if (!name) return undefined
  const [fields, path] = [extensions?.[name], `${owner}.extensions.${name}`]
  if (!isObject(fields)) throw json.fault(path, fields, 'an object')
  return { fields, path }
}
