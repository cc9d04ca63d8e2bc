import type { Drag } from './listen-for-gestures.ts'

/** Per second: a speed that falls to 0.9 of itself every 30 ms. */
const DECAY = /* @__PURE__ */ Math.log(1 / 0.9) / 0.03
/** Seconds of a drag's end that set the speed of the throw. */
const WINDOW = 0.1
/** CSS pixels a second below which nobody sees it move. */
const AT_REST = 2

/** The speed of a drag, and its glide after the release. Times are in seconds. */
export class Momentum {
  private speedX = 0
  private speedY = 0
  /** The drag's last steps, and when the first of them began. */
  private steps: { drag: Drag; time: number }[] = []
  private since = 0
  private glide: Drag | null = null

  /** Stops any glide, as a drag begins. */
  grab(time: number): void {
    this.glide = null
    this.steps = []
    this.since = time
  }

  follow(drag: Drag, time: number): void {
    const { steps } = this
    // A step that follows a pause did not take the whole of it.
    this.since = Math.max(this.since, time - WINDOW * 2)
    steps.push({ drag, time })
    while (steps[0].time < time - WINDOW) this.since = Math.max(this.since, steps.splice(0, 1)[0].time)
  }

  /** Returns whether it was a throw. A pointer that was held still first throws nothing. */
  release(time: number): boolean {
    const { steps } = this
    const last = steps.at(-1)
    if (!last || time - last.time > WINDOW) return false
    // Events can arrive in a bunch, which would read as any speed at all.
    const span = Math.max(time - this.since, 1 / 60)
    this.speedX = steps.reduce((sum, { drag }) => sum + drag.dx, 0) / span
    this.speedY = steps.reduce((sum, { drag }) => sum + drag.dy, 0) / span
    this.glide = { ...last.drag }
    return true
  }

  /** The glide's next step, or `null` at rest. The decay is integrated exactly, so the frame rate does not matter. */
  advance(seconds: number): Drag | null {
    const { glide } = this
    if (!glide || Math.hypot(this.speedX, this.speedY) < AT_REST) return (this.glide = null)
    const kept = Math.exp(-DECAY * Math.max(seconds, 0))
    glide.dx = (this.speedX * (1 - kept)) / DECAY
    glide.dy = (this.speedY * (1 - kept)) / DECAY
    this.speedX *= kept
    this.speedY *= kept
    return glide
  }
}
