import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** Covers the viewport with a texture of the same size, in one triangle. */
export const copy: Shader = {
  uniforms: { image: uniform('sampler2D') },
  vertex: /* glsl */ `
    // Always 0: see Device.
    layout(location = 0) in float _anchor;

    void main() {
      gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, _anchor - .99, 1);
    }
  `,
  fragment: /* glsl */ `
    out vec4 _pixel;

    void main() {
      _pixel = texelFetch(_image, ivec2(gl_FragCoord), 0);
    }
  `,
}
