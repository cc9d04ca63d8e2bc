import { mat4, quat } from 'gl-matrix'
import { createMat4, type Mat4, type Quat, type Vec3 } from '../geometry/vector.ts'

/** The axes as their rotations stand in the matrix product: `XYZ` is Rx·Ry·Rz, so z turns the model first. */
export type RotationOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX'

const X = 88
const Y = 89

/** Follows the rotation in `out` with Euler angles about its own axes. */
export function turnByEuler(out: Quat, angles: Vec3, order: RotationOrder): Quat {
  for (let i = 0; i < 3; i++) {
    const axis = order.charCodeAt(i)
    const angle = angles[axis - X]
    if (angle === 0) continue
    if (axis === X) quat.rotateX(out, out, angle)
    else if (axis === Y) quat.rotateY(out, out, angle)
    else quat.rotateZ(out, out, angle)
  }
  return out
}

const look = /* @__PURE__ */ createMat4()
const ORIGIN: Vec3 = [0, 0, 0]

/** The rotation that points −z along `forward`, with +y as near to `up` as it can be. */
export function lookAlong(out: Quat, forward: Vec3, up: Vec3): Quat {
  const [x, y, z] = forward
  const reach = Math.hypot(x, y, z)
  if (reach === 0) return quat.identity(out) as Quat
  const sine =
    Math.hypot(y * up[2] - z * up[1], z * up[0] - x * up[2], x * up[1] - y * up[0]) / reach / Math.hypot(...up)
  // Looking along `up` leaves the roll open: settle it as if the eye had tipped over from looking ahead.
  const tipped = x * up[0] + y * up[1] + z * up[2] < 0 ? 1 : -1
  const settled: Vec3 = sine > 1e-7 ? up : Math.abs(z) < reach * 0.9 ? [0, 0, -tipped] : [0, tipped, 0]
  mat4.targetTo(look, ORIGIN, forward, settled)
  return quat.normalize(out, mat4.getRotation(out, look)) as Quat
}

/** The determinant of the upper 3×3: negative if the matrix mirrors, zero if it flattens. */
export const handedness = (m: Readonly<Mat4>): number =>
  m[0] * (m[5] * m[10] - m[6] * m[9]) - m[4] * (m[1] * m[10] - m[2] * m[9]) + m[8] * (m[1] * m[6] - m[2] * m[5])
