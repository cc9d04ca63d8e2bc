import { color, toRgba, type Color } from '../color/color.ts'
import { invalidProp } from '../errors/lambent-error.ts'
import { clamp } from '../geometry/vector.ts'
import type { Ramp } from './material.ts'

/** A ramp that blends evenly through colours in sRGB, from unlit to fully lit. */
export function gradient(...colors: Color[]): Ramp {
  return sharedRamp('gradient', colors, (stops) => (intensity, read = toRgba) => {
    const at = clamp(intensity, 0, 1) * (stops.length - 1)
    const next = read(stops[Math.ceil(at)])
    return read(stops[Math.floor(at)]).map((channel, i) => channel + (next[i] - channel) * (at % 1))
  })
}

/** A ramp of equal, hard-edged bands, from unlit to fully lit. */
export function toon(...colors: Color[]): Ramp {
  return sharedRamp('toon', colors, (bands) => (intensity) => {
    return bands[clamp(Math.floor(intensity * bands.length), 0, bands.length - 1)]
  })
}

const MOST_SHARED = 500
const shared = /* @__PURE__ */ new Map<string, Ramp>()

/** Equal colours give the same function, so that a re-render leaves the material alone. */
function sharedRamp(name: string, colors: Color[], create: (colors: Color[]) => Ramp): Ramp {
  if (!colors.length) throw invalidProp(name, 'colors', colors, 'one or more colours')
  const checked = colors.map((value, i) => color(name, `colors[${i}]`, value))
  const key = name + JSON.stringify(checked)
  if (shared.size >= MOST_SHARED && !shared.has(key)) shared.clear()
  const ramp = shared.get(key) ?? create(checked)
  shared.set(key, ramp)
  return ramp
}
