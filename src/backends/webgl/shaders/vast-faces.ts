import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** The corners of a vast face all round to the horizon, so its depth and its side come from its plane instead. */
export const vastFaces = {
  uniforms: {
    /** In buffer pixels: what `polygonOffset` does for other faces. */
    setback: uniform('float'),
  },
  shared: /* glsl */ `
    // Depth as a linear function of x and y, all from -1 to 1.
    flat VARYING vec3 _vDepthPlane;
  `,
  vertex: /* glsl */ `
    // Takes a local corner and normal, and the normal in eye space. Returns whether the eye sees the back.
    bool measureVastFace(vec3 local, vec3 localNormal, vec3 normal) {
      float height = -dot(normal, placePoint(localNormal * dot(localNormal, local)));
      bool isBack = height < 0.;
      _vDepthPlane = vec3(normal.xy / _lensScale, -normal.z) * _depthTerm * (isBack ? 1. : -1.) / max(1e-20, abs(height));
      vec2 rise = abs(_vDepthPlane.xy / _halfSize);
      // All of a pixel's samples get one depth. Unless set back by half a pixel, it would cover half of what lies on the face.
      _vDepthPlane.z += _depthFactor + (rise.x + rise.y) * .5 + max(rise.x, rise.y) * _setback - _rank * DEPTH_STEP;
      return isBack;
    }
  `,
  afterLighting: /* glsl */ `
    gl_FragDepth = dot(_vDepthPlane, vec3(gl_FragCoord.xy / _halfSize - 1., 1)) / 2. + .5;
  `,
} satisfies Shader
