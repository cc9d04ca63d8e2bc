import { useLayoutEffect, useState } from 'react'
import { useRoot } from '../reconciler/root-context.ts'
import { finite } from '../src/errors/checks.ts'
import { Playback } from './tween/playback.ts'
import type { TimelineOptions, TweenValue } from './tween/timeline.ts'
import { useFrame } from './use-frame.ts'
import { useLatest } from './use-latest.ts'

/** A number for a number, a list for a list, and `[r, g, b, a]` for a colour. A list is reused from frame to frame. */
export type Tweened<Value> = Value extends number
  ? number
  : Value extends string
    ? [red: number, green: number, blue: number, alpha: number]
    : { -readonly [Index in keyof Value]: number }

export interface TweenOptions<Value extends TweenValue> extends TimelineOptions<Value> {
  /** Seconds on the scene's clock at which it starts. Default: when it mounts or changes. */
  start?: number
  /** Holds it where it is. Default: false. */
  paused?: boolean
  /** Called in each frame in which it has moved on, the first included. Write to nodes here. Default: none. */
  onUpdate?(value: Tweened<Value>): void
  /** Called once it has ended. Default: none. */
  onComplete?(): void
}

export interface Tween<Value> {
  /** As of this frame. */
  readonly value: Value
  /** Whether it has reached its end. */
  readonly finished: boolean
  /** Plays it again from its beginning. */
  restart(): void
}

/**
 * Moves a value by the scene's clock, with no re-render, and asks for frames only until it ends.
 * It starts again when what it is to do changes. Under reduced motion it goes straight to its end.
 */
export function useTween<const Value extends TweenValue>(options: TweenOptions<Value>): Tween<Tweened<Value>> {
  const root = useRoot('useTween')
  const latest = useLatest(options)
  const [playback] = useState(() => new Playback(root, options))
  const { from, to, steps, duration, delay, easing, repeat, yoyo, start, paused = false } = options
  if (start !== undefined) finite('useTween', 'start', start)
  // Functions are left out, so an inline easing starts nothing again.
  const plan = JSON.stringify([from, to, steps, duration, delay, easing, String(repeat), yoyo, start])
  useLayoutEffect(() => playback.follow(plan, latest.current, latest.current.start), [playback, plan, latest])
  useLayoutEffect(() => root.invalidate(), [root, paused])
  useFrame(
    (_, delta) => {
      const wasFinished = playback.finished
      if (!playback.advance(delta, paused)) return
      options.onUpdate?.(playback.value as Tweened<Value>)
      if (playback.finished && !wasFinished) options.onComplete?.()
    },
    { continuous: false, order: -1 },
  )
  return playback as unknown as Tween<Tweened<Value>>
}
