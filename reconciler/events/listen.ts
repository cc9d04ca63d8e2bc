import { locatePointer } from '../page/follow-pointer.ts'
import { INPUT_TYPES, type Dispatcher } from './dispatcher.ts'
import type { InputType } from './types.ts'

/** Feeds an element's pointer events to a dispatcher, and shows its cursor. Returns the function that stops it. */
export function listen(element: HTMLElement, dispatcher: Dispatcher): () => void {
  const { style } = element
  let shownCursor = ''
  let ownCursor = ''

  function hear(event: MouseEvent) {
    const type = event.type as InputType
    // Capturing, the element also hears the pointer leave each shape inside it.
    if (type === 'pointerleave' && event.target !== element) return
    // A browser drops the click if the shape that was pressed is gone by the release, so no shape may be a target.
    // Text keeps its elements from frame to frame, and must stay selectable.
    const output = element.lastElementChild as HTMLElement | null
    if (output && output.tagName !== 'PRE' && dispatcher.handlers.used.size) output.style.pointerEvents = 'none'
    const [x, y] = locatePointer({ element, size: dispatcher.frame ?? { width: 0, height: 0 } }, event)
    if (!dispatcher.dispatch(type, x, y, event, event)) return
    // This tells controls to keep out of the drag. Only a real pointer can be captured.
    if (type === 'pointerdown') event.preventDefault()
    if (event.isTrusted && 'pointerId' in event) element.setPointerCapture(event.pointerId as number)
  }

  function showCursor(cursor: string) {
    if (cursor === shownCursor) return
    if (style.cursor !== shownCursor || !shownCursor) ownCursor = style.cursor
    style.cursor = (shownCursor = cursor) || ownCursor
  }

  function attach() {
    for (const type of INPUT_TYPES) {
      // A wheel listener that can cancel makes the page's scrolling wait, so there is none until it is needed.
      if (type === 'wheel' && !dispatcher.handlers.used.has('onWheel')) continue
      element.addEventListener(type, hear, { capture: true, passive: false })
    }
  }

  attach()
  const stopAttaching = dispatcher.handlers.grown.subscribe(attach)
  dispatcher.onCursor = showCursor
  return () => {
    stopAttaching()
    dispatcher.onCursor = undefined
    showCursor('')
    for (const type of INPUT_TYPES) element.removeEventListener(type, hear, true)
  }
}
