import { listen } from '../events/listen.ts'
import type { Viewport } from '../viewport.ts'

/** Where an event is in a box, in the scene's CSS pixels from the top left, whatever the padding or CSS scale. */
export function locatePointer(
  { element, size }: Viewport,
  event: { clientX: number; clientY: number },
): [number, number] {
  const box = element?.lastElementChild?.getBoundingClientRect()
  const along = (offset: number, laidOut: number, shown?: number) => (shown ? (offset * laidOut) / shown : offset)
  return [
    along(event.clientX - (box?.left ?? 0), size.width, box?.width),
    along(event.clientY - (box?.top ?? 0), size.height, box?.height),
  ]
}

/** Keeps `viewport.pointer` up to date. It listens to the document, so that content laid over the box hides nothing. */
export function followPointer(viewport: Viewport, element: HTMLElement, isVisible: () => boolean): () => void {
  const types = 'pointermove pointerdown pointerup pointercancel pointerout'
  return listen<PointerEvent>(element.ownerDocument, types, (event) => {
    const { type } = event
    const { pointer, size } = viewport
    if (!event.isPrimary || (type === 'pointerout' && event.relatedTarget)) return
    if (!pointer.inside && !pointer.pressed && !isVisible()) return
    // These two carry no useful position: the pointer has left the window, or a finger has lifted or begun to scroll.
    if (type === 'pointerout' || type === 'pointercancel') {
      const pressed = pointer.pressed && type === 'pointerout' && event.buttons > 0
      return viewport.movePointer(pointer.x + size.width / 2, size.height / 2 - pointer.y, false, pressed)
    }
    const [x, y] = locatePointer(viewport, event)
    const inside = viewport.contains(x, y)
    viewport.movePointer(x, y, inside, type === 'pointerdown' ? inside : pointer.pressed && event.buttons > 0)
  })
}
