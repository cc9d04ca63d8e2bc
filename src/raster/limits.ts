import { LambentError } from '../errors/lambent-error.ts'

/** Refuses a grid of more than 8,192 × 8,192 samples, or 32,768 either way, before it is allocated. */
export function checkSampleCount(width: number, height: number): void {
  if (width * height > 8192 * 8192 || Math.max(width, height) > 32768)
    throw new LambentError(`${width} × ${height} pixels are too many to draw. Use 8192 × 8192 or fewer.`)
}
