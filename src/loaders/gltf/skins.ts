import type { Accessor } from '@gltf-transform/core'
import { mat4 } from 'gl-matrix'
import { createMat4, type Mat4 } from '../../geometry/vector.ts'
import type { GltfJson } from './gltf-json.ts'

/** What places a skinned mesh, in the stead of its node's transform. */
export interface Skin {
  /** Each joint's transform in the scene, if it is there. */
  joints: (Mat4 | undefined)[]
  /** The index of an accessor whose type and count are checked. */
  inverseBinds?: number
  /** What `placeBindPose` found, for the other meshes of this skin. */
  pose?: Mat4
}

/** `placed` holds the transform of each node in the scene. */
export function readSkin(json: GltfJson, index: number, from: string, placed: Map<number, Mat4>): Skin {
  const { joints: nodes, inverseBindMatrices: inverseBinds } = json.entry('skins', index, from)
  const joints = json.list(nodes, `skins[${index}].joints`).map((node) => placed.get(node))
  if (inverseBinds === undefined) return { joints }
  const { type, count } = json.entry('accessors', inverseBinds, `skins[${index}].inverseBindMatrices`)
  const path = `accessors[${inverseBinds}]`
  if (type !== 'MAT4') throw json.fault(`${path}.type`, type, 'MAT4')
  if (json.whole(count, `${path}.count`) >= joints.length) return { joints, inverseBinds }
  throw json.fault(`${path}.count`, count, `${joints.length}, the number of joints,`)
}

/**
 * Where the unbent mesh stands. A joint moves its vertices by its transform times its inverse bind matrix, which is the
 * same for every joint that is still as it was bound, and holds any change of axes or units. So the commonest is taken.
 */
export function placeBindPose({ joints, inverseBinds = -1 }: Skin, accessors: Map<number, Accessor>): Mat4 {
  const tallies = new Map<string, { matrix: Mat4; votes: number }>()
  let best = { matrix: createMat4(), votes: 0 }
  joints.forEach((joint, index) => {
    if (!joint) return
    const matrix = createMat4()
    accessors.get(inverseBinds)?.getElement(index, matrix)
    mat4.multiply(matrix, joint, matrix)
    const key = matrix.map((value) => Math.round(value * 1e4)).join()
    const tally = tallies.get(key) ?? { matrix, votes: 0 }
    tallies.set(key, tally)
    if (++tally.votes > best.votes) best = tally
  })
  return best.matrix
}
