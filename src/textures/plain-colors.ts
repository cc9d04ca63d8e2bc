import type { Topology } from '../geometry/topology.ts'
import type { Texture } from '../scene/texture.ts'
import { gapBetween, TriangleTexels } from '../scene/triangle-texels.ts'

/** A difference in a channel that the eye misses. */
const UNSEEN = 2.5 / 255

/**
 * RGBA for each face whose texels are all one colour, and -1 for any other. Most faces of a model that is coloured from a
 * palette are such faces, and are then drawn as cheaply as if there were no texture.
 */
export function findPlainColors(texture: Texture, uvs: Float32Array, { faceStarts }: Topology): Float32Array {
  const colors = new Float32Array((faceStarts.length - 1) * 4).fill(-1)
  const texels = new TriangleTexels(texture, uvs)
  const middle = new Float64Array(4)
  const isAlike = (color: Float64Array) => gapBetween(color, middle) < UNSEEN
  for (let face = 0; face < faceStarts.length - 1; face++) {
    let triangle = faceStarts[face]
    if (triangle === faceStarts[face + 1]) continue
    middle.set(texels.select(triangle).colorAt(1 / 3, 1 / 3, 1 / 3))
    while (triangle < faceStarts[face + 1] && texels.select(triangle).every(isAlike)) triangle++
    if (triangle === faceStarts[face + 1]) colors.set(middle, face * 4)
  }
  return colors
}
