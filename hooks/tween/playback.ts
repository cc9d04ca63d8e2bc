import type { SceneRoot } from '../../reconciler/scene-root.ts'
import { Timeline, type TimelineOptions, type TweenValue } from './timeline.ts'

/** A timeline running on a scene's clock. */
export class Playback {
  finished = false
  private readonly root: SceneRoot
  private timeline: Timeline
  private plan: string | null = null
  /** On the scene's clock. Unless it is given, the first frame settles it. */
  private start: number | undefined
  /** The time in the timeline that `value` is for. */
  private shown = NaN

  constructor(root: SceneRoot, options: TimelineOptions<TweenValue>) {
    this.root = root
    this.timeline = new Timeline(options, undefined, root.viewport.options.theme)
  }

  get value(): number | number[] {
    const { kind, channels } = this.timeline
    return kind === 'number' ? channels[0] : channels
  }

  /** Starts on new options. The same `plan` again, as when a hidden scene is shown, changes nothing. */
  follow(plan: string, options: TimelineOptions<TweenValue>, start: number | undefined): void {
    if (plan === this.plan) return
    this.plan = plan
    this.timeline = new Timeline(options, this.timeline, this.root.viewport.options.theme)
    this.restart()
    this.start = start
  }

  readonly restart = (): void => {
    this.start = undefined
    this.finished = false
    this.shown = NaN
    this.root.invalidate()
  }

  /** Catches up with the clock, which has just moved by `delta`. Returns whether that moved the tween. */
  advance(delta: number, paused: boolean): boolean {
    const { root, timeline } = this
    const { duration } = timeline
    // A still's one frame comes all the way from 0, so what mounts with its scene starts at 0.
    this.start ??= root.time - delta
    if (paused) this.start += delta
    else if (root.reducedMotion && duration < Infinity) this.start = root.time - duration
    // A clock that is a sum of deltas may fall a hair short.
    this.finished = root.time - this.start > duration - 1e-9
    const time = this.finished ? duration : root.time - this.start
    if (!this.finished && !paused && !root.reducedMotion) root.invalidate()
    if (Math.abs(time - this.shown) < 1e-12) return false
    timeline.seek((this.shown = time))
    return true
  }
}
