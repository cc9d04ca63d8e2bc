import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** Takes eye space to the screen. `setCamera` sets the uniforms. */
export const camera = {
  uniforms: {
    perspective: uniform('bool'),
    /** Takes x and y to clip space. */
    lensScale: uniform('vec2'),
    /** Clip z is a point's distance times the factor, plus the term. */
    depthFactor: uniform('float'),
    depthTerm: uniform('float'),
    /** Half the viewport, in buffer pixels. */
    halfSize: uniform('vec2'),
    /** Buffer pixels to a CSS pixel. */
    pixelRatio: uniform('float'),
    /** See `Device.snap`. */
    snap: uniform('float'),
    near: uniform('float'),
    hasHorizon: uniform('bool'),
    horizon: uniform('float'),
  },
  shared: /* glsl */ `
    // Of any length.
    vec3 _towardsEye(vec3 point) {
      return _perspective ? -point : vec3(0, 0, 1);
    }
  `,
  vertex: /* glsl */ `
    // Outside the view: a primitive whose corners are all here is not drawn.
    const vec4 NOWHERE = vec4(2, 2, 2, 1);
    // A few steps of a 24-bit depth buffer.
    const float DEPTH_STEP = 4e-7;

    bool isBeyondHorizon(vec3 point) {
      return _hasHorizon && length(point) > _horizon;
    }

    // To clip space. Each rank brings it forward by all that rounding may have put it back; slope is in depth a pixel.
    vec4 project(vec3 point, float rank, float slope) {
      float w = _perspective ? -point.z : 1.;
      float rounding = 1e-6 * abs(_perspective ? _depthTerm : _depthFactor * point.z);
      float lift = rank * ((slope * _snap + DEPTH_STEP) * w + rounding);
      return vec4(point.xy * _lensScale, _depthTerm - point.z * _depthFactor - lift, w);
    }

    // How much the depth of a plane changes from one pixel to the next, up to a limit for planes that are seen edge on.
    float slopeOf(vec3 normal, vec3 point) {
      float rise = abs(_perspective ? _depthTerm : _depthFactor) * (abs(normal.x) + abs(normal.y));
      return min(.01, rise / max(1e-20, abs(dot(normal, _towardsEye(point))) * _lensScale.x * _halfSize.x));
    }
  `,
} satisfies Shader
