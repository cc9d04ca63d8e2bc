import type { SceneRoot } from './scene-root.ts'

export type Frameloop = 'auto' | 'always' | 'demand' | 'never'

export interface LoopSettings {
  /**
   * `auto` runs while a `useFrame` is mounted and otherwise draws on change; `always` runs; `demand` draws on change and
   * on `invalidate()`; `never` steps only on `advance()`. Default: `auto`.
   */
  frameloop?: Frameloop
  /** Seconds. Draws the scene at this time and stops the clock. Default: none. */
  time?: number
  /** The most frames a second. Default: the display's rate. */
  fps?: number
  /** Stops the clock. Changes to the scene or its size are still drawn. Default: false. */
  paused?: boolean
}

/** The medium that a loop runs in. */
export interface LoopHost {
  /** Calls back once, with a time in milliseconds, as `requestAnimationFrame` does. */
  request(callback: (now: number) => void): unknown
  cancel(request: unknown): void
  /** Whether anyone could see a frame. Call `wake` when that changes. */
  isVisible(): boolean
  /**
   * `late` is how many milliseconds this frame took beyond what `fps` asks, or -1 if it follows a rest.
   * With `mayWait`, nobody is owed this very frame, so a backend that is not ready may ask for another instead.
   */
  draw(late: number, mayWait?: boolean): void
  /** Gets what a frame callback or `draw` throws. The loop has stopped by then. */
  onError(error: unknown): void
}

/** Seconds. After a stall the scene carries on from where it was instead of leaping. */
const LONGEST_DELTA = 0.1
const DELTA_AFTER_REST = 1 / 60
/** Milliseconds. Frame timestamps jitter, and a frame that is this early is on time. */
const JITTER = 2
/** Milliseconds. Where frames are further apart than this, the next would be too late to stand in for one. */
const LONGEST_WAIT = 50
/**
 * Under reduced motion, how many frames in a row may each ask for the next. It is enough for a value that is eased
 * frame by frame to arrive, and an end to an animation that waits for the stopped clock.
 */
const MOST_FOLLOW_UPS = 60

/** Decides when a root's frames happen, and how far its clock moves in each. */
export class Loop {
  private readonly root: SceneRoot
  private readonly host: LoopHost
  private settings: LoopSettings = {}
  private stopListening: (() => void)[] | null = null
  private request: unknown = null
  private wanted = true
  private resting = true
  private hasDrawn = false
  private repaint = false
  private last = NaN
  private due = 0
  private followUps = 0

  constructor(root: SceneRoot, host: LoopHost) {
    this.root = root
    this.host = host
  }

  start(): void {
    // The host may now be another window, whose timestamps count from another moment.
    this.last = NaN
    this.due = 0
    const { invalidated, scene } = this.root
    this.stopListening ??= [
      invalidated.subscribe(() => (this.root.stepping ? this.askAgain() : this.wake())),
      // What a frame callback edits is about to be drawn anyway.
      scene.changes.subscribe(() => this.root.stepping || this.wake()),
    ]
    this.wake()
  }

  stop(): void {
    this.stopListening?.forEach((stop) => stop())
    this.stopListening = null
    this.schedule()
  }

  configure({ frameloop, time, fps, paused }: LoopSettings): void {
    // An animation that asks for each of its frames was not heard while the clock was stopped.
    if (time !== this.settings.time || (this.settings.paused && !paused)) this.wanted = true
    if (fps !== this.settings.fps) this.due = 0
    this.settings = { frameloop, time, fps, paused }
    this.schedule()
  }

  /** Asks for one frame. With `repaint`, a loop that never runs draws its last one again. */
  wake(repaint = false): void {
    this.repaint ||= repaint && this.hasDrawn
    this.wanted = true
    this.followUps = 0
    this.schedule()
  }

  /** A frame callback wants another frame. An app that has stopped the clock itself wants none of that. */
  private askAgain(): void {
    const { paused, time } = this.settings
    if (this.wanted || paused || time !== undefined) return
    if (this.root.reducedMotion && ++this.followUps > MOST_FOLLOW_UPS) return
    this.wanted = true
    this.schedule()
  }

  /** Makes one frame at once, `delta` seconds on, whatever the settings but `time`. */
  advance(delta: number, late = -1, mayWait = false): void {
    const { root } = this
    const { time } = this.settings
    this.wanted = this.repaint = false
    if (root.isWaiting()) return
    if (time !== undefined) root.step(time - root.time, time, 'fixed')
    else root.step(delta, root.time + delta, this.isFrozen() && !delta ? 'stopped' : 'running')
    this.hasDrawn = true
    this.host.draw(late, mayWait)
  }

  /** Replaces a picture that is lost or of the wrong size: at once, whatever `fps` says, and with the clock where it is. */
  redraw(evenFirst = false): void {
    const { root } = this
    if (!this.stopListening || !(this.hasDrawn || evenFirst)) return
    try {
      // Components and frame callbacks may both lay the scene out by its size.
      root.flush()
      this.repaint = false
      if (this.settings.frameloop !== 'never') this.advance(0)
      else if (!root.isWaiting()) this.host.draw(-1)
    } catch (error) {
      this.fail(error)
    }
    this.schedule()
  }

  private fail(error: unknown): void {
    this.stop()
    this.host.onError(error)
  }

  private isFrozen(): boolean {
    const { paused, time } = this.settings
    return paused === true || time !== undefined || this.root.reducedMotion
  }

  private needsFrame(): boolean {
    const { frameloop = 'auto' } = this.settings
    if (!this.stopListening || this.root.isWaiting() || !this.host.isVisible()) return false
    if (frameloop === 'never') return this.repaint
    const runs = frameloop === 'always' || (frameloop === 'auto' && this.root.frameCallbacks.continuous > 0)
    return this.wanted || (runs && !this.isFrozen())
  }

  private schedule(): void {
    if (this.needsFrame()) {
      this.request ??= this.host.request(this.tick)
      return
    }
    if (this.request !== null) this.host.cancel(this.request)
    this.request = null
    this.resting = true
  }

  private readonly tick = (now: number): void => {
    this.request = null
    try {
      if (now >= this.due - JITTER && this.needsFrame()) this.runFrame(now)
    } catch (error) {
      this.fail(error)
    }
    this.schedule()
  }

  private runFrame(now: number): void {
    if (this.settings.frameloop === 'never') return this.redraw()
    const { resting } = this
    const interval = 1000 / (this.settings.fps ?? Infinity)
    const elapsed = now - this.last || 0
    // Counting from when the frame was due, not from now, keeps the rate right when it does not divide the display's.
    this.due = (now - this.due < interval ? this.due : now) + interval
    this.last = now
    this.resting = false
    const longest = resting ? DELTA_AFTER_REST : LONGEST_DELTA + interval / 1000
    const frozen = this.isFrozen()
    this.advance(
      frozen ? 0 : Math.min(elapsed / 1000, longest),
      resting || frozen ? -1 : Math.max(0, elapsed - interval),
      this.settings.time === undefined && interval <= LONGEST_WAIT,
    )
  }
}
