import { finishBounds, type Bounds } from '../geometry/bounds.ts'
import type { Influences } from './deform.ts'
import { BONE_SIZE } from './skeleton.ts'

/** The box around the vertices that one bone pulls on, before any pose. */
export interface BoneBox {
  readonly bone: number
  readonly min: Float64Array
  readonly max: Float64Array
}

export function measureBones(positions: Float32Array, { starts, bones }: Influences): BoneBox[] {
  const boxes = new Map<number, BoneBox>()
  for (let vertex = 0; vertex < starts.length - 1; vertex++) {
    for (let entry = starts[vertex]; entry < starts[vertex + 1]; entry++) {
      const bone = bones[entry]
      let box = boxes.get(bone)
      if (!box) {
        box = { bone, min: new Float64Array(3).fill(Infinity), max: new Float64Array(3).fill(-Infinity) }
        boxes.set(bone, box)
      }
      for (let axis = 0; axis < 3; axis++) {
        box.min[axis] = Math.min(box.min[axis], positions[vertex * 3 + axis])
        box.max[axis] = Math.max(box.max[axis], positions[vertex * 3 + axis])
      }
    }
  }
  return [...boxes.values()]
}

/** A posed vertex lies among the places to which each of its bones would take it, and so in a box around their boxes. */
export function encloseBones(out: Bounds, boxes: readonly BoneBox[], palette: Float64Array): void {
  for (let row = 0; row < 3; row++) {
    let least = Infinity
    let most = -Infinity
    for (let i = 0; i < boxes.length; i++) {
      const { bone, min, max } = boxes[i]
      const at = bone * BONE_SIZE + row
      let low = palette[at + 9]
      let high = low
      for (let axis = 0; axis < 3; axis++) {
        const factor = palette[at + axis * 3]
        low += factor * (factor > 0 ? min[axis] : max[axis])
        high += factor * (factor > 0 ? max[axis] : min[axis])
      }
      if (low < least) least = low
      if (high > most) most = high
    }
    out.min[row] = least
    out.max[row] = most
  }
  finishBounds(out)
}
