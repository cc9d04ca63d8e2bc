import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/**
 * What lines and points share. They are polygons made on the screen, so multisampling smooths their caps and the depth test stays
 * early. One that is thinner than a pixel would flicker between samples, so it is widened and faded instead.
 */
export const strokes = {
  uniforms: {
    /** Of a line or a ring, in buffer pixels. */
    halfWidth: uniform('float'),
    /** Of the polygon that stands for a circle, or for a line with its two caps. */
    sides: uniform('int'),
    strokeColor: uniform('vec4'),
  },
  vertex: /* glsl */ `
    // A rank above the faces of its own mesh.
    vec4 projectStroke(vec3 point) {
      return project(point, _rank + 1., 0.);
    }

    vec3 onScreen(vec3 point) {
      vec4 clip = projectStroke(point);
      return clip.xyz / clip.w;
    }

    // Puts the vertex some buffer pixels away from a point that is on the screen.
    void placeBeside(vec3 anchor, vec2 offset) {
      gl_Position = vec4(anchor.xy + offset / _halfSize, anchor.z, 1);
    }

    // The corner of the polygon that a vertex of its fan of triangles is.
    int cornerOfFan(int own) {
      return own % 3 == 0 ? 0 : own / 3 + own % 3;
    }

    vec2 onCircle(float turns) {
      return vec2(cos(turns * 6.283185), sin(turns * 6.283185));
    }

    // Coverage is the share of what is drawn that the true shape would fill.
    void paintStroke(vec4 tint, vec3 center, float coverage) {
      #if STROKE_COLOR
        _vColor = _fogged(_strokeColor, center);
      #else
        _vColor = _fogged(_diffuse * tint, center);
      #endif
      _vColor.a *= min(1., coverage);
    }
  `,
} satisfies Shader
