import { listen } from '../../events/listen.ts'
import { ancestorsOf } from './ancestors.ts'
import { windowOf } from './window-of.ts'

/**
 * Calls back once an element has been moved to another document, such as a pop-up's or a frame's. Returns what stops it.
 * No event says so. Mostly an ancestor loses a child; what was detached before gains a size, or at last meets the pointer.
 */
export function watchDocument(element: HTMLElement, onMove: () => void): () => void {
  const { ownerDocument } = element
  const { MutationObserver, ResizeObserver } = windowOf(element)
  const removals = new MutationObserver(check)
  const sizes = ResizeObserver && new ResizeObserver(check)

  function check() {
    if (element.ownerDocument !== ownerDocument) return onMove()
    removals.disconnect()
    for (const node of ancestorsOf(element).slice(1)) removals.observe(node, { childList: true })
  }

  check()
  sizes?.observe(element)
  const stopListening = listen(element, 'pointerenter', check)
  return () => {
    removals.disconnect()
    sizes?.disconnect()
    stopListening()
  }
}
