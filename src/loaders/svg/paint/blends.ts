import type { Rgba } from '../../../color/color.ts'

/** What one channel of a colour becomes on top of another. */
export type Blend = (under: number, over: number) => number

const screen: Blend = (under, over) => under + over - under * over
const hardLight: Blend = (under, over) => (over <= 0.5 ? under * over * 2 : screen(under, over * 2 - 1))

function softLight(under: number, over: number): number {
  const lightest = under <= 0.25 ? ((16 * under - 12) * under + 4) * under : Math.sqrt(under)
  return under + (over * 2 - 1) * (over <= 0.5 ? under * (1 - under) : lightest - under)
}

/** The values of `mix-blend-mode` that treat each channel apart. */
export const BLENDS = new Map<string, Blend>([
  ['multiply', (under, over) => under * over],
  ['screen', screen],
  ['overlay', (under, over) => hardLight(over, under)],
  ['darken', Math.min],
  ['lighten', Math.max],
  ['color-dodge', (under, over) => under && Math.min(1, under / (1 - over))],
  ['color-burn', (under, over) => (under < 1 ? 1 - Math.min(1, (1 - under) / over) : 1)],
  ['hard-light', hardLight],
  ['soft-light', softLight],
  ['difference', (under, over) => Math.abs(under - over)],
  ['exclusion', (under, over) => under + over - 2 * under * over],
])

/** One colour painted on another. */
export function paintOver(under: Rgba, over: Rgba, blend?: Blend): Rgba {
  const showing = under[3] * (1 - over[3])
  const alpha = under[3] === 1 ? 1 : over[3] + showing
  if (!alpha) return over
  const channel = (i: number) => {
    const own = blend ? over[i] + (blend(under[i], over[i]) - over[i]) * under[3] : over[i]
    return (own * over[3] + under[i] * showing) / alpha
  }
  return [channel(0), channel(1), channel(2), alpha]
}

export const fade = ([red, green, blue, alpha]: Rgba, opacity: number): Rgba => [red, green, blue, alpha * opacity]

export function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const channel = (i: number) => from[i] + (to[i] - from[i]) * share
  return [channel(0), channel(1), channel(2), channel(3)]
}
