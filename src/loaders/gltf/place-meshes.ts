import type { Accessor } from '@gltf-transform/core'
import { mat4 } from 'gl-matrix'
import { createMat4, type Mat4 } from '../../geometry/vector.ts'
import type { GltfJson } from './gltf-json.ts'
import { findInstances, placeInstances, type Instances } from './instances.ts'
import { placeBindPose, readSkin, type Skin } from './skins.ts'

/** One use of a mesh in the scene. */
export interface Placement {
  name: string
  mesh: number
  matrix: Mat4
  instances?: Instances
  skin?: Skin
  /** The node, for messages. */
  path: string
}

/**
 * Walks the default scene. This comes before any data is decoded, so that a file whose nodes multiply a mesh past
 * the limits costs nothing; and it keeps a node's matrix whole, where glTF Transform would lose a shear or a zero scale.
 */
export function placeMeshes(json: GltfJson): Placement[] {
  const placements: Placement[] = []
  const placed = new Map<number, Mat4>()
  const skinned = new Map<Placement, number>()
  const pending = findRoots(json).map((index) => ({ index, from: 'scenes', parent: createMat4(), inherited: '' }))
  pending.reverse()
  for (let next; (next = pending.pop());) {
    const { index, from, parent, inherited } = next
    const node = json.entry('nodes', index, from)
    const path = `nodes[${index}]`
    if (placed.has(index)) throw json.file.error('this node is its own ancestor, or has two parents', `at ${path}`)
    const matrix = createMat4()
    placed.set(index, matrix)
    mat4.fromRotationTranslationScale(
      matrix,
      json.numbers(node.rotation, [0, 0, 0, 1], `${path}.rotation`),
      json.numbers(node.translation, [0, 0, 0], `${path}.translation`),
      json.numbers(node.scale, [1, 1, 1], `${path}.scale`),
    )
    mat4.multiply(matrix, parent, json.numbers(node.matrix, matrix, `${path}.matrix`))
    if (node.mesh !== undefined) {
      const mesh = json.entry('meshes', node.mesh, `${path}.mesh`)
      const name = nameOf(node) || nameOf(mesh) || inherited
      const placement = { name, mesh: node.mesh, matrix, instances: findInstances(json, node, path), path }
      placements.push(placement)
      if (node.skin !== undefined) skinned.set(placement, node.skin)
    }
    for (const child of [...json.list(node.children, `${path}.children`)].reverse()) {
      pending.push({ index: child, from: `${path}.children`, parent: matrix, inherited: nameOf(node) || inherited })
    }
  }
  const skins = new Map<number, Skin>()
  for (const [placement, index] of skinned) {
    placement.skin = skins.get(index) ?? readSkin(json, index, `${placement.path}.skin`, placed)
    skins.set(index, placement.skin)
  }
  return placements.length || json.root.nodes ? placements : placeLibrary(json)
}

/** The accessors that `matricesOf` reads. */
export const accessorsOf = ({ instances, skin }: Placement): number[] =>
  [...(instances?.attributes.values() ?? []), skin?.inverseBinds].filter((index) => index !== undefined)

/** The transform of each copy of a placement's mesh. */
export function matricesOf({ matrix, instances, skin }: Placement, accessors: Map<number, Accessor>): Mat4[] {
  const base = skin ? (skin.pose ??= placeBindPose(skin, accessors)) : matrix
  return instances ? placeInstances(instances, base, accessors) : [base]
}

function findRoots(json: GltfJson): number[] {
  const { scene = 0, scenes, nodes } = json.root
  if (json.list(scenes, 'scenes').length) return json.list(json.entry('scenes', scene, 'scene').nodes, 'scenes')
  const all = json.list(nodes, 'nodes').map((_, index) => index)
  const children = new Set(all.flatMap((index) => json.entry('nodes', index, 'nodes').children ?? []))
  return all.filter((index) => !children.has(index))
}

/** A file may hold meshes and no nodes at all. */
function placeLibrary(json: GltfJson): Placement[] {
  return json.list(json.root.meshes, 'meshes').map((_, mesh) => ({
    name: nameOf(json.entry('meshes', mesh, 'meshes')),
    mesh,
    matrix: createMat4(),
    path: `meshes[${mesh}]`,
  }))
}

const nameOf = ({ name }: { name?: unknown }) => (typeof name === 'string' ? name.normalize() : '')
