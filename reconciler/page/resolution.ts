import { checkThat, isFiniteNumber } from '../../src/errors/checks.ts'
import { clamp } from '../../src/geometry/vector.ts'
import type { Size } from '../frame-state.ts'
import type { BoxSettings } from './box-props.ts'

const DEFAULT_RANGE = [0.5, 2] as const
/** A 4K screen's worth. */
const MOST_PIXELS = 3840 * 2160

/** Milliseconds. A display or a battery saver that runs at 30 Hz is not overload. */
const SLOW_FRAME = 40
/** Milliseconds and frames that a verdict takes at least, so that one long task decides nothing. */
const PERIOD = 1000
const FEWEST_FRAMES = 5
const STEP = 0.75
const LOWEST_SCALE = 0.4
/** A step is worth keeping only if it brings the frame time down to this share of what it was. */
const WORTHWHILE = 0.9

const isRatio = (value: unknown) => isFiniteNumber(value) && value > 0
export const checkDpr = checkThat<BoxSettings['dpr']>(
  (dpr) => isRatio(dpr) || (Array.isArray(dpr) && dpr.length === 2 && dpr.every(isRatio) && dpr[0] <= dpr[1]),
  'a number above 0, or [min, max]',
)

/** Chooses a box's pixel ratio. Under overload it steps down, and goes back at most once, so it cannot oscillate. */
export class Resolution {
  private scale = 1
  private settled = false
  private costBeforeStep = Infinity
  private elapsed = 0
  private frames = 0
  private slowFrames = 0

  ratio(dpr: BoxSettings['dpr'], deviceRatio: number, { width, height }: Size, still: boolean): number {
    if (typeof dpr === 'number') return dpr
    const range = dpr ?? DEFAULT_RANGE
    const full = Math.min(deviceRatio, range[1], Math.sqrt(MOST_PIXELS / (width * height)))
    return clamp(still ? full : full * this.scale, range[0], range[1])
  }

  /** Takes the milliseconds by which a frame was late, or -1 after a rest. */
  observe(late: number): void {
    if (this.settled) return
    if (late >= 0) {
      this.elapsed += late
      this.frames++
      if (late > SLOW_FRAME) this.slowFrames++
      if (this.elapsed < PERIOD || this.frames < FEWEST_FRAMES) return
      if (this.slowFrames > this.frames * 0.75) this.stepDown(this.elapsed / this.frames)
      else this.costBeforeStep = Infinity
    }
    this.elapsed = this.frames = this.slowFrames = 0
  }

  private stepDown(cost: number): void {
    const inVain = cost > this.costBeforeStep * WORTHWHILE
    this.settled = inVain || this.scale * STEP < LOWEST_SCALE
    this.costBeforeStep = cost
    // If pixels were not what took the time, the picture may as well be sharp.
    if (inVain) this.scale /= STEP
    else if (!this.settled) this.scale *= STEP
  }
}
