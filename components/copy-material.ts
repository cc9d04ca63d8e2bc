import { Material } from '../src/scene/material.ts'

/** A plain material with the same props, which can be edited on its own. A shader's programs are left behind. */
export function copyMaterial(original: Material): Material {
  const copy = new Material()
  for (const prop in copy.propTable) copy.setProp(prop, original[prop as keyof Material])
  return copy
}
