import type { GeometryBuffers, Pose } from '../../../geometry/buffers.ts'
import type { DrawItem } from '../../../pipeline/draw-item.ts'
import { QUADRUPLES, uploadList } from '../gpu/lists.ts'
import { uniform } from '../shaders/uniform.ts'
import { facePlanes, positions, vertexNormals, type Stream } from '../streams.ts'
import type { Posing } from './extension.ts'

/** A pose that `skinning` can draw. */
export interface SkinnedPose extends Pose {
  readonly posing: Posing
  /** The same for all copies of a model, which so share their vertices on the GPU. */
  readonly skin: {
    /** Stands in for a mesh, with its geometry as it is before any pose. */
    readonly rest: Pick<DrawItem, 'buffers'>
    /** Four of each for a vertex, with the weights that are 0 last. */
    readonly bones: Float32Array
    readonly weights: Float32Array
  }
  readonly palette: {
    readonly version: number
    /** For each bone, the top three rows of its matrix, column by column. */
    toFloats(): Float32Array
  }
}

const poseOf = ({ pose }: GeometryBuffers) => pose as SkinnedPose

/** For each stream that a pose changes, one that gives what it holds before any pose. */
const unposed = /* @__PURE__ */ new Map(
  [positions, vertexNormals, ...facePlanes].map((stream): [Stream, Stream] => [
    stream,
    {
      ...stream,
      read: ({ buffers }, frame) => stream.read(poseOf(buffers).skin.rest as DrawItem, frame),
      version: undefined,
    },
  ]),
)

const influences: Stream[] = [
  { name: 'boneIndices', size: 4, per: 'vertex', read: ({ buffers }) => poseOf(buffers).skin.bones },
  { name: 'boneWeights', size: 4, per: 'vertex', read: ({ buffers }) => poseOf(buffers).skin.weights },
]

/** Mirrors `skin` in src/rig/deform.ts. */
export const skinning: Posing = {
  shader: {
    uniforms: { bones: uniform('sampler2D') },
    shared: /* glsl */ `
      #if !SMOOTH
        VARYING vec3 _vPosed;
      #endif
    `,
    vertex: /* glsl */ `
      mat4x3 boneAt(float index) {
        int first = int(index) * 3;
        return mat4x3(_fetch(_bones, first), _fetch(_bones, first + 1), _fetch(_bones, first + 2));
      }
    `,
    atVertex: /* glsl */ `
      mat4x3 blend = boneAt(_boneIndices.x) * _boneWeights.x;
      if (_boneWeights.y > 0.) blend += boneAt(_boneIndices.y) * _boneWeights.y;
      if (_boneWeights.z > 0.) {
        blend += boneAt(_boneIndices.z) * _boneWeights.z + boneAt(_boneIndices.w) * _boneWeights.w;
      }
      local = blend * vec4(local, 1);
      center = blend * vec4(center, 1);
      mat3 cofactors = mat3(cross(blend[1], blend[2]), cross(blend[2], blend[0]), cross(blend[0], blend[1]));
      normal = cofactors * normal * (dot(blend[0], cofactors[0]) < 0. ? -1. : 1.);
    `,
    atCorner: /* glsl */ `
      #if !SMOOTH
        _vPosed = point;
      #endif
    `,
    beforeLighting: /* glsl */ `
      #if !SMOOTH
        // A corner does not know where the bones take the other two, but a pixel can tell its face's slope.
        normal = _unit(cross(dFdx(_vPosed), dFdy(_vPosed)));
      #endif
    `,
  },

  suits({ attributes, smooth, batch: { item } }, frame) {
    // Only a face's own centroid can tell the horizon, and normals that the file lacks are made from the posed faces.
    if (frame.view.horizon < Infinity || (smooth && !poseOf(item.buffers).skin.rest.buffers.normals)) return false
    for (let i = 0; i < attributes.length; i++) {
      if (!unposed.has(attributes[i]) && attributes[i].version?.(item, frame)) return false
    }
    return true
  },

  streamsOf: ({ attributes }) => [...attributes.map((stream) => unposed.get(stream) ?? stream), ...influences],

  restOf: ({ buffers }) => poseOf(buffers).skin.rest.buffers,

  bind({ buffers }, _frame, resources) {
    const { palette } = poseOf(buffers)
    resources.device.setSampler('bones', uploadList(resources, palette.toFloats(), QUADRUPLES, palette.version))
  },
}
