import { listen } from '../events/listen.ts'
import { NATURAL_SIZE } from '../viewport.ts'
import { matchMediaAt, windowOf } from './window-of.ts'

export interface BoxWatcher {
  /** The content box in CSS pixels as laid out, so before any CSS transform. */
  onResize(width: number, height: number): void
  onScreen(onScreen: boolean): void
  /** The pixel ratio has changed, or the tab has been hidden or shown. */
  onDisplayChange(): void
}

/** Reports a box's size and whether it is on screen, at once and then on every change. Returns what stops it. */
export function watchBox(element: HTMLElement, watcher: BoxWatcher): () => void {
  const page = windowOf(element)

  let laidOut = false

  function measure() {
    // A natural size is only for a parent that gives none, since it would keep a flexible one from shrinking below it.
    if (!laidOut && (laidOut = element.getClientRects().length > 0)) {
      const [width, height] = contentSize(element)
      if (width === 0) element.style.containIntrinsicWidth = `${NATURAL_SIZE.width}px`
      if (height === 0) element.style.containIntrinsicHeight = `${NATURAL_SIZE.height}px`
    }
    watcher.onResize(...contentSize(element))
  }

  // A media query can only tell when the ratio stops being what it is now.
  const watchRatio = (): (() => void) =>
    listen(matchMediaAt(element, `(resolution: ${page.devicePixelRatio}dppx)`), 'change', () => {
      stopRatio()
      stopRatio = watchRatio()
      watcher.onDisplayChange()
    })
  let stopRatio = watchRatio()
  const stopTab = listen(element.ownerDocument, 'visibilitychange', watcher.onDisplayChange)

  const sizes = page.ResizeObserver && new page.ResizeObserver(measure)
  const crossings =
    page.IntersectionObserver &&
    new page.IntersectionObserver((entries) => watcher.onScreen(entries[entries.length - 1].isIntersecting))
  sizes?.observe(element)
  crossings?.observe(element)

  // The observers first report after the next paint, which should already show the scene.
  const { top, right, bottom, left } = element.getBoundingClientRect()
  watcher.onScreen(!crossings || (bottom >= 0 && right >= 0 && top <= page.innerHeight && left <= page.innerWidth))
  measure()

  return () => {
    stopRatio()
    stopTab()
    sizes?.disconnect()
    crossings?.disconnect()
  }
}

function contentSize(element: HTMLElement): [width: number, height: number] {
  const style = windowOf(element).getComputedStyle(element)
  const within = (size: number, a: string, b: string) => Math.max(0, size - (parseFloat(a) + parseFloat(b) || 0))
  return [
    within(element.clientWidth, style.paddingLeft, style.paddingRight),
    within(element.clientHeight, style.paddingTop, style.paddingBottom),
  ]
}
