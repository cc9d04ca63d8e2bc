import type { Shader } from './shader.ts'

/** Lines of one pixel and one colour, whose ends need to know nothing of each other. */
export const indexedLines: Shader = {
  vertex: /* glsl */ `
    void main() {
      vec3 point = placePoint(_position);
      gl_Position = projectStroke(point);
      paintStroke(vec4(1), point, _halfWidth * 2.);
    }
  `,
}
