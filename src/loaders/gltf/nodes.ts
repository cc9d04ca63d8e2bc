import type { GLTF } from '@gltf-transform/core'
import { mat4 } from 'gl-matrix'
import { createMat4, createQuat, createVec3, type Mat4 } from '../../geometry/vector.ts'
import type { Joint } from '../../rig/skeleton.ts'
import type { GltfJson } from './gltf-json.ts'

/** A file's nodes as joints. A node's matrix is kept whole, where glTF Transform would lose a shear or a zero scale. */
export class Nodes {
  /** By the node's index, with parents before their children. */
  readonly joints = new Map<number, Joint>()
  private parents: Map<unknown, number> | undefined

  constructor(private readonly json: GltfJson) {}

  /** Places a node that the path `from` names, under a parent that is placed already. */
  place(index: number, from: string, parent: Joint | null): Joint {
    const { json, joints } = this
    const node = json.entry('nodes', index, from)
    if (joints.has(index)) throw this.refuseLoop(index)
    const { saved, local } = readTransform(json, node, `nodes[${index}]`)
    const world = parent ? (mat4.multiply(createMat4(), parent.world, local) as Mat4) : local
    const joint = { parent, saved, local, world }
    joints.set(index, joint)
    return joint
  }

  /** A node's joint, once the scene is placed. A skin's may lie outside the scene, and is placed with its ancestors. */
  find(index: number, from: string): Joint {
    const missing = new Set<number>()
    let above: number | undefined = index
    do {
      if (this.joints.has(above)) break
      if (missing.has(above)) throw this.refuseLoop(above)
      missing.add(above)
    } while ((above = this.parentOf(above)) !== undefined)
    let joint = this.joints.get(above ?? -1) ?? null
    for (const next of [...missing].reverse()) joint = this.place(next, from, joint)
    return joint as Joint
  }

  /** The nodes that are no other's child. */
  listRoots(): number[] {
    const all = this.json.list(this.json.root.nodes, 'nodes').map((_, index) => index)
    return all.filter((index) => this.parentOf(index) === undefined)
  }

  private parentOf(child: number): number | undefined {
    const { json } = this
    this.parents ??= new Map(
      json.list(json.root.nodes, 'nodes').flatMap((_, index) => {
        const children = json.list(json.entry('nodes', index, 'nodes').children, `nodes[${index}].children`)
        return children.map((child) => [child, index] as const)
      }),
    )
    return this.parents.get(child)
  }

  private refuseLoop(index: number) {
    return this.json.file.error('this node is its own ancestor, or has two parents', `at nodes[${index}]`)
  }
}

/** Where a mesh stands that has no node. */
export const ORIGIN_JOINT: Joint = /* @__PURE__ */ (() => {
  const identity = createMat4()
  return { parent: null, saved: [0, 0, 0, 0, 0, 0, 1, 1, 1, 1], local: identity, world: identity }
})()

function readTransform(json: GltfJson, node: GLTF.INode, path: string) {
  const local = createMat4()
  if (node.matrix !== undefined) {
    const [translation, rotation, scale] = [createVec3(), createQuat(), createVec3()]
    mat4.decompose(rotation, translation, scale, mat4.copy(local, json.numbers(node.matrix, local, `${path}.matrix`)))
    // A flattened node has no one rotation.
    return { saved: [...translation, ...(rotation.every(Number.isFinite) ? rotation : createQuat()), ...scale], local }
  }
  const translation = json.numbers(node.translation, [0, 0, 0], `${path}.translation`)
  const rotation = json.numbers(node.rotation, [0, 0, 0, 1], `${path}.rotation`)
  const scale = json.numbers(node.scale, [1, 1, 1], `${path}.scale`)
  mat4.fromRotationTranslationScale(local, rotation, translation, scale)
  return { saved: [...translation, ...rotation, ...scale], local }
}
