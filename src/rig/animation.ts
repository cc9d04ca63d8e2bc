import type { Geometry } from '../geometry/geometry.ts'
import type { SceneNode } from '../scene/scene-node.ts'

export interface AnimationClip {
  /** The file's name for it, or `animation_0` and on. No two are the same. */
  readonly name: string
  /** Seconds. */
  readonly duration: number
}

export interface PlayOptions {
  /** The name of the clip to play. Default: none, which is the saved pose. */
  animation?: string | null
  /** How many times as fast as the clock it plays: 0 holds it, and less plays it backwards. Default: 1. */
  speed?: number
  /** Whether it repeats. If not, it plays once and holds its last pose. Default: true. */
  loop?: boolean
  /** The seconds over which a new clip takes over from the last. Default: 0.25. */
  fade?: number
}

/** What a player moves for one of a model's parts. */
export interface AnimationTarget {
  /** The part's geometry, or a copy of it. */
  geometry: Geometry
  /** For a rigid part, a node whose transform the player may set in place of moving the vertices. Default: none. */
  node?: SceneNode | null
}

/** Poses one copy of a model. Times are seconds on the caller's clock. */
export interface AnimationPlayer {
  /** Whether a clip that plays once has reached its end. */
  readonly ended: boolean
  /** Whether a fade, or a clip that plays once, is under way. */
  readonly busy: boolean
  /** Plays a clip from `time` on. A loop is always in step with the clock; the same options again change nothing. */
  play(options: PlayOptions, time?: number): void
  /** Takes a fade, and a clip that plays once, to their ends. */
  finish(): void
  /** Poses the targets as they are at `time`. */
  seek(time: number): void
}

/** The bones, morph targets and clips of a model. */
export interface Rig {
  /** Whether the part at this index moves, and only as a whole. */
  isRigid(part: number): boolean
  /** `targets` holds one for each part, in their order. */
  createPlayer(targets: readonly AnimationTarget[]): AnimationPlayer
}
