import { mat4, quat } from 'gl-matrix'
import { createMat4, ORIGIN, type Mat4, type Quat, type Vec3 } from '../geometry/vector.ts'

/** The axes as their rotations stand in the matrix product: `XYZ` is Rx·Ry·Rz, so z turns the model first. */
export type RotationOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX'

const LETTER_X = 88

/** Follows the rotation in `out` with Euler angles about its own axes. In scalars, as every turning node runs it. */
export function turnByEuler(out: Quat, angles: Vec3, order: RotationOrder): Quat {
  for (let step = 0; step < 3; step++) {
    const i = order.charCodeAt(step) - LETTER_X
    if (angles[i] === 0) continue
    const j = i === 2 ? 0 : i + 1
    const k = 3 - i - j
    const sine = Math.sin(angles[i] / 2)
    const cosine = Math.cos(angles[i] / 2)
    const along = out[i]
    const next = out[j]
    out[i] = along * cosine + out[3] * sine
    out[j] = next * cosine + out[k] * sine
    out[k] = out[k] * cosine - next * sine
    out[3] = out[3] * cosine - along * sine
  }
  return out
}

const look = /* @__PURE__ */ createMat4()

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
