import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** The numbers in each attribute of a mesh, from location 0 on. `Instances` packs them. */
export const MESH_ATTRIBUTES = [4, 4, 4, 4, 3, 1]

/** What differs between the meshes of a batch. */
export const mesh = {
  uniforms: {
    mirrored: uniform('bool'),
    /** Where a call draws elements of many meshes in turn, it reads them from here, starting at `firstMesh`. */
    meshes: uniform('sampler2D'),
    firstMesh: uniform('int'),
  },
  vertex: /* glsl */ `
    #if SORTED
      #define MESH_ATTRIBUTE(index)
    #else
      #define MESH_ATTRIBUTE(index) layout(location = index) in
    #endif
    // The rows of the matrix to eye space.
    MESH_ATTRIBUTE(0) vec4 _rowX;
    MESH_ATTRIBUTE(1) vec4 _rowY;
    MESH_ATTRIBUTE(2) vec4 _rowZ;
    MESH_ATTRIBUTE(3) vec4 _diffuse;
    MESH_ATTRIBUTE(4) vec3 _ambient;
    // Its place among meshes that may share a plane: see decals.ts.
    MESH_ATTRIBUTE(5) float _rank;

    #if SORTED
      // Always 0: see Device.
      layout(location = 0) in float _anchor;

      void pullMesh(int index) {
        int first = (_firstMesh + index + int(_anchor)) * 5;
        _rowX = _fetch(_meshes, first);
        _rowY = _fetch(_meshes, first + 1);
        _rowZ = _fetch(_meshes, first + 2);
        _diffuse = _fetch(_meshes, first + 3);
        vec4 last = _fetch(_meshes, first + 4);
        _ambient = last.rgb;
        _rank = last.a;
      }
    #endif

    vec3 placePoint(vec3 point) {
      return vec4(point, 1) * mat3x4(_rowX, _rowY, _rowZ);
    }

    // Cofactors stand in for the inverse transpose, which a flattening matrix lacks.
    vec3 placeNormal(vec3 normal) {
      vec3 x = _rowX.xyz, y = _rowY.xyz, z = _rowZ.xyz;
      return _unit(normal * mat3(cross(y, z), cross(z, x), cross(x, y))) * (_mirrored ? -1. : 1.);
    }
  `,
} satisfies Shader
