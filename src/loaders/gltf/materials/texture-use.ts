import type { GLTF } from '@gltf-transform/core'
import type { GltfJson } from '../gltf-json.ts'

export const TRANSFORM = 'KHR_texture_transform'

/** A material's reference to a texture. Apart from `attribute` it is unchecked, as a fault there costs only the texture. */
export interface TextureUse {
  index: unknown
  transform: { offset?: unknown; scale?: unknown; rotation?: unknown }
  /** The name of the coordinates that it goes by, such as `TEXCOORD_0`. */
  attribute: string
  path: string
}

export function findTextureUse(json: GltfJson, given: unknown, path: string): TextureUse | undefined {
  if (given == null) return undefined
  const { index, texCoord, extensions } = given as GLTF.ITextureInfo
  const transform = (extensions?.[TRANSFORM] ?? {}) as Record<string, unknown>
  const set = transform.texCoord ?? texCoord ?? 0
  if (Number.isInteger(set)) return { index, transform, attribute: `TEXCOORD_${set}`, path }
  json.file.warn(`The texture at ${path} was skipped: its texCoord is not a whole number.`)
}
