import { clamp } from '../../geometry/vector.ts'
import { RAMP_SIZE } from '../../scene/surface.ts'

/** An offset along a gradient from 0 to 1, and the RGBA there. */
export type Stop = [offset: number, color: number[]]

/** The stops that follow a ramp while the intensity runs from `from` to `to`. They keep the edges of toon bands sharp. */
export function stopsAlongRamp(ramp: Float32Array, from: number, to: number, alpha: number): Stop[] {
  const last = RAMP_SIZE - 1
  const [first, end] = [from, to].map((intensity) => Math.round(clamp(intensity, 0, 1) * last))
  const step = first < end ? 1 : -1
  const colorAt = (index: number) => [...ramp.subarray(index * 3, index * 3 + 3), alpha]
  const stops: Stop[] = []
  for (let index = first, kept = first; index !== end + step; index += step) {
    // A stop is needed where the ramp leaves the straight line from the last stop to the next entry.
    const span = (index - kept) / (index + step - kept)
    const bends = (value: number, c: number) =>
      Math.abs(ramp[kept * 3 + c] * (1 - span) + ramp[(index + step) * 3 + c] * span - value) > 1 / 255 / 4
    if (index !== first && index !== end && !colorAt(index).slice(0, 3).some(bends)) continue
    stops.push([clamp((index / last - from) / (to - from || 1), 0, 1), colorAt((kept = index))])
  }
  return stops
}
