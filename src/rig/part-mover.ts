import { mat3, mat4, quat } from 'gl-matrix'
import type { GeometryBuffers } from '../geometry/buffers.ts'
import type { Geometry } from '../geometry/geometry.ts'
import { createMat4, type Mat4 } from '../geometry/vector.ts'
import { doubles } from '../memory/doubles.ts'
import type { SceneNode } from '../scene/scene-node.ts'
import { handedness } from '../scene/transform.ts'
import type { AnimationTarget } from './animation.ts'
import type { Binding } from './deform.ts'
import type { Palette } from './palette.ts'
import { createPosedBuffers, PosedVertices } from './posed-buffers.ts'
import { loadBone } from './skeleton.ts'
import { skinOf, SkinPose } from './skin-pose.ts'

interface Posed {
  vertices: PosedVertices
  buffers: GeometryBuffers
  pose: SkinPose | undefined
}

const motion = /* @__PURE__ */ createMat4()

/** Moves one part: by its node's transform while that can express the pose, and else by its vertices. */
export class PartMover {
  /** Undoes the saved pose, which the part's vertices are in. Null once the part moves by its vertices. */
  private unpose: Mat4 | null = null
  private readonly weights: Float64Array
  private posed: Posed | null = null
  /** The version of the palette that the vertices are posed by. */
  private shownVersion = 0

  /** The part's morph weights start at `firstWeight` in a pose. */
  constructor(
    private readonly target: AnimationTarget,
    private readonly binding: Binding,
    private readonly palette: Palette,
    private readonly firstWeight: number,
    isRigid: boolean,
  ) {
    this.weights = Float64Array.from(binding.morph?.saved ?? [])
    if (isRigid) this.unpose = mat4.invert(createMat4(), this.loadOnlyBone()) as Mat4 | null
  }

  move(pose: Float64Array): void {
    const { node, geometry } = this.target
    if (node && this.unpose) {
      if (carry(node, mat4.multiply(motion, this.loadOnlyBone(), this.unpose) as Mat4)) return
      this.unpose = null
    }
    if (node) carry(node, mat4.identity(motion) as Mat4)
    if (this.takeWeights(pose) || this.shownVersion !== this.palette.version) this.bend(geometry)
  }

  private bend(geometry: Geometry): void {
    const { vertices, buffers, pose } = (this.posed ??= this.startBending(geometry.buffers))
    this.shownVersion = this.palette.version
    vertices.stale = true
    pose?.refresh()
    buffers.pose = pose
    geometry.adopt(buffers)
  }

  private startBending(saved: GeometryBuffers): Posed {
    const { binding, palette } = this
    const vertices = new PosedVertices(binding, palette.matrices, this.weights)
    const skin = skinOf(binding, saved)
    return {
      vertices,
      buffers: createPosedBuffers(saved, vertices),
      pose: skin ? new SkinPose(skin, palette) : undefined,
    }
  }

  /** Returns whether any has changed. */
  private takeWeights(pose: Float64Array): boolean {
    const { weights, firstWeight } = this
    let changed = false
    for (let i = 0; i < weights.length; i++) {
      changed ||= weights[i] !== pose[firstWeight + i]
      weights[i] = pose[firstWeight + i]
    }
    return changed
  }

  private loadOnlyBone(): Mat4 {
    return loadBone(motion, this.palette.matrices, this.binding.influences as number)
  }
}

/** The greatest cosine between two axes that still counts as a right angle. */
const SQUARE = 1e-5
/** A part that was saved shrunk to a speck has lost its shape to rounding, which more than this would show. */
const MOST_MAGNIFIED = 100
const axes = /* @__PURE__ */ doubles([1, 0, 0, 0, 1, 0, 0, 0, 1])

/** Gives a node the transform of a matrix. Returns false if that shears or flattens, as no node can. */
function carry({ scale, position, quaternion }: SceneNode, m: Mat4): boolean {
  mat4.getScaling(scale, m)
  if (handedness(m) < 0) scale[0] = -scale[0]
  mat3.fromMat4(axes, m)
  for (let axis = 0; axis < 3; axis++) {
    if (Math.abs(scale[axis]) > MOST_MAGNIFIED) return false
    for (let row = 0; row < 3; row++) axes[axis * 3 + row] /= scale[axis]
    position[axis] = m[12 + axis]
  }
  for (let a = 0; a < 9; a += 3) {
    const b = (a + 3) % 9
    if (!(Math.abs(axes[a] * axes[b] + axes[a + 1] * axes[b + 1] + axes[a + 2] * axes[b + 2]) < SQUARE)) return false
  }
  quat.fromMat3(quaternion, axes)
  return true
}
