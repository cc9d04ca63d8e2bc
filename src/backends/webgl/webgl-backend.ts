import type { Backend } from '../backend.ts'
import { createWebglBackend } from './create-webgl-backend.ts'
import { extras } from './kits/extras.ts'
import { userShaders } from './kits/user-shaders.ts'

/** Draws into a `<canvas>` with WebGL 2, which transforms and lights on the GPU. */
export const webglBackend: Backend = /* @__PURE__ */ createWebglBackend({
  extras: { value: extras, load: async () => extras },
  userShaders: { value: userShaders, load: async () => userShaders },
})
