import { clamp } from '../../../src/geometry/vector.ts'
import type { CameraView } from '../../../src/pipeline/camera-view.ts'
import type { MeshNode } from '../../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../../src/scene/scene-node.ts'
import { forEachShown, forEachVertex } from '../../../src/scene/walk.ts'

/** CSS pixels between a node and its ring, and between the ring and the edge of the viewport. */
const GAP = 4
/** A ring need not be exact, so a large mesh is judged by this many of its vertices. */
const MOST_VERTICES = 2000

/** The rectangle around a node on the screen. It is kept within the view, so that the focus can always be seen. */
export function screenBox(node: SceneNode, view: CameraView): Record<'left' | 'top' | 'width' | 'height', number> {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  function include([x, y, distance]: number[]) {
    if (distance < view.near) return
    left = Math.min(left, x)
    top = Math.min(top, y)
    right = Math.max(right, x)
    bottom = Math.max(bottom, y)
  }
  forEachShown(node, (part) => {
    if (part.element !== 'mesh') return
    const matrix = [...part.worldMatrix]
    const mesh = part as MeshNode
    mesh.fitToView?.(matrix, view, mesh)
    forEachVertex(mesh, matrix, (point) => include(view.worldToScreen(point)), MOST_VERTICES)
  })
  if (left > right) include(view.worldToScreen(node.worldPosition))
  left = clamp(left - GAP, GAP, view.width - 3 * GAP)
  top = clamp(top - GAP, GAP, view.height - 3 * GAP)
  right = clamp(right + GAP, left + 2 * GAP, view.width - GAP)
  bottom = clamp(bottom + GAP, top + 2 * GAP, view.height - GAP)
  return { left, top, width: right - left, height: bottom - top }
}
