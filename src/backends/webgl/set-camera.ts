import type { Frame } from '../../pipeline/frame.ts'
import { Clearance } from './clearance.ts'
import type { Device } from './gpu/device.ts'
import { camera } from './shaders/camera.ts'

/** A view is deep if it reaches this many times as far as it starts. */
const DEEP = 10_000

const clearance = /* @__PURE__ */ new Clearance()

/** Sets the camera's uniforms, and the depth that the buffer is cleared to. `width` and `height` are in buffer pixels. */
export function setCamera(device: Device, frame: Frame, width: number, height: number): void {
  const { view } = frame
  const { uniforms } = camera
  uniforms.perspective.set(!view.orthographic)
  uniforms.lensScale.set((2 * view.scale) / frame.width, (2 * view.scale) / frame.height)
  uniforms.halfSize.set(width / 2, height / 2)
  uniforms.pixelRatio.set(width / frame.width)
  uniforms.snap.set(device.snap)
  uniforms.near.set(view.near)
  uniforms.hasHorizon.set(view.horizon < Infinity)
  if (view.horizon < Infinity) uniforms.horizon.set(view.horizon)
  setDepthRange(device, frame)
}

/** Depth spans only what there is to draw, with room for decals to come forward, and never passes the view's planes. */
function setDepthRange({ gl }: Device, { view, items }: Frame): void {
  let near = Infinity
  let far = -Infinity
  for (let i = 0; i < items.length; i++) {
    const { distance, radius } = items[i]
    let nearest = distance - radius
    if (nearest < radius / 16 && nearest < near && near > view.near && !view.orthographic) {
      clearance.measure(items[i], view)
      nearest = Math.max(nearest, clearance.distance)
    }
    near = Math.min(near, nearest)
    far = Math.max(far, distance + radius)
  }
  const room = (far - near + Math.abs(far)) / 8 + 1e-6
  near = Math.max(view.near, view.orthographic ? near - room : near * 0.9)
  const deep = !view.orthographic && far > near * DEEP
  far = Math.min(view.far, far + room)
  // Usually clip z is about w less twice `near`, and at the corners of a huge floor rounding swamps that difference. A constant
  // clip z cannot be rounded. It costs one bit of depth, and leaves the far plane to the depth that the buffer is cleared to.
  camera.uniforms.depthFactor.set(deep ? 0 : (view.orthographic ? 2 : far + near) / (far - near))
  camera.uniforms.depthTerm.set(deep ? -near : (view.orthographic ? far + near : 2 * far * near) / (near - far))
  gl.clearDepth(deep && view.far < Infinity ? (1 - near / view.far) / 2 : 1)
}
