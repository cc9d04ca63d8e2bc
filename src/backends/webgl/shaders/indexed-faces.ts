import type { Shader } from './shader.ts'

/** Faces whose vertices are attributes, shared through an index. The GPU culls them, and tells each pixel its side. */
export const indexedFaces: Shader = {
  vertex: /* glsl */ `
    void main() {
      vec3 point = placePoint(_position);
      #if SMOOTH
        vec3 normal = placeNormal(_normal), litAt = point;
      #else
        vec3 normal = placeNormal(_faceNormal), litAt = placePoint(_faceCenter);
      #endif
      gl_Position = isBeyondHorizon(litAt) ? NOWHERE : project(point, _rank, slopeOf(normal, litAt));
      paintCorner(_position, point, normal, litAt);
    }
  `,
}
