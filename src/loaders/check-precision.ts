import type { ModelFile } from './model-file.ts'
import type { ModelPart } from './model.ts'

/** As a share of the model's longest side. */
const MOST_ROUNDING = 1e-4

/** Warns of a model so far from the origin, for its size, that 32-bit positions distort it. */
export function checkPrecision(file: ModelFile, parts: ModelPart[]): void {
  let size = 0
  let reach = 0
  for (let axis = 0; axis < 3; axis++) {
    const low = parts.reduce((least, { geometry }) => Math.min(least, geometry.bounds.min[axis]), Infinity)
    const high = parts.reduce((most, { geometry }) => Math.max(most, geometry.bounds.max[axis]), -Infinity)
    size = Math.max(size, high - low)
    reach = Math.max(reach, -low, high)
  }
  // Half the gap between floats, which have 23 bits after the leading one.
  const rounding = 2 ** (Math.floor(Math.log2(reach)) - 24)
  // Rounding may have left a single point, whose size says nothing.
  if (rounding <= (size || 1) * MOST_ROUNDING) return
  const [far, moved, across] = [reach, rounding, size].map((length) => Number(length.toPrecision(3)))
  file.warn(
    `It lies ${far} units from the origin and is ${across} across, so rounding to 32-bit floats moves its vertices ` +
      `by up to ${moved}. Move the model to the origin before you export it.`,
  )
}
