import { mat2d, vec2, vec4 } from 'gl-matrix'
import { boundsOf } from '../../geometry/bounds.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import { Placement } from '../../pipeline/placement.ts'
import type { CameraView } from '../../pipeline/camera-view.ts'
import type { Picture } from '../../scene/picture.ts'

/**
 * The six numbers of the SVG matrix from a picture's box to CSS pixels. SVG has no perspective, so this is the affine map
 * that matches the middles of the four sides. `null` if one of those is behind the eye.
 */
export function pictureTransform(item: DrawItem, { width, height }: Picture, view: CameraView): number[] | null {
  const { min, max, center } = boundsOf(item.buffers)
  const placement = new Placement()
  placement.set(item, view)
  const middles = [
    [min[0], center[1]],
    [max[0], center[1]],
    [center[0], max[1]],
    [center[0], min[1]],
  ].map(([x, y]) => vec4.transformMat4([0, 0, 0, 0], [x, y, center[2], 1], placement.toScreen))
  if (!middles.every((point) => point[3] > 1e-6) || !(width * height > 0)) return null
  const [left, right, top, bottom] = middles.map((point) => [point[0] / point[3], point[1] / point[3]])
  const across = [0, 1].map((k) => right[k] - left[k])
  const down = [0, 1].map((k) => bottom[k] - top[k])
  const corner = [0, 1].map((k) => (left[k] + right[k] + top[k] + bottom[k]) / 4 - (across[k] + down[k]) / 2)
  return [...across.map((value) => value / width), ...down.map((value) => value / height), ...corner]
}

/** From a point of a picture's box to the point that `matrix`, its `pictureTransform`, shows at the first one's true place. */
export function perspectiveIn(matrix: number[], item: DrawItem, { width, height }: Picture, view: CameraView) {
  const { min, max, center } = boundsOf(item.buffers)
  const placement = new Placement()
  placement.set(item, view)
  const toBox = mat2d.invert([], matrix)
  return (x: number, y: number): [number, number] => {
    if (!toBox) return [x, y]
    const point = [min[0] + ((max[0] - min[0]) * x) / width, max[1] - ((max[1] - min[1]) * y) / height, center[2], 1]
    vec4.transformMat4(point, point, placement.toScreen)
    // What is behind the eye is sent far out of view.
    const w = Math.max(point[3], Math.abs(item.distance) / 1000)
    return vec2.transformMat2d([0, 0], [point[0] / w, point[1] / w], toBox) as [number, number]
  }
}
