import { listen } from '../../events/listen.ts'
import { windowOf } from './window-of.ts'

/**
 * Calls back once an element has been moved to another document, such as a pop-up's or a frame's. Returns what stops it.
 * No event says so. But a move matters only if it changes the size, or what can be seen, or once the pointer comes.
 */
export function watchDocument(element: HTMLElement, onMove: () => void): () => void {
  const { ownerDocument } = element
  const { ResizeObserver, IntersectionObserver } = windowOf(element)
  const check = () => element.ownerDocument !== ownerDocument && onMove()
  const observers = [ResizeObserver, IntersectionObserver].filter(Boolean).map((Observer) => new Observer(check))
  for (const observer of observers) observer.observe(element)
  const stops = [listen(element, 'pointerenter', check), listen(ownerDocument, 'visibilitychange', check)]
  return () => {
    for (const observer of observers) observer.disconnect()
    for (const stop of stops) stop()
  }
}
