import type { FrameState } from '../../reconciler/frame-state.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { largestScale, type FitShape } from './largest-scale.ts'
import { Room } from './room.ts'

/** Fits only when the room or the lens has changed, so that what controls do to the camera shows. */
export class Fitter {
  readonly room = new Room()
  /** What the last fit went by, apart from the room. */
  private lens: unknown[] = []

  /** `outer` gets the place and the scale. `inner`, its child, holds the content and centres it. */
  update(outer: SceneNode, inner: SceneNode, state: FrameState, shape: FitShape, padding: number): void {
    const { camera, size } = state
    const resized = this.room.update(inner, shape)
    const focalLength = camera.focalLength(size.width, size.height)
    const lens = [size, camera, camera.projection, focalLength, shape, padding]
    const refocused = lens.some((value, i) => value !== this.lens[i])
    this.lens = lens
    const { extent } = this.room
    const { parent } = outer
    if (!(resized || refocused) || !extent || !parent || !(size.width * size.height)) return

    const { view } = state
    const toTarget = view.worldToScreen(camera.target ?? [0, 0, 0])[2]
    // A camera that stands on its target, or looks away from it, gets the distance of the default one.
    const distance = toTarget > view.near ? toTarget : focalLength
    const scale = largestScale(extent, shape, parent, view, distance, padding)
    if (!Number.isFinite(scale)) return
    outer.set({ scale, position: parent.worldToLocal(view.screenToWorld(size.width / 2, size.height / 2, distance)) })
    inner.set({ position: extent.center.map((value) => -value) })
  }
}
