import type { Frame } from '../../src/pipeline/frame.ts'
import { pick, type Hit } from '../../src/pipeline/pick.ts'
import type { SceneNode } from '../../src/scene/scene-node.ts'
import type { Scene } from '../../src/scene/scene.ts'
import type { Viewport } from '../viewport.ts'
import { HANDLER_OF, type HandlerName, type Handlers } from './handlers.ts'
import { slopOf } from './slop.ts'
import type { EventProps, InputDetails, InputType, MissedEvent, SceneEvent } from './types.ts'

type Path = Map<SceneNode, Hit>

/** What is known of one mouse, pen or finger. */
interface Pointer {
  event: MissedEvent
  hovered: Path
  /** The node that has captured the pointer, and the hit at which it did. */
  capture?: [SceneNode, Hit]
}

const DETAILS: InputDetails = {
  pointerId: 1,
  pointerType: 'mouse',
  button: 0,
  buttons: 0,
  altKey: false,
  ctrlKey: false,
  metaKey: false,
  shiftKey: false,
  deltaX: 0,
  deltaY: 0,
}

/** Turns pointer input into calls of the nodes' handlers. It knows no DOM. */
export class Dispatcher {
  /** Called after each hover test, with the `cursor` of the node under the pointer or an empty string. */
  onCursor?: (cursor: string) => void
  /** The viewport's own `onPointerMissed`. */
  onMissed: EventProps['onPointerMissed']

  private readonly scene: Scene
  private readonly handlers: Handlers
  /** The frame on show, which events are picked from. */
  private readonly frame: Frame
  private readonly pointers = new Map<number, Pointer>()
  private press: { x: number; y: number; slop: number; path: Path; dragged?: boolean } | undefined

  constructor({ scene, frame }: Viewport, handlers: Handlers) {
    this.scene = scene
    this.handlers = handlers
    this.frame = frame
  }

  /** `x` and `y` are CSS pixels from the top left. Returns whether a node holds the pointer afterwards. */
  dispatch(
    type: InputType | 'pointerenter',
    x: number,
    y: number,
    details: Partial<InputDetails> & Pick<Event, 'preventDefault'>,
    nativeEvent: MouseEvent | null = null,
  ): boolean {
    const event = { ...DETAILS, x, y, nativeEvent, preventDefault: () => details.preventDefault() }
    for (const key in DETAILS) Object.assign(event, { [key]: details[key as never] ?? event[key as never] })
    const pointer: Pointer = this.pointers.get(event.pointerId) ?? { event, hovered: new Map() }
    const isGone = type === 'pointerleave' || type === 'pointercancel'
    const { press } = this
    pointer.event = event
    const path = this.pathOf(pointer)

    if (type === 'pointerdown') this.press = { x, y, slop: slopOf(event), path }
    else if (type === 'pointermove' && !event.buttons) this.press = undefined
    else if (press && Math.hypot(x - press.x, y - press.y) > press.slop) press.dragged = true

    if (type === 'wheel') this.bubble('onWheel', path, pointer)
    else if (type === 'pointerenter') {
      this.pointers.set(event.pointerId, pointer)
      this.hover(pointer, path)
    } else if (!type.startsWith('pointer')) this.click(type, path, pointer)
    else {
      this.pointers.set(event.pointerId, pointer)
      if (!isGone) this.hover(pointer, path)
      // A cancelled pointer has no position, so its last hover stands in.
      if (type !== 'pointerleave') this.bubble(HANDLER_OF[type], isGone ? pointer.hovered : path, pointer)
      if (type === 'pointerup' && pointer.capture) {
        pointer.capture = undefined
        this.hover(pointer, this.pathOf(pointer))
      }
      if (isGone && !(type === 'pointerleave' && pointer.capture)) {
        this.pointers.delete(event.pointerId)
        this.hover(pointer, new Map())
      }
    }
    return pointer.capture !== undefined
  }

  /** Call after each frame: the scene may have moved under a still pointer. */
  refresh(): void {
    if (!this.handlers.used.size) return
    for (const pointer of this.pointers.values()) this.hover(pointer, this.pathOf(pointer))
  }

  /** Call when the viewport has moved under still pointers. `locate` finds a DOM event's place in it. */
  relocate(locate: (event: MouseEvent) => [x: number, y: number]): void {
    for (const { event } of this.pointers.values())
      if (event.nativeEvent) [event.x, event.y] = locate(event.nativeEvent)
    this.refresh()
  }

  /** The nodes that hear the pointer, each with its hit: the nearest mesh, the groups above it, then the next mesh. */
  private pathOf(pointer: Pointer): Path {
    const { frame, scene, handlers } = this
    const { x, y } = pointer.event
    const path: Path = new Map()
    const climb = (from: SceneNode, hit: Hit) => {
      for (let node = from; node.parent && !path.has(node); node = node.parent) path.set(node, hit)
    }
    if (!handlers.used.size) return path
    if (pointer.capture && scene.contains(pointer.capture[0])) {
      const [node, hit] = pointer.capture
      climb(node, { ...hit, point: frame.view.screenToWorld(x, y, hit.distance) })
    } else {
      pointer.capture = undefined
      if (x < 0 || y < 0 || x > frame.width || y > frame.height) return path
      for (const hit of pick(frame, x, y, (node) => handlers.hears(node) && scene.contains(node))) climb(hit.node, hit)
    }
    return path
  }

  private bubble(name: HandlerName, path: Iterable<[SceneNode, Hit]>, pointer: Pointer): void {
    let stopped = false
    for (const [node, hit] of path) {
      const event: SceneEvent = {
        ...pointer.event,
        ...hit,
        currentTarget: node,
        stopPropagation: () => void (stopped = true),
        setPointerCapture: () => void (pointer.capture = pointer.event.buttons ? [node, hit] : undefined),
        releasePointerCapture: () => void (pointer.capture = undefined),
      }
      this.call(this.handlers.of(node)[name], event)
      // As in the DOM, every node gets its own enter and leave.
      if (stopped && name !== 'onPointerEnter' && name !== 'onPointerLeave') return
    }
  }

  /** A frame follows, as the handler may have written to a node. */
  private call<Event>(handler: ((event: Event) => void) | undefined, event: Event): void {
    handler?.(event)
    if (handler) this.scene.changes.emit()
  }

  private click(type: InputType, path: Path, pointer: Pointer): void {
    const { press } = this
    const miss = (node: SceneNode) => {
      if (!path.has(node)) this.call(this.handlers.of(node).onPointerMissed, pointer.event)
      for (const child of [...node.children]) if (!child.suspended) miss(child)
    }
    if (press?.dragged) return
    if (type === 'click' && !path.size) this.call(this.onMissed, pointer.event)
    if (type === 'click' && this.handlers.used.has('onPointerMissed')) miss(this.scene)
    const pressed = [...path].filter(([node]) => press?.path.has(node) ?? true)
    this.bubble(HANDLER_OF[type], pressed, pointer)
  }

  /** Only the nearest mesh and the groups above it are hovered. */
  private hover(pointer: Pointer, path: Path): void {
    const [nearest] = path.values()
    const before = pointer.hovered
    const now = [...path].filter(([, hit]) => hit === nearest)
    pointer.hovered = new Map(now)
    const left = [...before].filter(([node]) => !pointer.hovered.has(node) && this.scene.contains(node))
    const entered = now.filter(([node]) => !before.has(node))
    this.bubble('onPointerLeave', left, pointer)
    this.bubble('onPointerEnter', entered.reverse(), pointer)
    this.onCursor?.(now.map(([node]) => this.handlers.of(node).cursor).find(Boolean) ?? '')
  }
}
