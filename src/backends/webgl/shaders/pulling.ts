import type { Shader } from './shader.ts'
import { uniform } from './uniform.ts'

/** Lets a vertex find its triangle, line or point from its own number, and so read all of that element's corners. */
export const pulling = {
  uniforms: {
    verticesEach: uniform('int'),
    /** The entries of the `BlendOrder`. */
    order: uniform('sampler2D'),
    showsFronts: uniform('bool'),
    showsBacks: uniform('bool'),
  },
  vertex: /* glsl */ `
    // Where this vertex is in each kind of stream.
    struct Indices { int element, vertex, corner, face; };
    Indices current;

    // Finds the element, and returns which of its vertices this is. That is drawn nowhere until it is given a position.
    int pullElement() {
      int slot = gl_VertexID / _verticesEach;
      #if SORTED
        ivec2 entry = ivec2(_fetch(_order, slot));
        pullMesh(entry.x);
        current.element = entry.y;
      #else
        current.element = slot;
      #endif
      gl_Position = NOWHERE;
      return gl_VertexID - slot * _verticesEach;
    }

    vec3 positionOf(int index) {
      return _fetch(_positionList, index).xyz;
    }

    bool isShown(bool isBack) {
      return isBack ? _showsBacks : _showsFronts;
    }
  `,
} satisfies Shader
