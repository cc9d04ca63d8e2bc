import type { ReactNode } from 'react'
import { callback, nonNegative, positive } from '../../src/errors/checks.ts'
import { describeValue, LambentError } from '../../src/errors/lambent-error.ts'
import type { MeshNode } from '../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { Scene } from '../../src/scene/scene.ts'
import { Dispatcher } from '../events/dispatcher.ts'
import type { EventProps, InputDetails, InputType } from '../events/types.ts'
import { exportSVG } from '../export/export-svg.ts'
import { exportText, type TextExportOptions } from '../export/export-text.ts'
import type { ExportOptions } from '../export/plan-export.ts'
import type { FrameState } from '../frame-state.ts'
import type { SceneRoot } from '../scene-root.ts'
import { settle } from '../settle.ts'
import { StillRoot, type StillOptions } from '../server/still-root.ts'
import { simulateKey, simulatePointer, type KeyDetails } from './simulate.ts'

export interface MountOptions extends Omit<StillOptions, 'width' | 'height'>, Pick<EventProps, 'onPointerMissed'> {
  /** CSS pixels. Default: 640. */
  width?: number
  /** CSS pixels. Default: 480. */
  height?: number
}

type Point = readonly [x: number, y: number]

/** A node, its name, or `[x, y]` in CSS pixels from the top left. A node stands for the middle of its bounds. */
export type PointerTarget = SceneNode | string | Point

/** Seconds that a drag seems to rest before its release, which is what keeps it from being a throw. */
const HELD_STILL = 1

/** Mounts what would go inside `<Canvas>`, with no browser, and makes its first frame. */
export function mount(element: ReactNode, options: MountOptions = {}): MountedScene {
  return new MountedScene(element, options)
}

/** A scene under test. Every method commits the state updates that it causes before it returns, and throws their errors. */
export class MountedScene {
  /** The root node. */
  readonly scene: Scene
  /** What `useFrame` gets. */
  readonly state: FrameState
  /** The CSS cursor of the node under the pointer, or an empty string. */
  cursor = ''
  private readonly root: SceneRoot
  private readonly dispatcher: Dispatcher
  private readonly material: MountOptions['material']

  constructor(element: ReactNode, { width = 640, height = 480, onPointerMissed, ...options }: MountOptions) {
    if (onPointerMissed) callback('Canvas', 'onPointerMissed', onPointerMissed)
    const root = (this.root = new StillRoot(element, { ...options, width, height }))
    const dispatcher = (this.dispatcher = new Dispatcher(root.viewport, root.handlers))
    this.scene = root.scene
    this.state = root.state
    this.material = options.material
    dispatcher.onMissed = onPointerMissed || undefined
    dispatcher.onCursor = (cursor) => (this.cursor = cursor)
    root.viewport.updated.subscribe(() => dispatcher.refresh())
    try {
      root.pose()
      this.act(() => {})
    } catch (error) {
      root.unmount()
      throw error
    }
  }

  /** The first node with this name. Throws if there is none; `scene.find` does not. */
  find<Node extends SceneNode = MeshNode>(name: string): Node {
    const node = this.scene.find(name)
    if (node) return node as Node
    const names = describeValue(namesBelow(this.scene))
    throw new LambentError(`no node is named ${describeValue(name)}. The names in the scene are ${names}.`)
  }

  /** Renders other JSX, keeping the state of whatever stays. */
  update(element: ReactNode): void {
    this.act(() => this.root.render(element, { material: this.material }))
  }

  /** Runs `work`, such as a change to a store, and brings the scene up to date. The clock stays where it is. */
  act(work: () => void): void {
    const { root } = this
    root.flush(work)
    if (!root.suspended) root.flush(() => root.viewport.update(root.time))
  }

  /** Moves the clock on, in equal frames at about `fps` a second. */
  advance(seconds: number, { fps = 60 }: { fps?: number } = {}): void {
    const { root } = this
    const start = root.time
    const frames = Math.max(1, Math.round(nonNegative('advance', 'seconds', seconds) * positive('advance', 'fps', fps)))
    for (let frame = 1; frame <= frames; frame++) {
      this.act(() => root.step(seconds / frames, start + (seconds * frame) / frames, 'running'))
    }
  }

  /** Gives the scene another size, in CSS pixels. */
  resize(width: number, height: number): void {
    this.act(() => this.root.viewport.resize(width, height))
  }

  /** Sends one event, by its DOM name, to whatever is drawn at the target, and then to the controls. */
  fire(type: InputType, target: PointerTarget, details?: Partial<InputDetails>): void {
    this.send(type, this.locate(target), details)
  }

  /** Moves to the target, presses, releases and clicks, as a mouse does. */
  click(target: PointerTarget, details?: Partial<InputDetails>): void {
    const point = this.locate(target)
    for (const type of ['pointermove', 'pointerdown', 'pointerup', 'click'] as const) this.send(type, point, details)
  }

  /** Presses at one target, moves to the other and lets go there, with no throw. The clock stays where it is. */
  drag(from: PointerTarget, to: PointerTarget, details?: Partial<InputDetails>): void {
    const [start, end] = [this.locate(from), this.locate(to)]
    this.send('pointermove', start, details)
    this.send('pointerdown', start, details)
    this.send('pointermove', end, details)
    this.send('pointerup', end, details, this.root.time + HELD_STILL)
  }

  /** Holds a key down, by its `KeyboardEvent.code` or its character, as if the canvas had the focus. */
  keyDown(code: string, details?: Partial<KeyDetails>): void {
    this.act(() => simulateKey(this.root, 'keydown', code, details))
  }

  /** Lets go of a key. */
  keyUp(code: string, details?: Partial<KeyDetails>): void {
    this.act(() => simulateKey(this.root, 'keyup', code, details))
  }

  /** Resolves once no `<Suspense>` shows its fallback, after one more frame with the clock where it was. */
  async settle(): Promise<void> {
    await settle(this.root)
    this.advance(0)
  }

  /** The scene as it is now, as a standalone SVG document. */
  toSVG(options?: ExportOptions): string {
    this.root.flush()
    return exportSVG(this.root.viewport, this.root.time, options)
  }

  /** The scene as it is now, as plain text. */
  toText(options?: TextExportOptions): string {
    this.root.flush()
    return exportText(this.root.viewport, this.root.time, options)
  }

  /** Ends every effect and empties the scene. */
  unmount(): void {
    this.root.unmount()
  }

  private send(type: InputType, point: Point, details: Partial<InputDetails> = {}, time = this.root.time): void {
    this.act(() => simulatePointer(this.root.viewport, this.dispatcher, type, point, details, time))
  }

  private locate(target: PointerTarget): Point {
    // A test may have written to nodes since the last frame.
    this.act(() => {})
    const node = typeof target === 'string' ? this.find(target) : target
    if (!('worldBounds' in node)) return node
    const [x, y] = this.state.view.worldToScreen(node.worldBounds.center)
    return [x, y]
  }
}

const namesBelow = (node: SceneNode): string[] =>
  node.children.flatMap((child) => [...(child.name ? [child.name] : []), ...namesBelow(child)])
