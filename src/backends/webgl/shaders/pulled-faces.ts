import type { Shader } from './shader.ts'

/** Faces whose every corner reads the whole triangle, and works out its plane and the side that is seen. */
export const pulledFaces: Shader = {
  vertex: /* glsl */ `
    void main() {
      int own = pullElement();
      ivec4 triangle = ivec4(_triangle);
      current.vertex = triangle[own];
      current.corner = current.element * 3 + own;
      current.face = triangle.w;
      vec3 a = positionOf(triangle.x), b = positionOf(triangle.y), c = positionOf(triangle.z);
      vec3 local = own == 0 ? a : own == 1 ? b : c, point = placePoint(local);
      vec3 across = cross(b - a, c - a), normal = placeNormal(across), center = placePoint((a + b + c) / 3.);
      float slope = slopeOf(normal, center);
      #if VAST
        bool isBack = measureVastFace(a, _unit(across), normal);
      #else
        bool isBack = dot(normal, _towardsEye(center)) < 0.;
      #endif
      #if POLYGONS
        normal = placeNormal(_faceNormal);
        center = placePoint(_faceCenter);
      #endif
      if (!isShown(isBack) || isBeyondHorizon(center)) return;
      gl_Position = project(point, _rank, slope);
      #if SMOOTH
        normal = placeNormal(_normal);
        center = point;
      #endif
      paintCorner(local, point, isBack ? -normal : normal, center);
    }
  `,
}
