import type { FrameState } from '../../reconciler/frame-state.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import { largestScale, type FitShape } from './largest-scale.ts'
import { measure, shownMeshes, type Extent } from './measure.ts'

/** What is animated has to outgrow its room by this factor before it gets more. */
const SLACK = 1.02

/**
 * Decides when to measure and when to fit. It measures only when the meshes or their scales are others, so that nothing pumps as they
 * move, and fits only when they or the lens have changed, so that what controls do to the camera shows.
 */
export class Fitter {
  private readonly meshes: MeshNode[] = []
  /** Each mesh and its buffers, when they were measured. */
  private readonly measured: unknown[] = []
  private scales = NaN
  /** What the last fit went by, apart from the meshes. */
  private lens: unknown[] = []
  private extent: Extent | null = null

  /** `outer` gets the place and the scale. `inner`, its child, holds the content and centres it. */
  update(outer: SceneNode, inner: SceneNode, state: FrameState, shape: FitShape, padding: number): void {
    const { camera, size } = state
    const remeasured = this.remeasure(inner)
    const focalLength = camera.focalLength(size.width, size.height)
    const lens = [size, camera, camera.projection, focalLength, shape, padding]
    const refocused = lens.some((value, i) => value !== this.lens[i])
    this.lens = lens
    const { extent } = this
    const { parent } = outer
    if (!(remeasured || refocused) || !extent || !parent || !(size.width * size.height)) return

    const { view } = state
    const toTarget = view.worldToScreen(camera.target ?? [0, 0, 0])[2]
    // A camera that stands on its target, or looks away from it, gets the distance of the default one.
    const distance = toTarget > view.near ? toTarget : focalLength
    const scale = largestScale(extent, shape, parent, view, distance, padding)
    if (!Number.isFinite(scale)) return
    outer.set({ scale, position: parent.worldToLocal(view.screenToWorld(size.width / 2, size.height / 2, distance)) })
    inner.set({ position: extent.center.map((value) => -value) })
  }

  /** A scale that the last frame did not have comes from a render's props, and not from an animation. */
  noteRender(inner: SceneNode): void {
    if (digestScales(inner) !== this.scales) this.measured.length = 0
  }

  /** Returns whether the extent is a new one. */
  private remeasure(inner: SceneNode): boolean {
    const { meshes, measured, extent: before, scales } = this
    meshes.length = 0
    shownMeshes(inner, meshes)
    this.scales = digestScales(inner)
    const isMeasured = (mesh: MeshNode, i: number) =>
      mesh === measured[2 * i] && mesh.geometry.buffers === measured[2 * i + 1]
    const sameMeshes = measured.length === 2 * meshes.length && meshes.every(isMeasured)
    if (sameMeshes && scales === this.scales) return false
    const extent = measure(inner, meshes)
    // What pulses keeps the room of its largest moment.
    if (sameMeshes && before && !(extent && extent.radius > before.radius * SLACK)) return false
    measured.length = 0
    for (const mesh of meshes) measured.push(mesh, mesh.geometry.buffers)
    this.extent = extent
    return true
  }
}

/** A number that changes when the scale of a node below this one does. */
function digestScales({ children }: SceneNode): number {
  let digest = 0
  for (let i = 0; i < children.length; i++) {
    const { scale } = children[i].fields
    digest += (scale[0] + Math.E * scale[1] + Math.PI * scale[2] + digestScales(children[i])) * Math.sqrt(i + 2)
  }
  return digest
}
