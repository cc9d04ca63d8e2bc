import type { GLTF } from '@gltf-transform/core'
import { clamp } from '../../../geometry/vector.ts'
import type { MaterialOptions } from '../../../scene/material.ts'
import type { GltfJson } from '../gltf-json.ts'
import { findTextureUse, type TextureUse } from './texture-use.ts'

/** glTF stores linear light; the engine works on sRGB values. */
export const toSrgb = (linear: number): number =>
  linear >= 1 ? 1 : linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : linear > 0 ? linear * 12.92 : 0

/** Nothing refracts or is mirrored here, so even the clearest glass keeps this much opacity to be seen by. */
const CLEAREST = 0.25

/** A material as far as the JSON tells it. */
export interface Look {
  options: MaterialOptions
  /** Whether the alpha of the map and of vertex colours counts. */
  usesAlpha: boolean
  map?: TextureUse
  emissiveMap?: TextureUse
}

/** The nearest material to a physically based one. */
export function readMaterial(json: GltfJson, index: number | undefined, from: string): Look {
  const given = index === undefined ? {} : json.entry('materials', index, `${from}.material`)
  const path = `materials[${index}]`
  const { factor, map } = readBaseColor(json, given, path)
  const { usesAlpha, opacity, alphaTest } = readAlpha(given, clamp(factor[3], 0, 1))
  const options: MaterialOptions = {
    color: factor.slice(0, 3).map(toSrgb),
    opacity,
    alphaTest,
    side: given.doubleSided ? 'double' : 'front',
  }
  if (given.extensions?.KHR_materials_unlit) return { options: { ...options, shading: 'unlit' }, usesAlpha, map }

  const { roughnessFactor, metallicFactor } = given.pbrMetallicRoughness ?? {}
  Object.assign(options, highlightOf(fractionOr(roughnessFactor, 1), fractionOr(metallicFactor, 1)))
  const emissive = (options.emissive = readEmission(json, given, path))
  const emissiveMap = emissive && findTextureUse(json, given.emissiveTexture, `${path}.emissiveTexture`)
  const { transmissionFactor } = extensionOf(given, 'KHR_materials_transmission')
  // Opacity would dim a lamp's own light too, so glass is less clear as it glows.
  const glow = emissive && !emissiveMap ? Math.max(...emissive) : 0
  options.opacity = opacity * (1 - fractionOr(transmissionFactor, 0) * (1 - glow) * (1 - CLEAREST))
  return { options, usesAlpha, map, emissiveMap }
}

const fractionOr = (value: unknown, fallback: number) => (typeof value === 'number' ? clamp(value, 0, 1) : fallback)

const extensionOf = ({ extensions }: GLTF.IMaterial, name: string) =>
  (extensions?.[name] ?? {}) as Record<string, unknown>

const OLDER = 'KHR_materials_pbrSpecularGlossiness'
const WHITE = [1, 1, 1, 1]

/** From the metallic-roughness material, unless the older kind says more. */
function readBaseColor(json: GltfJson, given: GLTF.IMaterial, path: string) {
  const { baseColorFactor, baseColorTexture } = given.pbrMetallicRoughness ?? {}
  const { diffuseFactor, diffuseTexture } = extensionOf(given, OLDER)
  if (baseColorTexture || (baseColorFactor && !diffuseTexture)) {
    const from = `${path}.pbrMetallicRoughness`
    const factor = json.numbers(baseColorFactor, WHITE, `${from}.baseColorFactor`)
    return { factor, map: findTextureUse(json, baseColorTexture, `${from}.baseColorTexture`) }
  }
  const from = `${path}.extensions.${OLDER}`
  const factor = json.numbers(diffuseFactor, WHITE, `${from}.diffuseFactor`)
  return { factor, map: findTextureUse(json, diffuseTexture, `${from}.diffuseTexture`) }
}

/** `alpha` is the base colour's. */
function readAlpha({ alphaMode, alphaCutoff }: GLTF.IMaterial, alpha: number) {
  if (alphaMode === 'BLEND') return { usesAlpha: true, opacity: alpha }
  const cutoff = alphaMode === 'MASK' ? fractionOr(alphaCutoff, 0.5) : 0
  if (cutoff === 0 || alpha < cutoff) return { usesAlpha: false, opacity: alpha < cutoff ? 0 : 1 }
  // glTF tests the product of all three alphas, and `alphaTest` only that of the map's and the vertex's.
  return { usesAlpha: true, opacity: 1, alphaTest: cutoff / alpha }
}

/** Nothing for black. A colour too bright to show keeps its hue. */
function readEmission(json: GltfJson, given: GLTF.IMaterial, path: string): number[] | undefined {
  const factor = json.numbers(given.emissiveFactor, [0, 0, 0], `${path}.emissiveFactor`)
  const { emissiveStrength } = extensionOf(given, 'KHR_materials_emissive_strength')
  const brightest = Math.max(...factor)
  const strength = Math.min(typeof emissiveStrength === 'number' ? emissiveStrength : 1, 1 / brightest)
  return brightest > 0 && strength > 0 ? factor.map((channel) => toSrgb(channel * strength)) : undefined
}

function highlightOf(roughness: number, metalness: number): MaterialOptions {
  if (roughness > 0.8) return {}
  const metallic = metalness > 0.5
  const strength = (1 - roughness) * (metallic ? 1 : 0.5)
  // A Blinn exponent of 2 / roughness⁴ matches the width of the highlight, and Phong's is a quarter of that.
  const shininess = clamp(0.5 / roughness ** 4, 4, 200)
  return { shading: 'phong', specular: [strength, strength, strength], shininess, metallic }
}
