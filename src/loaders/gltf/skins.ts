import type { Influences } from '../../rig/deform.ts'
import type { Bone, Joint } from '../../rig/skeleton.ts'
import type { Table } from './accessors.ts'
import type { GltfJson } from './gltf-json.ts'
import type { Nodes } from './nodes.ts'

/** What places a skinned mesh, in the stead of its node's transform. */
export interface Skin {
  joints: Joint[]
  /** The index of an accessor whose type and count are checked. */
  inverseBinds?: number
}

/** Nothing for a skin with no joints. */
export function readSkin(json: GltfJson, index: number, from: string, nodes: Nodes): Skin | undefined {
  const { joints: given, inverseBindMatrices: inverseBinds } = json.entry('skins', index, from)
  const joints = json.list(given, `skins[${index}].joints`).map((node) => nodes.find(node, `skins[${index}].joints`))
  if (!joints.length) return undefined
  if (inverseBinds === undefined) return { joints }
  const count = json.countOf(inverseBinds, `skins[${index}].inverseBindMatrices`, ['MAT4'])
  if (count >= joints.length) return { joints, inverseBinds }
  throw json.fault(`accessors[${inverseBinds}].count`, count, `${joints.length}, the number of joints,`)
}

export function bonesOf({ joints, inverseBinds = -1 }: Skin, tables: Map<number, Table>): Bone[] {
  const matrices = tables.get(inverseBinds)?.values
  return joints.map((joint, index) => ({
    joint,
    offset: matrices ? Array.from(matrices.subarray(index * 16, index * 16 + 16)) : null,
  }))
}

/** Four bones and their weights for each vertex. A primitive may have several such sets. */
export type InfluenceSet = readonly [joints: Float32Array, weights: Float32Array]

/** Keeps the weights that count, scaled to add up to 1. Gives just the bone's index if one bone has them all. */
export function packInfluences(
  json: GltfJson,
  sets: InfluenceSet[],
  boneCount: number,
  path: string,
): Influences | number {
  const vertexCount = sets.length && sets[0][0].length / 4
  const starts = new Uint32Array(vertexCount + 1)
  const bones = new Uint16Array(vertexCount * 4 * sets.length)
  const weights = new Float32Array(bones.length)
  let count = 0
  function add(bone: number, weight: number) {
    if ((bone & 0xffff) !== bone || bone >= boneCount) {
      throw json.fault(`${path}.attributes.JOINTS_0`, bone, `the index of one of the ${boneCount} joints`)
    }
    bones[count] = bone
    weights[count++] = weight
  }
  for (let vertex = 0; vertex < vertexCount; starts[++vertex] = count) {
    for (const [joints, given] of sets) {
      for (let at = vertex * 4; at < vertex * 4 + 4; at++) if (given[at] > 0) add(joints[at], given[at])
    }
    // A vertex that was never painted would fall to the origin.
    if (count === starts[vertex]) add(sets[0][0][vertex * 4], 1)
    let total = 0
    for (let at = starts[vertex]; at < count; at++) total += weights[at]
    for (let at = starts[vertex]; at < count; at++) weights[at] /= total
  }
  const used = bones.slice(0, count)
  return used.every((bone) => bone === used[0])
    ? (used[0] ?? 0)
    : { starts, bones: used, weights: weights.slice(0, count) }
}
