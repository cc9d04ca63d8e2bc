import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** Mirrors `applyFog` in src/pipeline/shade.ts. */
export const fog = {
  uniforms: {
    foggy: uniform('bool'),
    fogColor: uniform('vec3'),
    fogStart: uniform('float'),
    /** The share of the fog's colour that is taken on for each unit past the start. */
    fogRate: uniform('float'),
  },
  shared: /* glsl */ `
    vec4 _fogged(vec4 color, vec3 point) {
      if (_foggy) color.rgb = mix(color.rgb, _fogColor, clamp((length(point) - _fogStart) * _fogRate, 0., 1.));
      return color;
    }
  `,
} satisfies Shader
