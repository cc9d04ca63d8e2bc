import { createNoise3D } from 'simplex-noise'
import { finite, integerIn, positive } from '../../errors/checks.ts'
import type { Modifier } from '../define-shape.ts'
import { seededRandom } from '../random.ts'

export interface NoiseOptions {
  /** The farthest that a vertex moves, in or out, in units. Default: 15. */
  amplitude?: number
  /** Roughly the width of a bump, in units. Default: 100. */
  wavelength?: number
  /** Layers of noise, 1 to 16, each half as wide and half as high as the last. Default: 1. */
  octaves?: number
  /** Chooses the pattern. Default: 1. */
  seed?: number
}

/** Moves each vertex along its normal by simplex noise: a plane becomes terrain, and a sphere a rock. */
export function noise({ amplitude = 15, wavelength = 100, octaves = 1, seed = 1 }: NoiseOptions = {}): Modifier {
  finite('noise', 'amplitude', amplitude)
  positive('noise', 'wavelength', wavelength)
  integerIn(1, 16)('noise', 'octaves', octaves)
  finite('noise', 'seed', seed)

  function modify(positions: Float32Array, normals: Float32Array): void {
    const random = seededRandom(seed)
    const sample = createNoise3D(random)
    // Simplex noise is 0 at the origin whatever its seed.
    const [x, y, z] = [random() * 99, random() * 99, random() * 99]
    const firstHeight = amplitude / (2 - 2 ** (1 - octaves))
    for (let i = 0; i < positions.length; i += 3) {
      let rise = 0
      for (let octave = 0, height = firstHeight, rate = 1 / wavelength; octave < octaves; octave++) {
        rise += height * sample(x + positions[i] * rate, y + positions[i + 1] * rate, z + positions[i + 2] * rate)
        height /= 2
        rate *= 2
      }
      for (let axis = i; axis < i + 3; axis++) positions[axis] += normals[axis] * rise
    }
  }

  return Object.assign(modify, { key: `noise(${amplitude},${wavelength},${octaves},${seed})` })
}
