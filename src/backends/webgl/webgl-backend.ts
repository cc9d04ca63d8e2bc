import type { Backend } from '../backend.ts'
import { createDirectOutput } from './direct-output.ts'
import { createSharedOutput } from './shared-output.ts'

/** Draws into a `<canvas>` with WebGL 2, which transforms and lights on the GPU. */
export const webglBackend: Backend = {
  name: 'webgl',
  create: (host) =>
    typeof WebGL2RenderingContext === 'undefined' ? null : (createDirectOutput(host) ?? createSharedOutput(host)),
}
