import { listen } from '../../events/listen.ts'
import { slopOf } from '../../events/slop.ts'

const ACTIVE = { capture: true, passive: false }

/**
 * Keeps a press that the scene follows from a link, a label or a draggable element around the viewport. The browser starts
 * no drag of its own, and once the pointer has strayed, the release activates nothing. It ends by itself.
 */
export function claimDrag(element: HTMLElement, press: PointerEvent): void {
  // These events go to the link, or to what the press and the release have in common, and so pass the viewport by.
  const page = element.ownerDocument
  let strayed = false

  function move({ pointerId, clientX, clientY }: PointerEvent) {
    if (pointerId !== press.pointerId) return
    strayed ||= Math.hypot(clientX - press.clientX, clientY - press.clientY) > slopOf(press)
  }

  function release({ pointerId }: PointerEvent) {
    // The click is still to come.
    if (pointerId === press.pointerId) setTimeout(end)
  }

  const end = () => stops.forEach((stop) => stop())
  const stops = [
    listen(page, 'dragstart', (event) => event.preventDefault(), ACTIVE),
    listen(page, 'click auxclick', (event) => strayed && event.preventDefault(), ACTIVE),
    listen(page, 'pointermove', move),
    listen(page, 'pointerup pointercancel', release),
    // The release may have been lost, as happens behind a context menu.
    listen(page, 'pointerdown', (event: PointerEvent) => event.isPrimary && end()),
  ]
}
