import type { Root } from '../../reconciler/root.ts'
import { Timeline, type TimelineOptions, type TweenValue } from './timeline.ts'

/** A timeline running on a scene's clock. */
export class Playback {
  finished = false
  private readonly root: Root
  private timeline: Timeline
  private plan: string | null = null
  private start = 0
  private pausedAt: number | null = null
  /** The time in the timeline that `value` is for. */
  private shown = NaN

  constructor(root: Root, options: TimelineOptions<TweenValue>) {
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
    this.start = start ?? this.start
  }

  readonly restart = (): void => {
    this.start = this.pausedAt ?? this.root.time
    this.finished = false
    this.shown = NaN
    this.root.invalidate()
  }

  pause(paused: boolean): void {
    const { time } = this.root
    this.start += time - (this.pausedAt ?? time)
    this.pausedAt = paused ? time : null
    this.root.invalidate()
  }

  /** Catches up with the clock. Returns whether that moved it. */
  advance(): boolean {
    const { root, timeline, pausedAt } = this
    const { duration } = timeline
    const skips = root.reducedMotion && pausedAt === null && duration < Infinity
    if (skips) this.start = root.time - duration
    const elapsed = (pausedAt ?? root.time) - this.start
    // A clock that is a sum of deltas may fall a hair short.
    const time = elapsed > duration - 1e-9 ? duration : elapsed
    this.finished = time === duration
    if (!this.finished && pausedAt === null) root.invalidate()
    if (time === this.shown) return false
    timeline.seek((this.shown = time))
    return true
  }
}
