import { listen } from '../../events/listen.ts'
import { contentSize, giveNaturalSize } from './content-size.ts'
import { matchMediaAt, windowOf } from './window-of.ts'

export interface ElementWatcher {
  /** The content box in CSS pixels as laid out, so before any CSS transform. */
  onResize(width: number, height: number): void
  onScreen(onScreen: boolean): void
  /** The pixel ratio has changed, or the tab has been hidden or shown. */
  onDisplayChange(): void
  /** Printing has begun, has laid the page out for the paper, or has ended. No animation frame comes in between. */
  onPrint(printing: boolean): void
}

/** Reports an element's size and whether it is on screen, at once and then on every change. Returns what stops it. */
export function watchElement(element: HTMLElement, watcher: ElementWatcher): () => void {
  const page = windowOf(element)

  let laidOut = false
  let request = 0

  function fit() {
    if (!element.getClientRects().length) return
    giveNaturalSize(element, !laidOut)
    laidOut = true
  }

  function measure() {
    const [width, height] = contentSize(element)
    // To resize the element while observers are being told of its size would raise a "ResizeObserver loop" error.
    if (!laidOut || !height) request ||= page.requestAnimationFrame(() => ((request = 0), fit()))
    watcher.onResize(width, height)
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

  function print(printing: boolean) {
    fit()
    watcher.onResize(...contentSize(element))
    watcher.onPrint(printing)
  }
  const stopsOfPrint = [
    listen(page, 'beforeprint afterprint', ({ type }) => print(type === 'beforeprint')),
    listen(matchMediaAt(element, 'print'), 'change', ({ matches }: MediaQueryListEvent) => print(matches)),
  ]

  const sizes = page.ResizeObserver && new page.ResizeObserver(measure)
  const crossings =
    page.IntersectionObserver &&
    new page.IntersectionObserver((entries) => watcher.onScreen(entries[entries.length - 1].isIntersecting))
  sizes?.observe(element)
  crossings?.observe(element)

  fit()
  // The observers first report after the next paint, which should already show the scene.
  const { top, right, bottom, left } = element.getBoundingClientRect()
  watcher.onScreen(!crossings || (bottom >= 0 && right >= 0 && top <= page.innerHeight && left <= page.innerWidth))
  watcher.onResize(...contentSize(element))

  return () => {
    stopRatio()
    stopTab()
    for (const stop of stopsOfPrint) stop()
    if (request) page.cancelAnimationFrame(request)
    sizes?.disconnect()
    crossings?.disconnect()
  }
}
