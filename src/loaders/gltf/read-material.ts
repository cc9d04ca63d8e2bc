import { clamp } from '../../geometry/vector.ts'
import type { MaterialOptions } from '../../scene/material.ts'
import type { GltfJson } from './gltf-json.ts'

/** glTF stores linear light; the engine works on sRGB values. */
export const toSrgb = (linear: number): number =>
  linear >= 1 ? 1 : linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : linear > 0 ? linear * 12.92 : 0

/** The nearest material to a physically based one. `blends` says whether the alpha of vertex colours counts. */
export function readMaterial(json: GltfJson, index: number | undefined, from: string) {
  const given = index === undefined ? {} : json.entry('materials', index, `${from}.material`)
  const { pbrMetallicRoughness: pbr, extensions, alphaMode, doubleSided } = given
  const older = extensions?.KHR_materials_pbrSpecularGlossiness as { diffuseFactor?: unknown } | undefined
  const factor = pbr?.baseColorFactor ?? older?.diffuseFactor
  const [red, green, blue, alpha] = json.numbers(factor, [1, 1, 1, 1], `materials[${index}].baseColorFactor`)
  const blends = alphaMode === 'BLEND'
  const isCutAway = alphaMode === 'MASK' && alpha < fractionOr(given.alphaCutoff, 0.5)
  const options: MaterialOptions = {
    color: [red, green, blue].map(toSrgb),
    opacity: blends ? clamp(alpha, 0, 1) : isCutAway ? 0 : 1,
    side: doubleSided ? 'double' : 'front',
    ...(extensions?.KHR_materials_unlit
      ? { shading: 'unlit' }
      : highlightOf(fractionOr(pbr?.roughnessFactor, 1), fractionOr(pbr?.metallicFactor, 1))),
  }
  return { options, blends }
}

const fractionOr = (value: unknown, fallback: number) => (typeof value === 'number' ? clamp(value, 0, 1) : fallback)

function highlightOf(roughness: number, metalness: number): MaterialOptions {
  if (roughness > 0.8) return {}
  const metallic = metalness > 0.5
  const strength = (1 - roughness) * (metallic ? 1 : 0.5)
  // A Blinn exponent of 2 / roughness⁴ matches the width of the highlight, and Phong's is a quarter of that.
  const shininess = clamp(0.5 / roughness ** 4, 4, 200)
  return { shading: 'phong', specular: [strength, strength, strength], shininess, metallic }
}
