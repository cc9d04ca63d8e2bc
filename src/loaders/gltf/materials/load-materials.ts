import type { MaterialOptions } from '../../../scene/material.ts'
import type { Texture } from '../../../scene/texture.ts'
import type { Buffers } from '../buffers.ts'
import type { GltfJson } from '../gltf-json.ts'
import type { Primitive } from '../list-primitives.ts'
import type { TextureUse } from './texture-use.ts'

/** Each primitive's material, with the textures that could be had. */
export async function loadMaterials(json: GltfJson, buffers: Buffers, primitives: Primitive[]) {
  const textures = new Map<string, Promise<Texture | undefined>>()

  function load(use: TextureUse | undefined, { uvs, path }: Primitive, opaque: boolean) {
    if (!use) return undefined
    if (use.attribute !== uvs) {
      const reason = uvs ? `its base colour goes by ${uvs}, and a mesh has one set` : `it has no ${use.attribute}`
      return void json.file.warn(`The texture at ${use.path} was skipped on ${path}: ${reason}.`)
    }
    const texture =
      textures.get(use.path) ??
      json.file.needs(import('./load-texture.ts')).then(({ loadTexture }) => loadTexture(json, buffers, use, opaque))
    textures.set(use.path, texture)
    return texture
  }

  async function complete(primitive: Primitive): Promise<[Primitive, MaterialOptions]> {
    const { look, attributes } = primitive
    const [map, emissiveMap] = await Promise.all([
      load(look.map, primitive, !look.usesAlpha),
      load(look.emissiveMap, primitive, true),
    ])
    const options = { ...look.options, map, emissiveMap }
    // The image says where it glows. Without that, the whole surface would.
    if (look.emissiveMap && !emissiveMap) options.emissive = undefined
    // With no alpha to test, a GPU can skip hidden pixels sooner.
    if ((!map || map.image.opaque) && !attributes.has('COLOR_0')) options.alphaTest = undefined
    return [primitive, options]
  }

  return new Map(await Promise.all(primitives.map(complete)))
}
