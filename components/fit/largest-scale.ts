import { mat4, vec3 } from 'gl-matrix'
import type { FrameState } from '../../reconciler/frame-state.ts'
import type { Vec3 } from '../../src/geometry/vector.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { Extent } from './measure.ts'

export type FitShape = 'sphere' | 'cylinder' | 'box'

const RIM_POINTS = 64

/**
 * The largest scale, within `parent`, at which a shape around `extent` stays `padding` pixels inside the view,
 * with its centre on the line of sight and `distance` in front of the eye.
 */
export function largestScale(
  extent: Extent,
  shape: FitShape,
  parent: SceneNode,
  view: FrameState['view'],
  distance: number,
  padding: number,
): number {
  // Half of the room, in units at that distance. In perspective it narrows by `taper` for each unit towards the eye.
  const [across, up] = [view.width, view.height].map((side) => Math.max(side / 2 - padding, 1) / view.scaleAt(distance))
  const taper = (room: number) => (view.orthographic ? 0 : room / distance)
  const toEye = mat4.multiply([], view.worldToEye, parent.worldMatrix)
  toEye[12] = toEye[13] = toEye[14] = 0

  if (shape === 'sphere') {
    const room = Math.min(across, up)
    return room / Math.hypot(1, taper(room)) / extent.radius / Math.max(...mat4.getScaling([0, 0, 0], toEye))
  }
  let scale = Infinity
  for (const corner of cornersOf(extent, shape)) {
    const [x, y, z] = vec3.transformMat4(corner, corner, toEye)
    const share = Math.max((Math.abs(x) + taper(across) * z) / across, (Math.abs(y) + taper(up) * z) / up)
    if (share > 0) scale = Math.min(scale, 1 / share)
  }
  return scale
}

function cornersOf({ half: [x, y, z], girth }: Extent, shape: FitShape): Vec3[] {
  const turn = (2 * Math.PI) / RIM_POINTS
  const rim =
    shape === 'box'
      ? [x, -x].flatMap((side) => [z, -z].map((depth) => [side, depth]))
      : Array.from({ length: RIM_POINTS }, (_, i) => [girth * Math.cos(i * turn), girth * Math.sin(i * turn)])
  return rim.flatMap(([side, depth]) => [y, -y].map((height): Vec3 => [side, height, depth]))
}
