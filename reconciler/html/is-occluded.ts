import type { Vec3 } from '../../src/geometry/vector.ts'
import type { Frame } from '../../src/pipeline/frame.ts'
import { pick } from '../../src/pipeline/pick.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'

export type Occlude = boolean | readonly { readonly current: SceneNode | null }[]

/** A place that lies on a surface must not hide behind it, so a mesh has to be nearer by this many CSS pixels' worth. */
const CLEARANCE = 2

/** Whether a face covers a place, given as `worldToScreen` gives it. Unless they are listed, see-through meshes do not. */
export function isOccluded(frame: Frame, [x, y, distance]: Vec3, occlude: Occlude): boolean {
  if (!occlude) return false
  const limit = distance - CLEARANCE / frame.view.scaleAt(distance)
  const covers = (mesh: MeshNode) => {
    if (occlude !== true) return occlude.some(({ current }) => current?.contains(mesh))
    const surface = frame.items.find(({ node }) => node === mesh)?.surface
    return surface !== undefined && surface.filled && surface.opacity >= 0.5 && !surface.additive && !surface.picture
  }
  return pick(frame, x, y, covers).some((hit) => hit.face >= 0 && hit.distance < limit)
}
