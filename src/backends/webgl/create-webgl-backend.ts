import type { Backend } from '../backend.ts'
import { createDirectOutput } from './direct-output.ts'
import type { Kits } from './kits/kits.ts'
import { createSharedOutput } from './shared-output.ts'

/* @__NO_SIDE_EFFECTS__ */
export function createWebglBackend(kits: Kits): Backend {
  return {
    name: 'webgl',
    kits: [kits.extras, kits.userShaders],
    create(host) {
      if (typeof WebGL2RenderingContext === 'undefined') return null
      return createDirectOutput(host, kits) ?? createSharedOutput(host, kits)
    },
  }
}
