import type { Shader } from './shader.ts'

/** Lines and the edges of faces, with round caps. */
export const pulledLines: Shader = {
  vertex: /* glsl */ `
    #if OUTLINES
      bool isFaceDrawn(int face) {
        #if POLYGONS
          current.face = face;
          vec3 normal = _faceNormal, center = _faceCenter;
        #else
          ivec4 triangle = ivec4(_fetch(_triangleList, face));
          vec3 a = positionOf(triangle.x), b = positionOf(triangle.y), c = positionOf(triangle.z);
          vec3 normal = cross(b - a, c - a), center = (a + b + c) / 3.;
        #endif
        center = placePoint(center);
        float facing = dot(placeNormal(normal), _towardsEye(center));
        return facing != 0. && isShown(facing < 0.) && !isBeyondHorizon(center);
      }
    #endif

    // One end of a line, or where the line comes through the near plane if that end is behind it.
    vec3 visibleEnd(vec3 end, vec3 other) {
      if (-end.z >= _near) return end;
      return vec3(mix(other.xy, end.xy, (other.z + _near) / (other.z - end.z)), -_near);
    }

    void main() {
      int own = pullElement();
      ivec4 segment = ivec4(_segment);
      vec3 a = placePoint(positionOf(segment.x)), b = placePoint(positionOf(segment.y)), center = (a + b) / 2.;
      #if OUTLINES
        if (!isFaceDrawn(segment.z) && !isFaceDrawn(segment.w)) return;
      #else
        if (isBeyondHorizon(center)) return;
      #endif
      if (max(-a.z, -b.z) < _near) return;
      vec3 from = onScreen(visibleEnd(a, b)), to = onScreen(visibleEnd(b, a));

      #if HAIRLINES
        placeBeside(own == 0 ? from : to, vec2(0));
      #else
        vec2 along = (to - from).xy * _halfSize;
        along = length(along) > 1e-6 ? normalize(along) : vec2(1, 0);
        // Half of the corners go round each end. With two, the cap is a box of the half circle's area.
        int corner = cornerOfFan(own), perCap = _sides / 2;
        vec2 cap = perCap > 2 ? onCircle(float(corner % perCap) / float(_sides - 2)) : vec2(1 - corner % 2 * 2, .8);
        vec2 offset = (vec2(-along.y, along.x) * cap.x - along * cap.y) * _halfWidth;
        if (corner < perCap) placeBeside(from, offset);
        else placeBeside(to, -offset);
      #endif

      vec4 tint = vec4(1);
      #if TINTS
        tint = _fetch(_tintList, segment.z);
      #endif
      #if VERTEX_COLORS
        tint *= (_fetch(_vertexColorList, segment.x) + _fetch(_vertexColorList, segment.y)) / 2.;
      #endif
      paintStroke(tint, center, _halfWidth * 2.);
    }
  `,
}
