import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** Discs and rings. Each reads its one vertex: as instances, so few corners at a time would leave most of a GPU idle. */
export const points = {
  uniforms: {
    /** In buffer pixels, at a distance of 1. */
    pointRadius: uniform('float'),
    leastRadius: uniform('float'),
  },
  vertex: /* glsl */ `
    // In CSS pixels.
    const float LARGEST_RADIUS = 4096.;
    // The two triangles of a piece of a ring: the steps to take along it, and inner (-1) or outer (1) edge.
    const int RING_STEPS[6] = int[](0, 1, 0, 0, 1, 1);
    const int RING_EDGES[6] = int[](-1, -1, 1, 1, -1, 1);

    void main() {
      int own = pullElement();
      current.vertex = current.element;
      vec3 center = placePoint(_position);
      if (isBeyondHorizon(center) || -center.z < _near) return;
      float radius = _pointRadius / (_perspective ? -center.z : 1.);
      radius = clamp(radius, _leastRadius, max(1., LARGEST_RADIUS * _pixelRatio));
      #if RINGS
        int corner = own / 6 + RING_STEPS[own % 6];
        float coverage = _halfWidth * 2.;
        radius = max(0., radius + max(.5, _halfWidth) * float(RING_EDGES[own % 6]));
      #else
        int corner = cornerOfFan(own);
        float coverage = radius * radius * 2.;
        radius = max(radius, .707);
      #endif
      // A polygon must be this much wider to have the circle's area.
      float widening = 1. + 3.3 / float(_sides * _sides);
      placeBeside(onScreen(center), onCircle(float(corner % _sides) / float(_sides)) * widening * radius);
      #if VERTEX_COLORS
        paintStroke(_vertexColor, center, coverage);
      #else
        paintStroke(vec4(1), center, coverage);
      #endif
    }
  `,
} satisfies Shader
