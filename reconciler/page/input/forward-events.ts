import { pin } from '../../../src/backends/shield.ts'
import { Dispatcher } from '../../events/dispatcher.ts'
import { HANDLER_OF, type Handlers } from '../../events/handlers.ts'
import { listen } from '../../events/listen.ts'
import type { InputType } from '../../events/types.ts'
import { isOverlayInput } from '../overlays.ts'
import type { PageViewport } from '../page-viewport.ts'
import { claimDrag } from './claim-drag.ts'
import { locatePointer } from './locate-pointer.ts'

/** Feeds a viewport's pointer events to the nodes' handlers, and shows its cursor. Returns the function that stops it. */
export function forwardEvents(viewport: PageViewport, element: HTMLElement, handlers: Handlers): () => void {
  const dispatcher = new Dispatcher(viewport, handlers)
  const { used, grown } = handlers
  const { style } = element
  let shownCursor = ''
  let ownCursor = ''

  function hear(event: MouseEvent) {
    const type = event.type as InputType | 'pointerenter'
    // Capturing, the element also hears the pointer enter and leave each shape inside it.
    if ((type === 'pointerenter' || type === 'pointerleave') && event.target !== element) return
    if (isOverlayInput(event)) return
    // A browser drops the click if the shape that was pressed is gone by the release, so no shape may be a target.
    // Text keeps its elements from frame to frame, and must stay selectable.
    const { output } = viewport
    if (output && output.tagName !== 'PRE' && used.size) pin(output, 'pointer-events', 'none')
    const [x, y] = locatePointer(viewport, event)
    dispatcher.onMissed = viewport.settings.onPointerMissed || undefined
    if (!dispatcher.dispatch(type, x, y, event, event)) return
    // This tells controls to keep out of the drag. Only a real pointer can be captured.
    if (type === 'pointerdown') {
      event.preventDefault()
      claimDrag(element, event as PointerEvent)
    }
    if (event.isTrusted && 'pointerId' in event) element.setPointerCapture(event.pointerId as number)
  }

  function showCursor(cursor: string) {
    if (cursor === shownCursor) return
    if (style.cursor !== shownCursor || !shownCursor) ownCursor = style.cursor
    style.cursor = (shownCursor = cursor) || ownCursor
  }

  function attach() {
    for (const type in HANDLER_OF) {
      // A wheel listener that can cancel makes the page's scrolling wait, so there is none until it is needed.
      if (type === 'wheel' && !used.has('onWheel')) continue
      element.addEventListener(type as InputType, hear, { capture: true, passive: false })
    }
  }

  attach()
  const stops = [
    // It is all that a viewport hears when it comes under a still mouse.
    listen(element, 'pointerenter', hear),
    grown.subscribe(attach),
    viewport.updated.subscribe(() => dispatcher.refresh()),
    viewport.shifted.subscribe(() => dispatcher.relocate((event) => locatePointer(viewport, event))),
  ]
  dispatcher.onCursor = showCursor
  return () => {
    for (const stop of stops) stop()
    showCursor('')
    for (const type in HANDLER_OF) element.removeEventListener(type as InputType, hear, true)
  }
}
