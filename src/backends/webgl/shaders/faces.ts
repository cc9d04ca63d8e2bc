import type { Shader } from './shader.ts'

/**
 * Colours the corner of a face, or hands on what each pixel needs to do so. A flat face's corners all work out the same colour:
 * `flat` varyings would be emulated, slowly, on Metal and Direct3D.
 */
export const faces: Shader = {
  shared: /* glsl */ `
    #if PER_PIXEL
      // Each varying costs memory traffic for every vertex, so a tint that is always white is left out.
      #if TINTS || VERTEX_COLORS
        VARYING vec4 _vTint;
      #endif
      VARYING vec4 _vDiffuse;
      VARYING vec3 _vAmbient, _vLitAt;
      // At the middle of a pixel that a sliver only grazes, its normal would be far beyond those of its corners, and sparkle.
      centroid VARYING vec3 _vNormal;
    #elif EITHER_SIDE
      VARYING vec4 _vBackColor;
    #endif
  `,
  vertex: /* glsl */ `
    // The corner is at local in the geometry's space, and at point in the eye's.
    void paintCorner(vec3 local, vec3 point, vec3 normal, vec3 litAt) {
      vec4 tint = vec4(1);
      #if TINTS
        tint = _tint;
      #endif
      #if VERTEX_COLORS
        tint *= _vertexColor;
      #endif
      #if PER_PIXEL
        #if TINTS || VERTEX_COLORS
          _vTint = tint;
        #endif
        _vDiffuse = _diffuse;
        _vAmbient = _ambient;
        _vNormal = normal;
        _vLitAt = litAt;
      #else
        _vColor = _shade(tint, _diffuse, _ambient, litAt, normal);
        #if EITHER_SIDE
          _vBackColor = _shade(tint, _diffuse, _ambient, litAt, -normal);
        #endif
      #endif
      // Sees the arguments and the streams, and sets varyings.
      #insert atCorner
    }
  `,
}
