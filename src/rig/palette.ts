import type { Mat4 } from '../geometry/vector.ts'
import { savedPalette, storeBone, type Bone } from './skeleton.ts'

/** The matrices of a list of bones, in one copy of a model. */
export class Palette {
  readonly matrices: Float64Array
  /** Rises with each pose that moves any. */
  version = 0
  private floats: Float32Array | null = null
  private floatsVersion = -1

  /** `worlds` holds the matrix of each bone's joint. */
  constructor(
    private readonly bones: readonly Bone[],
    private readonly worlds: readonly Mat4[],
  ) {
    this.matrices = savedPalette(bones)
  }

  /** Follows the joints. */
  refresh(): void {
    const { bones, worlds, matrices } = this
    let changed = false
    for (let i = 0; i < bones.length; i++) if (storeBone(matrices, i, worlds[i], bones[i].offset)) changed = true
    if (changed) this.version++
  }

  /** The matrices as a GPU takes them. */
  toFloats(): Float32Array {
    const floats = (this.floats ??= new Float32Array(this.matrices.length))
    if (this.floatsVersion !== this.version) floats.set(this.matrices)
    this.floatsVersion = this.version
    return floats
  }
}
