import type { AnimationClip } from './animation.ts'
import type { Joint, Morph } from './skeleton.ts'

export type Interpolation = 'STEP' | 'LINEAR' | 'CUBICSPLINE'

/** Keyframes for a joint's translation, rotation or scale, or for a mesh's morph weights. */
export interface Track {
  readonly target: Joint | Morph
  /** Which of the target's numbers it sets: `width` of them, from `offset` on. */
  readonly offset: number
  readonly width: number
  readonly isRotation: boolean
  readonly interpolation: Interpolation
  /** Seconds, in order. */
  readonly times: Float32Array
  /** `width` numbers for each key. A cubic key has three times that: the slope into it, its value and the slope out. */
  readonly values: Float32Array
}

export interface Clip extends AnimationClip {
  readonly tracks: readonly Track[]
}

/** The inputs of the functions below. As fields, the fractions are not boxed on the heap for each track. */
export interface Cursor {
  /** Seconds into the clip. */
  time: number
  /** How far from one value to the next, from 0 to 1. */
  share: number
}

const nextKey = /* @__PURE__ */ new Float64Array(4)

/** Writes a track's value at `cursor.time` to `out`, from `at` on. Before its first key and after its last, it holds them. */
export function sampleTrack(out: Float64Array, at: number, track: Track, cursor: Cursor): void {
  const { times, values, width, interpolation, isRotation } = track
  const key = findKey(times, cursor)
  const cubic = interpolation === 'CUBICSPLINE'
  const from = cubic ? (key * 3 + 1) * width : key * width
  for (let i = 0; i < width; i++) out[at + i] = values[from + i]
  if (interpolation !== 'STEP' && key + 1 < times.length && cursor.time > times[key]) {
    const span = times[key + 1] - times[key]
    const t = (cursor.share = (cursor.time - times[key]) / span)
    if (cubic) {
      // Hermite's curve. After a key's value come its slope out, then the next key's slope in and its value.
      const toNext = t * t * (3 - 2 * t)
      const slopeOut = span * t * (1 - t) ** 2
      const slopeIn = span * t * t * (t - 1)
      for (let i = 0, v = from; i < width; i++, v++) {
        const rise = (values[v + 3 * width] - values[v]) * toNext
        out[at + i] += rise + values[v + width] * slopeOut + values[v + 2 * width] * slopeIn
      }
    } else if (isRotation) {
      for (let i = 0; i < 4; i++) nextKey[i] = values[from + 4 + i]
      turnTowards(out, at, nextKey, 0, cursor)
    } else for (let i = 0; i < width; i++) out[at + i] += (values[from + width + i] - out[at + i]) * t
  }
  if (isRotation) normalize(out, at)
}

/** The last key that is not after the cursor, or else the first. */
function findKey(times: Float32Array, cursor: Cursor): number {
  // Rounded as the keys are, so that a step at 0.1 seconds has been taken by 0.1.
  const time = Math.fround(cursor.time)
  let low = 0
  let high = times.length
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (times[middle] <= time) low = middle
    else high = middle
  }
  return low
}

/** Turns the quaternion at `out[at]` by `cursor.share` of the shorter way to the one at `goal[from]`, at an even pace. */
export function turnTowards(out: Float64Array, at: number, goal: Float64Array, from: number, cursor: Cursor): void {
  let cosine = 0
  for (let i = 0; i < 4; i++) cosine += out[at + i] * goal[from + i]
  let kept = 1 - cursor.share
  let taken = cursor.share
  // Over a tiny angle a straight line is as good, and does not divide by nothing.
  if (Math.abs(cosine) < 0.9999) {
    const angle = Math.acos(Math.abs(cosine))
    const sine = Math.sqrt(1 - cosine * cosine)
    kept = Math.sin(kept * angle) / sine
    taken = Math.sin(taken * angle) / sine
  }
  if (cosine < 0) taken = -taken
  for (let i = 0; i < 4; i++) out[at + i] = out[at + i] * kept + goal[from + i] * taken
}

/** A quaternion that is off unit length, as quantised and cubic ones are, would scale what it turns. */
function normalize(q: Float64Array, at: number): void {
  const length = Math.sqrt(q[at] ** 2 + q[at + 1] ** 2 + q[at + 2] ** 2 + q[at + 3] ** 2) || 1
  for (let i = 0; i < 4; i++) q[at + i] /= length
}
