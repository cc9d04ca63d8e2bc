import { uniform } from '../shaders/uniform.ts'
import type { Extension } from './extension.ts'

const uniforms = { emissive: uniform('vec3') }

/** A material's `emissive`. Mirrors `SurfaceMaps.emit`. */
export const emission: Extension = {
  perFace: true,
  shader: {
    uniforms,
    shared: /* glsl */ `
      // An emissive map sets this for each pixel.
      vec3 _emissiveTint = vec3(1);
    `,
    beforeFog: /* glsl */ `
      color += _emissive * _emissiveTint;
    `,
  },
  bind: ({ surface }) => uniforms.emissive.copy(surface.emissive),
}
