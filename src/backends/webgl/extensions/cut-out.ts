import { uniform } from '../shaders/uniform.ts'
import type { Extension } from './extension.ts'

const uniforms = {
  alphaTest: uniform('float'),
  softCuts: uniform('bool'),
}

/** A material's `alphaTest`. Mirrors `SurfaceMaps.tint`. */
export const cutOut: Extension = {
  cutsOut: true,
  shader: {
    uniforms,
    beforeLighting: /* glsl */ `
      // Interpolation may leave an alpha a little short of what all the corners have.
      float excess = tint.a - _alphaTest + 1e-5, alphaStep = fwidth(tint.a);
      bool isEdge = _softCuts && alphaStep > 1e-4 && tint.a > .002 && tint.a < .998;
      tint.a = isEdge ? clamp(excess / alphaStep + .5, 0., 1.) : step(0., excess);
    `,
    afterLighting: /* glsl */ `
      if (tint.a == 0.) discard;
    `,
  },

  bind({ surface }, { pixelScale }) {
    uniforms.alphaTest.set(surface.alphaTest)
    uniforms.softCuts.set(pixelScale === 1)
  },
}
