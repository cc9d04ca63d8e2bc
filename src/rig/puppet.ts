import { mat4 } from 'gl-matrix'
import { LambentError } from '../errors/lambent-error.ts'
import { createMat4, createQuat, createVec3, type Mat4 } from '../geometry/vector.ts'
import type { AnimationTarget } from './animation.ts'
import type { ModelRig } from './model-rig.ts'
import { Palette } from './palette.ts'
import { PartMover } from './part-mover.ts'
import { ROTATION, SCALE, TRANSLATION, type Bone, type Joint } from './skeleton.ts'

/** One copy's state of a joint that moves. */
interface Limb {
  readonly joint: Joint
  /** Where its numbers start in a pose, or -1 if it only follows its parent. */
  readonly slot: number
  readonly parentWorld: Mat4 | undefined
  readonly world: Mat4
}

const translation = /* @__PURE__ */ createVec3()
const rotation = /* @__PURE__ */ createQuat()
const scale = /* @__PURE__ */ createVec3()

/** Puts one copy of a model in a pose: its joints, then the bones on them, then its parts. */
export class Puppet {
  private readonly limbs: Limb[] = []
  private readonly palettes: Palette[]
  private readonly movers: PartMover[] = []

  constructor(rig: ModelRig, targets: readonly AnimationTarget[]) {
    if (targets.length !== rig.bindings.length) {
      throw new LambentError(
        `createPlayer got ${targets.length} targets. Use one for each of the ${rig.bindings.length} parts.`,
      )
    }
    const worlds = new Map<Joint, Mat4>()
    const worldOf = (joint: Joint) => worlds.get(joint) ?? joint.world
    for (const joint of rig.moving) {
      const parentWorld = joint.parent ? worldOf(joint.parent) : undefined
      const limb = { joint, slot: rig.slots.get(joint) ?? -1, parentWorld, world: createMat4() }
      worlds.set(joint, limb.world)
      this.limbs.push(limb)
    }
    const palettes = new Map<readonly Bone[], Palette>()
    rig.bindings.forEach((binding, part) => {
      if (!binding) return
      const { bones } = binding
      const palette =
        palettes.get(bones) ??
        new Palette(
          bones,
          bones.map(({ joint }) => worldOf(joint)),
        )
      palettes.set(bones, palette)
      const firstWeight = (binding.morph && rig.slots.get(binding.morph)) ?? 0
      this.movers.push(new PartMover(targets[part], binding, palette, firstWeight, rig.isRigid(part)))
    })
    this.palettes = [...palettes.values()]
  }

  take(pose: Float64Array): void {
    const { limbs, palettes, movers } = this
    for (let i = 0; i < limbs.length; i++) placeLimb(limbs[i], pose)
    for (let i = 0; i < palettes.length; i++) palettes[i].refresh()
    for (let i = 0; i < movers.length; i++) movers[i].move(pose)
  }
}

function placeLimb({ joint, slot, parentWorld, world }: Limb, pose: Float64Array): void {
  if (slot < 0) mat4.copy(world, joint.local)
  else {
    for (let i = 0; i < 3; i++) translation[i] = pose[slot + TRANSLATION + i]
    for (let i = 0; i < 4; i++) rotation[i] = pose[slot + ROTATION + i]
    for (let i = 0; i < 3; i++) scale[i] = pose[slot + SCALE + i]
    mat4.fromRotationTranslationScale(world, rotation, translation, scale)
  }
  if (parentWorld) mat4.multiply(world, parentWorld, world)
}
