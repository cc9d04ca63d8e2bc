import { claimTouchAction, type TouchAction } from './touch-action.ts'
import { wheelZoom } from './wheel-zoom.ts'

/** One step of a drag. */
export interface Drag {
  /** CSS pixels to the right since the last step. With several fingers, of their centre. */
  dx: number
  /** CSS pixels down. */
  dy: number
  /** How many fingers are down; 1 for a mouse or a pen. */
  pointers: number
  /** The DOM's event, for its `buttons` and modifier keys. During inertia, the drag's last. */
  event: PointerEvent
}

/** Times are in seconds. */
interface Listener {
  touchAction: TouchAction
  onStart(time: number): void
  onDrag?(drag: Drag, time: number): void
  onZoom?(factor: number): void
  /** The last pointer has been lifted, not cancelled. */
  onRelease(time: number): void
}

/** CSS pixels that a finger moves before its direction is trusted. */
const SLOP = 4

/** Reports drags, pinches and the wheel on an element. Returns the function that stops it. */
export function listenForGestures(element: HTMLElement, listener: Listener): () => void {
  const { touchAction, onStart, onDrag, onZoom, onRelease } = listener
  const pointers = new Map<number, PointerEvent>()
  const page = element.ownerDocument
  /** Set while a finger may yet turn out to be scrolling the page. */
  let undecided = false

  function down(event: PointerEvent) {
    // A node that has captured the pointer, or whose handler has prevented the default, keeps it to itself.
    if (event.defaultPrevented) return
    if (event.isPrimary) pointers.clear()
    pointers.set(event.pointerId, event)
    undecided = pointers.size === 1 && event.pointerType === 'touch' && touchAction !== 'none'
    onStart(event.timeStamp / 1000)
  }

  function move(event: PointerEvent) {
    const last = pointers.get(event.pointerId)
    if (!last) return
    // The release was lost, as happens behind a context menu.
    if (event.isTrusted && !event.buttons) return up(event)
    const dx = event.clientX - last.clientX
    const dy = event.clientY - last.clientY
    if (undecided && Math.abs(dx) < Math.max(SLOP, Math.abs(dy))) return
    undecided = false
    const before = spread(pointers)
    pointers.set(event.pointerId, event)
    const after = spread(pointers)
    // A CSS transform above the element stretches client coordinates.
    const box = element.getBoundingClientRect()
    const scaleX = (box.width / element.offsetWidth || 1) * pointers.size
    const scaleY = (box.height / element.offsetHeight || 1) * pointers.size
    if (dx || dy) onDrag?.({ dx: dx / scaleX, dy: dy / scaleY, pointers: pointers.size, event }, event.timeStamp / 1000)
    if (before && after) onZoom?.(after / before)
  }

  function up(event: PointerEvent) {
    if (!pointers.delete(event.pointerId)) return
    if (!pointers.size && event.type === 'pointerup') onRelease(event.timeStamp / 1000)
  }

  function wheel(event: WheelEvent) {
    // A sideways scroll is the page's.
    if (event.defaultPrevented || Math.abs(event.deltaY) <= Math.abs(event.deltaX)) return
    event.preventDefault()
    onZoom?.(wheelZoom(event))
  }

  /** A drag over text art would select it. */
  function keepUnselected(event: Event) {
    if (pointers.size && onDrag) event.preventDefault()
  }

  const undo = [claimTouchAction(element, touchAction)]
  function on<Heard extends Event>(target: EventTarget, type: string, hear: (event: Heard) => void) {
    // On the document, capturing hears a release that something on its way would stop.
    const options = { capture: target === page, passive: false }
    target.addEventListener(type, hear as EventListener, options)
    undo.push(() => target.removeEventListener(type, hear as EventListener, options))
  }
  on(element, 'pointerdown', down)
  on(element, 'selectstart', keepUnselected)
  on(element, 'dragstart', keepUnselected)
  if (onZoom) on(element, 'wheel', wheel)
  on(page, 'pointermove', move)
  on(page, 'pointerup', up)
  on(page, 'pointercancel', up)
  return () => undo.forEach((stop) => stop())
}

/** The distance between the first two pointers, or 0. */
function spread(pointers: Map<number, PointerEvent>): number {
  const [a, b] = pointers.values()
  return b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0
}
