import type { AnimationPlayer, AnimationTarget, Rig } from './animation.ts'
import { sampleTrack, turnTowards, type Clip, type Cursor } from './clip.ts'
import type { Binding } from './deform.ts'
import { Player } from './player.ts'
import { ROTATION, type Joint, type Morph } from './skeleton.ts'

/**
 * What all copies of an animated model share. A pose is one list of numbers: ten for each joint that some clip moves, and
 * the weights of each morph.
 */
export class ModelRig implements Rig {
  /** The pose that the model was saved in. */
  readonly savedPose: Float64Array
  /** Where each joint's or morph's numbers start in a pose. */
  readonly slots = new Map<Joint | Morph, number>()
  /** The joints that some clip moves, and those below them, with parents first. */
  readonly moving = new Set<Joint>()
  /** For each part, what moves it, if any clip does. */
  readonly bindings: (Binding | null)[]
  /** Where each quaternion starts in a pose. */
  private readonly rotations = new Set<number>()
  /** For each clip, where each of its tracks writes. */
  private readonly outputs = new Map<Clip, number[]>()

  /** `joints` has parents before their children. */
  constructor(
    readonly clips: readonly Clip[],
    joints: Iterable<Joint>,
    bindings: Binding[],
  ) {
    const numbers: number[] = []
    const slotOf = (target: Joint | Morph) => {
      if (!this.slots.has(target)) {
        this.slots.set(target, numbers.length)
        for (const number of target.saved) numbers.push(number)
      }
      return this.slots.get(target) as number
    }
    for (const clip of clips) {
      const outputs = clip.tracks.map(({ target, offset }) => slotOf(target) + offset)
      this.outputs.set(clip, outputs)
      for (const { target, isRotation } of clip.tracks) if (isRotation) this.rotations.add(slotOf(target) + ROTATION)
    }
    for (const joint of joints) {
      if (this.slots.has(joint) || (joint.parent && this.moving.has(joint.parent))) this.moving.add(joint)
    }
    this.bindings = bindings.map((binding) => (this.moves(binding) ? binding : null))
    for (const binding of this.bindings) if (binding?.morph) slotOf(binding.morph)
    this.savedPose = Float64Array.from(numbers)
  }

  isRigid(part: number): boolean {
    const binding = this.bindings[part]
    return !!binding && typeof binding.influences === 'number' && !binding.targets.length
  }

  createPlayer(targets: readonly AnimationTarget[]): AnimationPlayer {
    return new Player(this, targets)
  }

  /** Writes a clip's pose at `cursor.time`. What it has no track for is as it was saved. */
  sample(pose: Float64Array, clip: Clip | null, cursor: Cursor): void {
    pose.set(this.savedPose)
    if (!clip) return
    const outputs = this.outputs.get(clip) as number[]
    for (let i = 0; i < outputs.length; i++) sampleTrack(pose, outputs[i], clip.tracks[i], cursor)
  }

  /** Moves a pose by `cursor.share` of the way to another. */
  mix(pose: Float64Array, goal: Float64Array, cursor: Cursor): void {
    for (let at = 0; at < pose.length; at++) {
      if (this.rotations.has(at)) {
        turnTowards(pose, at, goal, at, cursor)
        at += 3
      } else pose[at] += (goal[at] - pose[at]) * cursor.share
    }
  }

  private moves({ bones, influences, morph }: Binding): boolean {
    if (morph && this.slots.has(morph)) return true
    if (typeof influences === 'number') return this.moving.has(bones[influences].joint)
    return influences.bones.some((index) => this.moving.has(bones[index].joint))
  }
}
