import type { GLTF } from '@gltf-transform/core'
import type { Joint, Morph } from '../../rig/skeleton.ts'
import type { GltfJson } from './gltf-json.ts'
import { findInstances, type Instances } from './instances.ts'
import { ORIGIN_JOINT, type Nodes } from './nodes.ts'
import { readSkin, type Skin } from './skins.ts'

/** One use of a mesh in the scene. */
export interface Placement {
  name: string
  mesh: number
  joint: Joint
  /** The node's own morph weights. */
  weights?: number[]
  /** Set once its primitives are known to have morph targets. */
  morph?: Morph
  instances?: Instances
  skin?: Skin
  /** The node, for messages. */
  path: string
}

/** Walks the default scene. This comes before any data is decoded, so that nodes that multiply a mesh past the limits cost nothing. */
export function placeMeshes(json: GltfJson, nodes: Nodes): Placement[] {
  const placements: Placement[] = []
  const skinned = new Map<Placement, number>()
  const pending = findRoots(json, nodes).map((index) => ({
    index,
    from: 'scenes',
    parent: null as Joint | null,
    inherited: '',
  }))
  pending.reverse()
  for (let next; (next = pending.pop());) {
    const { index, from, parent, inherited } = next
    const joint = nodes.place(index, from, parent)
    const node = json.entry('nodes', index, from)
    const path = `nodes[${index}]`
    if (node.mesh !== undefined) {
      const { mesh, weights } = node
      const meshName = nameOf(json.entry('meshes', mesh, `${path}.mesh`))
      const name = nameOf(node) || meshName || inherited
      const placement = { name, mesh, joint, weights, instances: findInstances(json, node, path), path }
      placements.push(placement)
      if (node.skin !== undefined) skinned.set(placement, node.skin)
    }
    for (const child of [...json.list(node.children, `${path}.children`)].reverse()) {
      pending.push({ index: child, from: `${path}.children`, parent: joint, inherited: nameOf(node) || inherited })
    }
  }
  const skins = new Map<number, Skin | undefined>()
  for (const [placement, index] of skinned) {
    placement.skin = skins.get(index) ?? readSkin(json, index, `${placement.path}.skin`, nodes)
    skins.set(index, placement.skin)
  }
  return placements.length || json.root.nodes ? placements : placeLibrary(json)
}

function findRoots(json: GltfJson, nodes: Nodes): number[] {
  const { scene = 0, scenes } = json.root
  if (!json.list(scenes, 'scenes').length) return nodes.listRoots()
  return json.list(json.entry('scenes', scene, 'scene').nodes, 'scenes')
}

/** A file may hold meshes and no nodes at all. */
function placeLibrary(json: GltfJson): Placement[] {
  return json.list(json.root.meshes, 'meshes').map((_, mesh) => ({
    name: nameOf(json.entry('meshes', mesh, 'meshes')),
    mesh,
    joint: ORIGIN_JOINT,
    path: `meshes[${mesh}]`,
  }))
}

export const nameOf = ({ name }: GLTF.IChildRootProperty): string => (typeof name === 'string' ? name.normalize() : '')
