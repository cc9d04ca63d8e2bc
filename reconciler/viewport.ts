import type { RenderOptions } from '../src/backends/renderer.ts'
import { Frame } from '../src/pipeline/frame.ts'
import { Scene } from '../src/scene/scene.ts'
import { Signal } from '../src/scene/signal.ts'
import type { Pointer, Size } from './frame-state.ts'

/** The size of a viewport that is given none, as for a `<canvas>`. */
export const NATURAL_SIZE: Size = { width: 300, height: 150 }

export const hasArea = ({ width, height }: Size): boolean => width * height > 0

/** One rectangle that shows a scene. It needs no DOM: a page, a terminal and a test each draw it their own way. */
export class Viewport {
  readonly scene: Scene
  /** The scene as last drawn here: for `pick`, and for the view's conversions. */
  readonly frame = new Frame()
  /** How to draw. Written in place, so that a frame allocates nothing; change the size through `resize`. */
  readonly options: RenderOptions = { width: 0, height: 0 }
  readonly pointer: Pointer = { x: 0, y: 0, inside: false, pressed: false }
  readonly pointerMoved = new Signal()
  readonly resized = new Signal()
  /** Emitted when its div may have moved on the screen. */
  readonly shifted = new Signal()
  /** Emitted once `frame` has been brought up to date with the scene. */
  readonly updated = new Signal()
  size: Size = { width: 0, height: 0 }
  /** Its div, in a page. */
  element: HTMLElement | null = null

  constructor(scene = new Scene()) {
    this.scene = scene
  }

  resize(width: number, height: number): void {
    if (width === this.size.width && height === this.size.height) return
    Object.assign(this.options, (this.size = { width, height }))
    this.look()
    this.resized.emit()
  }

  /** `x` and `y` are CSS pixels from the top left. */
  contains(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.size.width && y < this.size.height
  }

  /** `x` and `y` are CSS pixels from the top left. */
  movePointer(x: number, y: number, inside: boolean, pressed: boolean): void {
    const { pointer, size } = this
    pointer.x = x - size.width / 2
    pointer.y = size.height / 2 - y
    pointer.inside = inside
    pointer.pressed = pressed
    this.pointerMoved.emit()
  }

  /** Settles the camera ahead of the next frame, so that effects and frame callbacks see the right view. */
  look(): void {
    try {
      this.frame.update(this.scene, this.options)
    } catch {
      // The scene may be half built. Whatever is still wrong at the next frame is reported then.
    }
  }

  /** Brings `frame` up to date with the scene at `time`, through `draw` if that is given. */
  update(time: number, draw?: () => void): void {
    this.options.time = time
    if (draw) draw()
    else this.frame.update(this.scene, this.options)
    this.updated.emit()
  }
}
