import { mat4, vec3 } from 'gl-matrix'
import type { GeometryBuffers } from '../geometry/buffers.ts'
import { createMat4, createVec3, type Vec3 } from '../geometry/vector.ts'
import type { DrawItem } from '../pipeline/draw-item.ts'

/** A mesh that blocks the sun, with as much of its geometry as does so. */
export interface Caster {
  item: DrawItem
  buffers: GeometryBuffers
}

/**
 * A scene as its sun sees it. In sun space, u and v run across the rays and h, the height, runs up them: a point is in shadow
 * if a caster has its u and v and a greater height. A face that is turned to the sun is counter-clockwise in u and v.
 */
export class Sun {
  readonly fromWorld = createMat4()
  /** How far a shadow's edge blurs to either side, for each unit of height between it and its caster. */
  spread = 0
  /** In view or not. */
  readonly casters: Caster[] = []
  /** The meshes that receive shadows and cast none. */
  readonly bystanders: DrawItem[] = []
  /** Rises whenever any shadow may have changed. */
  version = 0

  /** Takes the unit vector towards the sun. */
  aim(up: Readonly<Vec3>): void {
    vec3.cross(across, Math.abs(up[1]) < 0.9999 ? [0, 1, 0] : [0, 0, -1], up)
    vec3.normalize(across, across)
    vec3.cross(along, up, across)
    for (let axis = 0; axis < 3; axis++) {
      this.fromWorld[axis * 4] = across[axis]
      this.fromWorld[axis * 4 + 1] = along[axis]
      this.fromWorld[axis * 4 + 2] = up[axis]
    }
  }

  /** From a mesh's own space to sun space. The result holds until the next call. */
  matrixOf({ matrix }: DrawItem): readonly number[] {
    return mat4.multiply(product, this.fromWorld, matrix) as number[]
  }
}

const across = /* @__PURE__ */ createVec3()
const along = /* @__PURE__ */ createVec3()
const product = /* @__PURE__ */ createMat4()

/** Points that stand for the sun's disc: x, y pairs, spread evenly over the unit circle, and in opposite twos. */
/* @__NO_SIDE_EFFECTS__ */
export function discPoints(count: number): number[] {
  return Array.from({ length: count / 2 }, (_, i) => {
    const radius = Math.sqrt((i + 0.5) / (count / 2))
    const angle = i * Math.PI * GOLDEN_SHARE
    const [x, y] = [Math.cos(angle) * radius, Math.sin(angle) * radius]
    return [x, y, -x, -y]
  }).flat()
}

const GOLDEN_SHARE = 0.381966

/** The disc of a sun whose shadows are crisp. */
export const CENTER: readonly number[] = [0, 0]
