import { color, toRgba, type Theme } from '../../src/color/color.ts'
import * as check from '../../src/errors/checks.ts'
import { invalidProp, isList } from '../../src/errors/lambent-error.ts'
import { clamp } from '../../src/geometry/vector.ts'
import { EASINGS, type Easing, type EasingFunction } from './easings.ts'

/** A number, a list of numbers such as a position, or a CSS colour. */
export type TweenValue = number | readonly number[] | string

export interface TweenStep<Value extends TweenValue> {
  /** Where the step ends. */
  to: Value
  /** Seconds. Default: the tween's. */
  duration?: number
  /** Seconds to hold still first. Default: 0. */
  delay?: number
  /** A name, or a function from 0–1 to 0–1. Default: the tween's. */
  easing?: Easing
}

export interface TimelineOptions<Value extends TweenValue> {
  /** Where to start. Default: the present value, so that a new `to` is reached from wherever the tween is. */
  from?: Value
  /** Where to end. Give this or `steps`. */
  to?: Value
  /** A sequence, in place of `to`. Each step starts where the last ended. */
  steps?: readonly TweenStep<Value>[]
  /** Seconds, for each step. Default: 1. */
  duration?: number
  /** Seconds to wait, once, before starting. Default: 0. */
  delay?: number
  /** A name, or a function from 0–1 to 0–1. Default: `inOut`. */
  easing?: Easing
  /** How many more times to play; may be `Infinity`. Default: 0. */
  repeat?: number
  /** Plays every other time backwards. Default: false. */
  yoyo?: boolean
}

interface Leg {
  from: readonly number[]
  to: readonly number[]
  start: number
  duration: number
  ease: EasingFunction
}

const ELEMENT = 'useTween'
const easingName = /* @__PURE__ */ check.oneOf(.../* @__PURE__ */ (Object.keys(EASINGS) as (keyof typeof EASINGS)[]))
const count = check.checkThat<number>(
  (n) => n === Infinity || (Number.isInteger(n) && Number(n) >= 0),
  'a whole number of 0 or more, or Infinity',
)

/** A tween's value as a function of time alone. */
export class Timeline {
  /** Seconds from the start to the end of the last repeat. */
  readonly duration: number
  readonly kind: 'number' | 'list' | 'color'
  /** The value as of the last `seek`: one number, the list, or RGBA. */
  readonly channels: number[]
  private readonly legs: Leg[] = []
  private readonly delay: number
  private readonly period: number
  private readonly plays: number
  private readonly yoyo: boolean

  /** `previous` is the timeline that this one takes over from. */
  constructor(options: TimelineOptions<TweenValue>, previous?: Timeline, theme?: Theme) {
    const steps = options.steps ?? [{ to: options.to as TweenValue }]
    if (!Array.isArray(steps) || !steps.length) throw invalidProp(ELEMENT, 'steps', steps, 'one or more of { to }')
    const first = steps[0]?.to
    this.kind = kindOf(first)
    const size = channelsOf('to', first, theme).length
    const read = (prop: string, value: unknown) => {
      const channels = channelsOf(prop, value, theme)
      if (kindOf(value) === this.kind && channels.length === size) return channels
      throw invalidProp(ELEMENT, prop, value, `the same kind of value as ${JSON.stringify(first)}`)
    }
    const present = previous?.kind === this.kind && previous.channels.length === size ? [...previous.channels] : null
    let from = options.from === undefined ? (present ?? read('to', first)) : read('from', options.from)
    let time = 0
    for (const step of steps as TweenStep<TweenValue>[]) {
      const easing = step?.easing ?? options.easing ?? 'inOut'
      const to = read('to', step?.to)
      const start = time + check.nonNegative(ELEMENT, 'delay', step.delay ?? 0)
      const duration = check.nonNegative(ELEMENT, 'duration', step.duration ?? options.duration ?? 1)
      const ease = typeof easing === 'function' ? easing : EASINGS[easingName(ELEMENT, 'easing', easing)]
      this.legs.push({ from, to, start, duration, ease })
      from = to
      time = start + duration
    }
    this.period = time
    this.delay = check.nonNegative(ELEMENT, 'delay', options.delay ?? 0)
    this.plays = time > 0 ? count(ELEMENT, 'repeat', options.repeat ?? 0) + 1 : 1
    this.yoyo = options.yoyo ?? false
    this.duration = this.delay + this.period * this.plays
    this.channels = [...this.legs[0].from]
  }

  /** Puts the value at `time`, in seconds from the start, into `channels`. */
  seek(time: number): void {
    const { legs, channels, period } = this
    const elapsed = time - this.delay
    const play = clamp(Math.floor(elapsed / period) || 0, 0, this.plays - 1)
    const forwards = time >= this.duration ? period : Math.min(elapsed - play * period, period)
    const local = this.yoyo && play % 2 ? period - forwards : forwards
    let index = legs.length - 1
    while (index > 0 && legs[index].start > local) index--
    const { from, to, start, duration, ease } = legs[index]
    const share = local >= start + duration ? 1 : local <= start ? 0 : ease((local - start) / duration)
    for (let i = 0; i < channels.length; i++) channels[i] = from[i] * (1 - share) + to[i] * share
    if (this.kind !== 'color') return
    // Weighting by alpha keeps a fade from `transparent`, which is black, from passing through grey.
    const weight = channels[3] > 0 ? (to[3] * share) / channels[3] : share
    for (let i = 0; i < 3; i++) channels[i] = clamp(from[i] * (1 - weight) + to[i] * weight, 0, 1)
    channels[3] = clamp(channels[3], 0, 1)
  }
}

const kindOf = (value: unknown) => (typeof value === 'string' ? 'color' : isList(value) ? 'list' : 'number')

function channelsOf(prop: string, value: unknown, theme: Theme | undefined): readonly number[] {
  if (typeof value === 'string') return toRgba(color(ELEMENT, prop, value), theme)
  const channels = isList(value) ? Array.from(value) : [value]
  if (channels.every(check.isFiniteNumber)) return channels
  throw invalidProp(ELEMENT, prop, value, 'a finite number, a list of them, or a CSS colour')
}
