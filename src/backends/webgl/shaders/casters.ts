import type { Shader } from './shader.ts'

/** Draws meshes into a shadow map, which keeps only their depth. */
export const casters: Shader = {
  vertex: /* glsl */ `
    // The rows of the matrix to the map.
    layout(location = 0) in vec4 _rowX;
    layout(location = 1) in vec4 _rowY;
    layout(location = 2) in vec4 _rowZ;

    void main() {
      vec3 local = _position, normal = local, center = local;
      #insert atVertex
      gl_Position = vec4(vec4(local, 1) * mat3x4(_rowX, _rowY, _rowZ) * 2. - 1., 1);
    }
  `,
  fragment: /* glsl */ `
    void main() {}
  `,
}
