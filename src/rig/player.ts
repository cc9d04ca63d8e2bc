import { describeValue, LambentError } from '../errors/lambent-error.ts'
import { clamp } from '../geometry/vector.ts'
import type { AnimationPlayer, AnimationTarget, PlayOptions } from './animation.ts'
import type { Clip, Cursor } from './clip.ts'
import type { ModelRig } from './model-rig.ts'
import { Puppet } from './puppet.ts'

/** A clip that is playing, or the saved pose. */
interface Layer {
  readonly clip: Clip | null
  readonly loop: boolean
  /** When it began to fade in, and the seconds that this takes. */
  readonly begin: number
  readonly fade: number
  /** At the clock's time `since` it was `from` seconds into the clip, and it has played at `speed` from there. */
  since: number
  from: number
  speed: number
}

/** A clock that is a sum of deltas may fall a hair short. */
const HAIR = 1e-9

/** Decides which clips make the pose at a time, and how far into each it is. */
export class Player implements AnimationPlayer {
  ended = false
  /** Each fades in over those before it, which go once they are hidden. So a fade that is cut short does not jump. */
  private readonly layers: Layer[] = []
  private readonly puppet: Puppet
  private readonly pose: Float64Array
  private readonly nextPose: Float64Array
  private readonly cursor: Cursor = { time: 0.5, share: 0.5 }
  /** The seconds into the top layer's clip that the targets show, if they show that alone. */
  private shown = NaN

  constructor(
    private readonly rig: ModelRig,
    targets: readonly AnimationTarget[],
  ) {
    this.puppet = new Puppet(rig, targets)
    this.pose = rig.savedPose.slice()
    this.nextPose = rig.savedPose.slice()
  }

  get busy(): boolean {
    const top = this.layers.at(-1)
    return this.layers.length > 1 || (!!top?.clip && !top.loop && top.speed !== 0 && !this.ended)
  }

  play(options: PlayOptions, time = 0): void {
    const { layers } = this
    const { animation, speed = 1, loop = true, fade = 0.25 } = options
    if (!Number.isFinite(speed)) throw refuse('speed', speed, 'a finite number')
    if (!(fade >= 0)) throw refuse('fade', fade, 'a number of 0 or more')
    const clip = animation == null ? null : this.findClip(animation)
    const top = layers.at(-1)
    const isSame = top?.clip === clip && (!clip || top.loop === loop)
    // A clip that has not moved yet, or that the clock has gone back on, is set up afresh.
    if (isSame && time >= top.since && (time > top.begin || speed === top.speed)) this.changeSpeed(top, speed, time)
    else {
      const from = clip && !loop && speed < 0 ? clip.duration : 0
      // A loop is counted from the clock's zero, so that its pose is the same whenever the file happened to arrive.
      layers.push({ clip, loop, begin: time, fade, since: loop ? 0 : time, from, speed })
      this.ended = false
      this.shown = NaN
    }
    if (fade === 0) this.dropBelow(layers.length - 1)
  }

  finish(): void {
    const top = this.layers.at(-1)
    if (top?.clip && !top.loop && top.speed !== 0) top.from = top.speed * Infinity
    this.dropBelow(this.layers.length - 1)
  }

  seek(time: number): void {
    const { layers, rig, cursor, pose, nextPose } = this
    if (!layers.length) return
    let hidden = layers.length - 1
    while (hidden > 0 && time < layers[hidden].begin + layers[hidden].fade - HAIR) hidden--
    this.dropBelow(hidden)
    const top = layers[layers.length - 1]
    const position = positionOf(top, time)
    if (top.clip && !top.loop && top.speed !== 0) {
      this.ended = (top.speed > 0 ? top.clip.duration - position : position) < HAIR
    }
    if (layers.length === 1 && position === this.shown) return
    this.shown = layers.length === 1 ? position : NaN
    for (let index = 0; index < layers.length; index++) {
      const layer = layers[index]
      cursor.time = positionOf(layer, time)
      rig.sample(index ? nextPose : pose, layer.clip, cursor)
      if (!index) continue
      cursor.share = clamp((time - layer.begin) / layer.fade || 0, 0, 1)
      rig.mix(pose, nextPose, cursor)
    }
    this.puppet.take(pose)
  }

  private findClip(wanted: string): Clip {
    const { clips } = this.rig
    const clip = clips.find(({ name }) => name === wanted)
    if (clip) return clip
    const names = clips.map(({ name }) => describeValue(name)).join(', ')
    throw refuse('animation', wanted, `the names in the file: ${names}`)
  }

  private changeSpeed(layer: Layer, speed: number, time: number): void {
    if (speed === layer.speed) return
    const position = positionOf(layer, time)
    if (layer.clip && (speed > 0 ? position < layer.clip.duration - HAIR : speed < 0 && position > HAIR))
      this.ended = false
    Object.assign(layer, { from: position, since: time, speed })
  }

  private dropBelow(index: number): void {
    if (index > 0) this.layers.splice(0, index)
  }
}

const refuse = (option: string, value: unknown, fix: string) =>
  new LambentError(`play cannot take ${option}: ${describeValue(value)}. Use ${fix}.`)

/** Seconds into a layer's clip. */
function positionOf({ clip, loop, since, from, speed }: Layer, time: number): number {
  if (!clip?.duration) return 0
  const position = from + (time - since) * speed
  return loop ? position - Math.floor(position / clip.duration) * clip.duration : clamp(position, 0, clip.duration)
}
