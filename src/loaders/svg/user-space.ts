import { controlPointsOf, flatten, type Subpath } from './path-data.ts'
import { extentOf } from './plane/extent.ts'
import { multiply, type Matrix } from './transform.ts'

/** `[x, y, width, height]`. */
export type Box = number[]

/** The coordinates that an element is written in, which its gradients, clip path and mask refer to. */
export interface UserSpace {
  matrix: Matrix
  /** What percentages are shares of. */
  viewport: number[]
  /** The box around the element's shapes, without their strokes. */
  box(): Box
}

/** The coordinates that an attribute such as `gradientUnits` names. */
export function inUnits({ matrix, viewport, box }: UserSpace, units: string | undefined) {
  if (units !== 'objectBoundingBox') return { matrix, viewport }
  const [x, y, width, height] = box()
  return { matrix: multiply(matrix, [width, 0, 0, height, x, y]), viewport: [1, 1] }
}

export function boxAround(subpaths: Subpath[]): Box {
  if (!subpaths.length) return [0, 0, 0, 0]
  const { size } = extentOf(controlPointsOf(subpaths))
  const { left, top, right, bottom } = extentOf(subpaths.flatMap((subpath) => flatten(subpath, size / 1e4 || 1)))
  return [left, top, right - left, bottom - top]
}
