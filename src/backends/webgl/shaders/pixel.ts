import type { Shader } from './shader.ts'

/** The fragment stage of faces, lines and points. Colours are clamped, as multisampling reads them a little outside a face. */
export const pixel: Shader = {
  shared: /* glsl */ `
    #if !PER_PIXEL
      VARYING vec4 _vColor;
    #endif
  `,
  fragment: /* glsl */ `
    out vec4 _pixel;

    void main() {
      #if PER_PIXEL
        vec4 tint = vec4(1);
        #if TINTS || VERTEX_COLORS
          tint = clamp(_vTint, 0., 1.);
        #endif
        vec3 normal = _unit(_vNormal);
        #if EITHER_SIDE
          if (!gl_FrontFacing) normal = -normal;
        #endif
        // May change tint.
        #insert beforeLighting
        vec4 color = _shade(tint, _vDiffuse, _vAmbient, _vLitAt, normal);
      #elif EITHER_SIDE
        vec4 color = clamp(gl_FrontFacing ? _vColor : _vBackColor, 0., 1.);
      #else
        vec4 color = clamp(_vColor, 0., 1.);
      #endif
      // May change color.
      #insert afterLighting
      #if ALPHA_VARIES
        // What cannot be seen must not hide anything.
        if (color.a < .004) discard;
      #endif
      #if BY_COVERAGE
        _pixel = color;
      #else
        _pixel = vec4(color.rgb * color.a, color.a);
      #endif
    }
  `,
}
