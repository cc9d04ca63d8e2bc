import type { Shader } from './shader.ts'

/** Small functions that any shader may use. */
export const common: Shader = {
  shared: /* glsl */ `
    // An entry of a list that is kept in a texture, row after row.
    vec4 _fetch(sampler2D list, int index) {
      return texelFetch(list, ivec2(index & ((1 << ROW_BITS) - 1), index >> ROW_BITS), 0);
    }

    // Unlike normalize(), this takes a vector of no length, and one whose square would overflow.
    vec3 _unit(vec3 vector) {
      vec3 size = abs(vector);
      float most = max(size.x, max(size.y, size.z));
      return most > 0. ? normalize(vector / most) : vector;
    }
  `,
}
