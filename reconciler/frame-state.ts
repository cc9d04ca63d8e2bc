import type { CameraView } from '../src/pipeline/camera-view.ts'
import type { CameraNode } from '../src/scene/camera-node.ts'
import type { Scene } from '../src/scene/scene.ts'

/** CSS pixels. */
export interface Size {
  readonly width: number
  readonly height: number
}

export interface Pointer {
  /** CSS pixels to the right of the centre. */
  x: number
  /** CSS pixels above the centre. */
  y: number
  /** Whether it is within the canvas, even with page content in between. */
  inside: boolean
  /** Whether a button, pen or finger that went down within the canvas is still down. */
  pressed: boolean
}

export type Clock = 'running' | 'stopped' | 'fixed'

/** What `useFrame` and `useScene` give. It is kept up to date, so it may be read at any later time. */
export interface FrameState {
  /** Seconds on the scene's clock, which stands still while no frames are drawn. */
  readonly time: number
  /** `fixed` under the `time` prop and on a server, `stopped` while paused or under reduced motion, and else `running`. */
  readonly clock: Clock
  /** A new object whenever the size changes. */
  readonly size: Size
  /** The mouse, or the first pen or finger. */
  readonly pointer: Readonly<Pointer>
  /** The camera in use: the scene's own, or the default one. */
  readonly camera: CameraNode
  /** The root node. */
  readonly scene: Scene
  /** Converts between the world and the screen, for the camera as it is at that moment. */
  readonly view: CameraView
  /** The `<Canvas>` div, or `null` where there is no page. */
  readonly element: HTMLElement | null
  /** Whether the clock is stopped because the user prefers less motion. */
  readonly reducedMotion: boolean
  /** Asks for a frame. Call it after writing into a list, such as `position[0] = 1`, outside `useFrame`. */
  invalidate(): void
}

/** `delta` is the seconds by which `state.time` has moved since the last frame. */
export type FrameCallback = (state: FrameState, delta: number) => void
