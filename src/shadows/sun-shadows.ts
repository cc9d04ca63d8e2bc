import { fraction } from '../errors/checks.ts'
import { invalidProp } from '../errors/lambent-error.ts'
import { warnOnce } from '../errors/warn.ts'
import type { Frame } from '../pipeline/frame.ts'
import type { ShadowSource } from '../pipeline/shadows.ts'
import type { LightShadows } from '../scene/light-node.ts'
import { SceneShadows } from './scene-shadows.ts'

export interface SunShadowsOptions {
  /** From 0, for crisp shadows, to 1. A soft shadow is sharp where it touches its object, and blurs with distance. Default: 0. */
  softness?: number | undefined
}

const byFrame = /* @__PURE__ */ new WeakMap<Frame, SceneShadows>()

/** The `shadows` of a directional light. */
export function sunShadows({ softness }: SunShadowsOptions = {}): LightShadows {
  const source: ShadowSource = { softness: fraction('Sunlight', 'softness', softness ?? 0), begin }
  return source
}

const begin: ShadowSource['begin'] = (frame, light, earlier) => {
  if (!light.visible || light.castShadow === false) return earlier
  if (light.type !== 'directional') throw invalidProp('light', 'type', light.type, '"directional", to cast shadows')
  if (earlier) {
    warnOnce('only the first <Sunlight> casts shadows. Use <light type="directional"> for the others.')
    return earlier
  }
  let shadows = byFrame.get(frame)
  if (!shadows) byFrame.set(frame, (shadows = new SceneShadows(frame)))
  return shadows.begin(light)
}
