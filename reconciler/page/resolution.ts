import { checkThat, isFiniteNumber } from '../../src/errors/checks.ts'
import { clamp } from '../../src/geometry/vector.ts'
import type { Size } from '../frame-state.ts'
import type { ViewportSettings } from './viewport-settings.ts'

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
/** Milliseconds. A frame this quick would still not be slow with one step's more pixels. */
const QUICK_FRAME = SLOW_FRAME * STEP ** 2
/** Milliseconds with no new picture, beyond what two frames take, after which the scene counts as resting. */
const REST = 200

const isRatio = (value: unknown) => isFiniteNumber(value) && value > 0
export const checkDpr = checkThat<ViewportSettings['dpr']>(
  (dpr) => isRatio(dpr) || (Array.isArray(dpr) && dpr.length === 2 && dpr.every(isRatio) && dpr[0] <= dpr[1]),
  'a number above 0, or [min, max]',
)

/** Chooses a viewport's pixel ratio: fewer pixels while the scene moves under overload, and all of them otherwise. */
export class Resolution {
  private readonly redraw: () => void
  /** How many steps down a moving picture is drawn. */
  private steps = 0
  /** Set when a further step would be in vain, until the load has gone. */
  private settled = false
  private costBeforeStep = Infinity
  /** Milliseconds a frame: the least seen with every pixel, which may be the display's own rate. */
  private leastCost = Infinity
  /** Quick periods in a row, and how many a step up takes. That doubles whenever one is taken back, so it cannot flicker. */
  private quickPeriods = 0
  private patience = 1
  private hasSteppedUp = false
  private elapsed = 0
  private frames = 0
  private slowFrames = 0
  private lastLate = 0
  /** Pictures since the last rest. Motion begins with the second, so that a single change is drawn sharp. */
  private pictures = 2
  private reduced = false
  private restTimer: ReturnType<typeof setTimeout> | undefined

  /** `redraw` asks for a picture. It is called when the scene has come to rest with too few pixels. */
  constructor(redraw: () => void) {
    this.redraw = redraw
  }

  ratio(dpr: ViewportSettings['dpr'], deviceRatio: number, { width, height }: Size, still: boolean): number {
    this.reduced = typeof dpr !== 'number' && !still && this.steps > 0 && this.pictures > 1
    if (typeof dpr === 'number') return dpr
    const range = dpr ?? DEFAULT_RANGE
    const full = Math.min(deviceRatio, range[1], Math.sqrt(MOST_PIXELS / (width * height)))
    return clamp(this.reduced ? full * STEP ** this.steps : full, range[0], range[1])
  }

  /** Takes the milliseconds by which a frame was late, or -1 after a rest. */
  observe(late: number): void {
    this.lastLate = late
    if (late >= 0) {
      this.elapsed += late
      this.frames++
      if (late > SLOW_FRAME) this.slowFrames++
      if (this.elapsed < PERIOD || this.frames < FEWEST_FRAMES) return
      const cost = this.elapsed / this.frames
      if (this.slowFrames > this.frames * 0.75) this.stepDown(cost)
      else this.stepUp(cost)
    }
    this.elapsed = this.frames = this.slowFrames = 0
  }

  /** Call after each frame that drew a new picture. */
  noteDrawn(): void {
    if (!this.steps) return
    this.pictures++
    clearTimeout(this.restTimer)
    this.restTimer = setTimeout(this.rest, REST + 2 * this.lastLate)
  }

  /** Forgets all that it has seen. */
  reset(): void {
    clearTimeout(this.restTimer)
    this.steps = this.quickPeriods = this.elapsed = this.frames = this.slowFrames = 0
    this.settled = this.hasSteppedUp = false
    this.costBeforeStep = this.leastCost = Infinity
    this.patience = 1
  }

  private readonly rest = (): void => {
    // The sharp picture that is asked for here is no change of the scene's.
    this.pictures = this.reduced ? -1 : 0
    if (this.reduced) this.redraw()
  }

  private stepDown(cost: number): void {
    this.quickPeriods = 0
    if (this.settled) return
    if (this.hasSteppedUp) this.patience *= 2
    this.hasSteppedUp = false
    const inVain = cost > this.costBeforeStep * WORTHWHILE
    this.settled = inVain || STEP ** (this.steps + 1) < LOWEST_SCALE
    this.costBeforeStep = cost
    // If pixels were not what took the time, the picture may as well be sharp.
    if (inVain) this.steps--
    else if (!this.settled) this.steps++
  }

  private stepUp(cost: number): void {
    this.costBeforeStep = Infinity
    if (!this.steps) this.leastCost = Math.min(this.leastCost, cost)
    const keepsUpWithDisplay = this.leastCost < SLOW_FRAME && cost * WORTHWHILE < this.leastCost
    this.quickPeriods = cost < QUICK_FRAME || keepsUpWithDisplay ? this.quickPeriods + 1 : 0
    if (this.quickPeriods < this.patience) return
    this.quickPeriods = 0
    this.settled = false
    this.hasSteppedUp = this.steps > 0
    if (this.steps) this.steps--
  }
}
