import { ancestorsOf } from '../../reconciler/page/dom/ancestors.ts'
import { windowOf } from '../../reconciler/page/dom/window-of.ts'
import { clamp } from '../../src/geometry/vector.ts'

/** For each range, how far the element's top is below the scroller's at 0 and at 1, given the heights of the two. */
export const RANGES = {
  cover: (height: number, port: number) => [port, -height],
  entry: (height: number, port: number) => [port, port - height],
  exit: (height: number) => [0, -height],
  contain: (height: number, port: number) => [Math.max(0, port - height), Math.min(0, port - height)],
}
export type ScrollRange = keyof typeof RANGES

/** From 0 to 1, or `undefined` for an element that is not laid out. */
export function scrollProgress(element: Element, range: ScrollRange): number | undefined {
  if (!element.getClientRects().length) return
  const { top, height } = element.getBoundingClientRect()
  const port = scrollPortOf(element)
  const [start, end] = RANGES[range](height, port.height)
  const travelled = start - (top - port.top)
  return start === end ? Number(travelled > 0) : clamp(travelled / (start - end), 0, 1)
}

/** What can be seen of the nearest ancestor that scrolls up and down, or else of the window. */
function scrollPortOf(element: Element): { top: number; height: number } {
  const page = windowOf(element)
  const { body, documentElement, scrollingElement } = element.ownerDocument
  const overflowOf = (box: Element) => page.getComputedStyle(box).overflowY
  for (const box of ancestorsOf(element).slice(1) as HTMLElement[]) {
    // The window takes over the overflow of the root element, or else that of the body.
    if (box === documentElement || (box === body && overflowOf(documentElement) === 'visible')) break
    // `overflow-x: hidden` alone makes `overflow-y` auto, in a box that has nothing to scroll.
    if (!(box.scrollHeight > box.clientHeight + 1) || !/auto|scroll/.test(overflowOf(box))) continue
    const { top, height } = box.getBoundingClientRect()
    const zoom = height / box.offsetHeight || 1
    return { top: top + box.clientTop * zoom, height: box.clientHeight * zoom }
  }
  return { top: 0, height: scrollingElement?.clientHeight || page.innerHeight }
}
