/** Maps the share of the time that has passed, 0–1, to the share of the way. */
export type EasingFunction = (progress: number) => number

const OVERSHOOT = 1.70158

export const EASINGS = {
  linear: (t) => t,
  in: (t) => t ** 3,
  out: (t) => 1 - (1 - t) ** 3,
  inOut: (t) => (t < 0.5 ? 4 * t ** 3 : 1 - 4 * (1 - t) ** 3),
  sine: (t) => (1 - Math.cos(Math.PI * t)) / 2,
  back: (t) => 1 + (OVERSHOOT + 1) * (t - 1) ** 3 + OVERSHOOT * (t - 1) ** 2,
  elastic: (t) => 1 - 2 ** (-10 * t) * Math.cos((t * 20 * Math.PI) / 3) * (1 - t),
  bounce,
} satisfies Record<string, EasingFunction>

/** `in`, `out` and `inOut` are cubic. `back` overshoots, `elastic` rings and `bounce` bounces, each at the end. */
export type Easing = keyof typeof EASINGS | EasingFunction

/** A ball that falls for one unit of time, then makes three hops, each half as long as the last. */
function bounce(progress: number): number {
  let time = progress * 2.75 - 1
  if (time < 0) return (time + 1) ** 2
  let hop = 1
  for (; time > hop && hop > 0.25; hop /= 2) time -= hop
  return 1 - time * (hop - time)
}
