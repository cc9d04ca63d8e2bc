import { mat4 } from 'gl-matrix'
import { createMat4 } from '../geometry/vector.ts'
import type { DrawItem } from './draw-item.ts'
import type { Sample } from './shade.ts'
import type { CameraView } from './camera-view.ts'

/** The matrices that take one item's own space to the world and the screen. */
export class Placement {
  /** To homogeneous screen space: rows give x·w, y·w, the distance, and w (the distance again, or 1 if orthographic). */
  readonly toScreen = createMat4()
  private toWorld: readonly number[] = this.toScreen
  /** The inverse transpose up to a positive factor. Built from cofactors, it exists even for a flattening matrix. */
  private readonly normals = [0.5, 0, 0, 0, 0, 0, 0, 0, 0]

  set({ matrix: m, mirrored }: DrawItem, view: CameraView): void {
    const s = mat4.multiply(this.toScreen, view.worldToEye, m)
    for (let column = 0; column < 16; column += 4) {
      const distance = -s[column + 2]
      const w = view.orthographic ? s[column + 3] : distance
      s[column] = (view.width / 2) * w + view.scale * s[column]
      s[column + 1] = (view.height / 2) * w - view.scale * s[column + 1]
      s[column + 2] = distance
      s[column + 3] = w
    }
    this.toWorld = m
    for (let i = 0; i < 9; i++) {
      const a = ((Math.floor(i / 3) + 1) % 3) * 4
      const b = ((Math.floor(i / 3) + 2) % 3) * 4
      const u = (i + 1) % 3
      const v = (i + 2) % 3
      this.normals[i] = (m[a + u] * m[b + v] - m[a + v] * m[b + u]) * (mirrored ? -1 : 1)
    }
  }

  /** Puts the sample at the local point that starts at `points[at]`. */
  placePoint(sample: Pick<Sample, 'x' | 'y' | 'z'>, points: ArrayLike<number>, at: number): void {
    const m = this.toWorld
    const x = points[at]
    const y = points[at + 1]
    const z = points[at + 2]
    sample.x = m[0] * x + m[4] * y + m[8] * z + m[12]
    sample.y = m[1] * x + m[5] * y + m[9] * z + m[13]
    sample.z = m[2] * x + m[6] * y + m[10] * z + m[14]
  }

  /** Gives the sample the local normal that starts at `normals[at]`, reversed for the back of a face. */
  placeNormal(
    sample: Pick<Sample, 'normalX' | 'normalY' | 'normalZ'>,
    normals: ArrayLike<number>,
    at: number,
    back: boolean,
  ): void {
    const m = this.normals
    const x = normals[at]
    const y = normals[at + 1]
    const z = normals[at + 2]
    const nx = m[0] * x + m[3] * y + m[6] * z
    const ny = m[1] * x + m[4] * y + m[7] * z
    const nz = m[2] * x + m[5] * y + m[8] * z
    const scale = (back ? -1 : 1) / (Math.sqrt(nx * nx + ny * ny + nz * nz) || 1)
    sample.normalX = nx * scale
    sample.normalY = ny * scale
    sample.normalZ = nz * scale
  }
}
