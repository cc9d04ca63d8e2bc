import type { Shader } from './shader.ts'

/** Faces whose vertices are attributes, shared through an index. The GPU culls them, and tells each pixel its side. */
export const indexedFaces: Shader = {
  vertex: /* glsl */ `
    void main() {
      vec3 local = _position;
      #if SMOOTH
        vec3 normal = _normal, center = local;
      #else
        vec3 normal = _faceNormal, center = _faceCenter;
      #endif
      // May move local, normal and center, which are in the geometry's space.
      #insert atVertex
      vec3 point = placePoint(local);
      normal = placeNormal(normal);
      #if SMOOTH
        vec3 litAt = point;
      #else
        vec3 litAt = placePoint(center);
      #endif
      gl_Position = isBeyondHorizon(litAt) ? NOWHERE : project(point, _rank, slopeOf(normal, litAt));
      paintCorner(local, point, normal, litAt);
    }
  `,
}
