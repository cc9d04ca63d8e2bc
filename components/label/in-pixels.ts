import { vec3 } from 'gl-matrix'
import type { FitToView } from '../../src/scene/mesh-node.ts'

/** A label of constant size has no size in the world. Its mesh is built this much too small, to add nothing to `worldBounds`. */
export const SPECK = 2 ** -16

const origin = [0, 0, 0]

/** Moves a label `right` and `up` by CSS pixels. With `constantSize` it also undoes distance, zoom and the parents' scales. */
export function inPixels(constantSize: boolean, right: number, up: number): FitToView {
  return (matrix, view, { scale }) => {
    const { eyeToWorld, worldToEye } = view
    vec3.transformMat4(origin, vec3.set(origin, matrix[12], matrix[13], matrix[14]), worldToEye)
    // Behind the eye the label shrinks to nothing, instead of turning over.
    const unitsPerPixel = 1 / view.scaleAt(Math.max(-origin[2], 1e-9))
    for (let i = 0; i < 3; i++) matrix[12 + i] += (eyeToWorld[i] * right + eyeToWorld[4 + i] * up) * unitsPerPixel
    if (!constantSize) return
    for (let axis = 0; axis < 3; axis++) {
      const column = axis * 4
      const length = Math.hypot(matrix[column], matrix[column + 1], matrix[column + 2])
      const stretch = length && (Math.abs(scale[axis]) * unitsPerPixel) / SPECK / length
      for (let i = 0; i < 3; i++) matrix[column + i] *= stretch
    }
  }
}
