import { mat4 } from 'gl-matrix'
import { createMat4, type Mat4 } from '../geometry/vector.ts'

/** Where a joint's translation, rotation and scale lie among its ten numbers in a pose. */
export const TRANSLATION = 0
export const ROTATION = 3
export const SCALE = 7

/** A place in a model's hierarchy, as it was saved. */
export interface Joint {
  readonly parent: Joint | null
  /** The translation, rotation and scale that the file gives, or that `local` comes apart into. */
  readonly saved: readonly number[]
  readonly local: Mat4
  /** To model space. */
  readonly world: Mat4
}

/** What carries vertices: a joint, after a fixed transform such as an inverse bind matrix. */
export interface Bone {
  readonly joint: Joint
  readonly offset: Mat4 | null
}

/** The weights of one use of a mesh's morph targets, as they were saved. */
export interface Morph {
  readonly saved: readonly number[]
}

/** The numbers for each bone in a palette: the top three rows of its matrix, column by column. */
export const BONE_SIZE = 12

const product = /* @__PURE__ */ createMat4()

/** Writes a bone's matrix into a palette, given its joint's. Returns whether that changed it. */
export function storeBone(palette: Float64Array, index: number, world: Mat4, offset: Mat4 | null): boolean {
  const matrix = offset ? mat4.multiply(product, world, offset) : world
  let changed = false
  for (let from = 0, to = index * BONE_SIZE; from < 16; from++) {
    if ((from & 3) === 3) continue
    changed ||= palette[to] !== matrix[from]
    palette[to++] = matrix[from]
  }
  return changed
}

/** The matrices of bones in the saved pose. */
export function savedPalette(bones: readonly Bone[]): Float64Array {
  const palette = new Float64Array(bones.length * BONE_SIZE)
  bones.forEach(({ joint, offset }, index) => storeBone(palette, index, joint.world, offset))
  return palette
}

/** A bone's matrix out of a palette. */
export function loadBone(out: Mat4, palette: Float64Array, index: number): Mat4 {
  for (let to = 0, from = index * BONE_SIZE; to < 16; to++) out[to] = (to & 3) < 3 ? palette[from++] : to === 15 ? 1 : 0
  return out
}
