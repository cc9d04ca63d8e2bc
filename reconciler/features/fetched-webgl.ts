import { createWebglBackend } from '../../src/backends/webgl/create-webgl-backend.ts'
import { fetched } from './feature.ts'

/** The WebGL backend of `lambent/lite`. */
export const webglBackend = createWebglBackend({
  extras: fetched('the rest of the webgl backend', () => import('../../src/backends/webgl/kits/extras.ts'), 'extras'),
  userShaders: fetched(
    '<shader> on webgl',
    () => import('../../src/backends/webgl/kits/user-shaders.ts'),
    'userShaders',
  ),
})
