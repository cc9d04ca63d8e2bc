import { listen } from '../../events/listen.ts'
import { rootsOf } from '../dom/ancestors.ts'
import { windowOf } from '../dom/window-of.ts'
import type { PageViewport } from '../page-viewport.ts'
import { locatePointer } from './locate-pointer.ts'

/**
 * Keeps `viewport.pointer` up to date. It listens to the document, so that content laid over the viewport hides nothing.
 * Returns the function that stops it.
 */
export function followPointer(viewport: PageViewport, element: HTMLElement): () => void {
  const { pointer, shifted } = viewport
  const locate = (event: MouseEvent) => locatePointer(viewport, event)
  const matters = () => pointer.inside || pointer.pressed || viewport.isVisible()
  let last: PointerEvent | null = null

  function hear(event: PointerEvent) {
    const { type } = event
    if (!event.isPrimary || (type === 'pointerout' && event.relatedTarget)) return
    // These two carry no useful position: the pointer has left the window, or a finger has lifted or begun to scroll.
    last = type === 'pointerout' || type === 'pointercancel' ? null : event
    if (!matters()) return
    const { width, height } = viewport.size
    const [x, y] = last ? locate(last) : [pointer.x + width / 2, height / 2 - pointer.y]
    const inside = last !== null && viewport.contains(x, y)
    const held = pointer.pressed && event.buttons > 0 && type !== 'pointercancel'
    viewport.movePointer(x, y, inside, type === 'pointerdown' ? inside : held)
  }

  function relocate() {
    if (!last || !matters()) return
    const [x, y] = locate(last)
    const { width, height } = viewport.size
    const inside = viewport.contains(x, y)
    if (x - width / 2 === pointer.x && height / 2 - y === pointer.y && inside === pointer.inside) return
    viewport.movePointer(x, y, inside, pointer.pressed)
  }

  const stops = [
    listen(element.ownerDocument, 'pointermove pointerdown pointerup pointercancel pointerout', hear),
    ...rootsOf(element).map((root) => listen(root, 'scroll', () => shifted.emit())),
    listen(windowOf(element), 'resize', () => shifted.emit()),
    shifted.subscribe(relocate),
  ]
  return () => stops.forEach((stop) => stop())
}
