import type { SceneNode } from '../scene/scene-node.ts'
import type { Surface } from '../scene/surface.ts'

/** Unasked, what gives light casts nothing, nor does glass, nor a dome that is seen from inside. */
export function castsShadow(mesh: SceneNode, surface: Surface): boolean {
  const { filled, picture, shading, additive, opacity, side } = surface
  if (!filled || picture) return false
  return inherited(mesh, 'castShadow') ?? (shading !== 'unlit' && !additive && opacity >= 0.5 && side !== 'back')
}

export function receivesShadow(mesh: SceneNode, { filled, picture, shading }: Surface): boolean {
  const takesSun = filled && !picture && shading !== 'unlit' && shading !== 'ambient'
  return takesSun && (inherited(mesh, 'receiveShadow') ?? true)
}

function inherited(mesh: SceneNode, prop: 'castShadow' | 'receiveShadow'): boolean | null {
  let node = mesh
  while (node.fields[prop] == null && node.parent) node = node.parent
  return node.fields[prop]
}
