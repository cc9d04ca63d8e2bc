import { looseBoundsOf } from '../../geometry/bounds.ts'
import { FACE_STRIDE, faceFramesOf } from '../../geometry/normals.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import { Placement } from '../../pipeline/placement.ts'
import type { CameraView } from '../../pipeline/camera-view.ts'
import { drawsPoints } from '../../scene/surface.ts'

/** Up to this many triangles, as in a room or a sky, every face is measured. */
const FEW_TRIANGLES = 256
/** Three unit vectors, which overlap: those of z, y and x start at 0, 1 and 2. */
const AXES = [0, 0, 1, 0, 0]

/**
 * Says how near a mesh's visible part can be, where the sphere around it holds the eye and so says nothing.
 * The depth buffer's precision grows with that distance.
 */
export class Clearance {
  /** In front of the eye. Left by `measure`. */
  distance = 0.5
  private readonly placement = new Placement()
  private readonly plane = { x: 0.5, y: 0.5, z: 0.5, normalX: 0.5, normalY: 0.5, normalZ: 0.5 }
  private height = 0.5

  measure(item: DrawItem, view: CameraView): void {
    const { buffers, surface } = item
    const { triangles, faceStarts, lines } = buffers.topology
    this.distance = 0
    if (drawsPoints(surface, buffers)) return
    this.placement.set(item, view)
    const { min, max } = looseBoundsOf(buffers)
    let clear = 0
    for (let side = 0; side < 6; side++) {
      this.placement.placeNormal(this.plane, AXES, side >> 1, side % 2 === 0)
      this.measureHeight(side % 2 ? max : min, 0, view)
      clear = Math.max(clear, this.height)
    }
    if (!lines.length && triangles.length <= FEW_TRIANGLES * 3) {
      const frames = faceFramesOf(buffers)
      let nearest = Infinity
      for (let corner = 0, face = 0; corner < triangles.length; corner++) {
        while (corner >= faceStarts[face + 1] * 3) face++
        // A polygon need not be flat, so all its corners count, and the eye may lie between their heights.
        const previous = corner > faceStarts[face] * 3 ? this.height : 0
        this.placement.placeNormal(this.plane, frames, face * FACE_STRIDE, false)
        this.measureHeight(buffers.positions, triangles[corner] * 3, view)
        nearest = previous * this.height < 0 ? 0 : Math.min(nearest, Math.abs(this.height))
      }
      clear = Math.max(clear, nearest)
    }
    // What is that far away is least far in front in a corner of the view. Wide lines reach in from beyond it.
    const reach = (Math.sqrt(view.width ** 2 + view.height ** 2) / 2 + surface.strokeWidth) / view.scale
    this.distance = clear / Math.sqrt(1 + reach * reach)
  }

  /** Sets `height` to how far the eye is above the plane through a local point. */
  private measureHeight(points: ArrayLike<number>, at: number, { eyeToWorld: m }: CameraView): void {
    const { plane } = this
    this.placement.placePoint(plane, points, at)
    this.height =
      (m[12] - plane.x) * plane.normalX + (m[13] - plane.y) * plane.normalY + (m[14] - plane.z) * plane.normalZ
  }
}
