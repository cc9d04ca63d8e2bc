import { listen } from '../../reconciler/events/listen.ts'
import { standInFor } from '../../reconciler/events/stand-in.ts'
import { claimDrag } from '../../reconciler/page/input/claim-drag.ts'
import { locatePointer } from '../../reconciler/page/input/locate-pointer.ts'
import { isOverlayInput } from '../../reconciler/page/overlays.ts'
import type { Viewport } from '../../reconciler/viewport.ts'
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
const ACTIVE = { passive: false }

/** Reports drags, pinches and the wheel in a viewport. Returns the function that stops it. */
export function listenForGestures(viewport: Viewport, listener: Listener): () => void {
  const { touchAction, onStart, onDrag, onZoom, onRelease } = listener
  const pointers = new Map<number, PointerEvent>()
  const { element } = viewport
  const target = element ?? standInFor(viewport)
  /** Set while a finger may yet turn out to be scrolling the page. */
  let undecided = false
  let stopFollowing = () => {}

  function down(event: PointerEvent) {
    // A node that has captured the pointer, or whose handler has prevented the default, keeps it to itself.
    if (event.defaultPrevented || isOverlayInput(event)) return
    if (event.isPrimary) pointers.clear()
    pointers.set(event.pointerId, event)
    undecided = pointers.size === 1 && event.pointerType === 'touch' && touchAction !== 'none'
    if (element && onDrag) claimDrag(element, event)
    follow()
    onStart(event.timeStamp / 1000)
  }

  /** The document is looked up at each press, as the viewport may have been moved to another. */
  function follow() {
    const page = element?.ownerDocument ?? target
    stopFollowing()
    // Capturing hears a release that something on its way would stop.
    const stopMoves = listen(page, 'pointermove', move, { ...ACTIVE, capture: true })
    const stopReleases = listen(page, 'pointerup pointercancel', up)
    stopFollowing = () => (stopMoves(), stopReleases())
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
    const [x, y] = locatePointer(viewport, event)
    const [lastX, lastY] = locatePointer(viewport, last)
    const { size } = pointers
    if (dx || dy)
      onDrag?.({ dx: (x - lastX) / size, dy: (y - lastY) / size, pointers: size, event }, event.timeStamp / 1000)
    if (before && after) onZoom?.(after / before)
  }

  function up(event: PointerEvent) {
    if (!pointers.delete(event.pointerId)) return
    if (!pointers.size && event.type === 'pointerup') onRelease(event.timeStamp / 1000)
  }

  function wheel(event: WheelEvent) {
    // A sideways scroll is the page's.
    if (event.defaultPrevented || isOverlayInput(event) || Math.abs(event.deltaY) <= Math.abs(event.deltaX)) return
    event.preventDefault()
    onZoom?.(wheelZoom(event))
  }

  /** A drag over text art would select it. */
  function keepUnselected(event: Event) {
    if (pointers.size && onDrag) event.preventDefault()
  }

  const stops = [
    element && claimTouchAction(element, touchAction),
    listen(target, 'pointerdown', down, ACTIVE),
    listen(target, 'selectstart', keepUnselected, ACTIVE),
    onZoom && listen(target, 'wheel', wheel, ACTIVE),
    () => stopFollowing(),
  ]
  return () => stops.forEach((stop) => stop?.())
}

/** The distance between the first two pointers, or 0. */
function spread(pointers: Map<number, PointerEvent>): number {
  const [a, b] = pointers.values()
  return b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0
}
