import type { Unwrap } from '../../geometry/buffers.ts'
import type { FloatList } from '../mesh/lists.ts'
import type { Batch } from './obj-parser.ts'

/**
 * OBJ gives texture coordinates to the corners of faces, not to vertices. Keeping them so leaves vertices shared across a
 * texture's seams, where smooth shading must not break. `corners` has the part's own vertex at each corner of the batch.
 */
export function unwrapFaces(corners: Uint32Array, { uvs: indices, sizes }: Batch, uvs: FloatList): Unwrap {
  return (out, { triangles, faceStarts }, positions) => {
    const uvOfVertex = new Int32Array(positions.length / 3)
    for (let face = 0, at = 0; face < sizes.length; face++) {
      for (const end = at + sizes.items[face]; at < end; at++) {
        uvOfVertex[corners[at]] = at < indices.length ? indices.items[at] : -1
      }
      for (let corner = faceStarts[face] * 3; corner < faceStarts[face + 1] * 3; corner++) {
        const uv = uvOfVertex[triangles[corner]] * 2
        for (let axis = 0; axis < 2; axis++)
          out[corner * 2 + axis] = uv >= 0 && uv < uvs.length ? uvs.items[uv + axis] : 0
      }
    }
  }
}
