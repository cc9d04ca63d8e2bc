import { FACE_STRIDE } from '../../geometry/normals.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import type { CameraView } from '../../pipeline/camera-view.ts'

/** In one mesh's own space, as homogeneous coordinates times the size of the determinant, so that nothing is divided. */
const eye = [0.5, 0.5, 0.5, 0.5]

/** Prepares `isTurnedAway` for a mesh. */
export function locateEye({ matrix: m, mirrored }: DrawItem, { orthographic, eyeToWorld }: CameraView): void {
  eye.fill(0)
  for (let i = 0; i < 9; i++) {
    const column = Math.floor(i / 3)
    const row = i % 3
    const a = ((column + 1) % 3) * 4
    const b = ((column + 2) % 3) * 4
    const u = (i + 1) % 3
    const v = (i + 2) % 3
    const cofactor = (m[a + u] * m[b + v] - m[a + v] * m[b + u]) * (mirrored ? -1 : 1)
    eye[column] += cofactor * (orthographic ? eyeToWorld[8 + row] : eyeToWorld[12 + row] - m[12 + row])
    if (i < 3 && !orthographic) eye[3] += cofactor * m[row]
  }
}

/** Whether the eye sees the back of a face of that mesh. */
export function isTurnedAway(frames: Float32Array, face: number): boolean {
  let facing = 0
  for (let k = 0, at = face * FACE_STRIDE; k < 3; k++, at++) facing += frames[at] * (eye[k] - frames[at + 3] * eye[3])
  return facing < 0
}
