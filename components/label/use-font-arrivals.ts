import { useLayoutEffect, useState } from 'react'
import { contextFor, cssFont, type Font } from './font.ts'

const ONLY_GENERIC = /^(\s*(system-ui|sans-serif|serif|monospace|ui-\w[\w-]*)\s*(,|$))+$/

/**
 * Counts the times that a font has arrived and changed how the text looks. No one sign tells of them all: WebKit has no
 * `loadingdone`, and no browser announces a face that is added ready loaded. So hidden text in the page is watched too.
 */
export function useFontArrivals(font: Font, text: string): number {
  const [arrivals, setArrivals] = useState(0)
  useLayoutEffect(() => {
    const { element } = font
    const { fonts, defaultView } = element?.ownerDocument ?? {}
    if (!element || !fonts || !defaultView || ONLY_GENERIC.test(font.family)) return
    let seen = measurements(font, text)
    let watching = true
    function check() {
      const before = seen
      if (watching && before !== (seen = measurements(font, text))) setArrivals((count) => count + 1)
    }
    const sample = addSample(element, font, text)
    const observer = new defaultView.ResizeObserver(check)
    observer.observe(sample)
    fonts.addEventListener('loadingdone', check)
    // A font that fails to load leaves the fallback, which is already on show.
    fonts.load(cssFont(font), text).then(check, () => {})
    return () => {
      watching = false
      observer.disconnect()
      fonts.removeEventListener('loadingdone', check)
      removeSample(element, sample)
    }
  }, [font, text])
  return arrivals
}

function measurements(font: Font, text: string): string {
  const metrics = contextFor(font)?.measureText(text)
  if (!metrics) return ''
  const { width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent } = metrics
  return [width, actualBoundingBoxLeft, actualBoundingBoxRight, actualBoundingBoxAscent].join()
}

/** For each canvas, the shadow tree that keeps its samples from the page's CSS, selectors and text. */
const shelves = /* @__PURE__ */ new WeakMap<HTMLElement, ShadowRoot>()

function addSample(element: HTMLElement, font: Font, text: string): HTMLElement {
  const { ownerDocument } = element
  let shelf = shelves.get(element)
  if (!shelf) {
    const host = element.appendChild(ownerDocument.createElement('span'))
    host.style.cssText = 'all: initial; position: absolute; top: 0; contain: strict; visibility: hidden'
    shelves.set(element, (shelf = host.attachShadow({ mode: 'closed' })))
  }
  const sample = shelf.appendChild(ownerDocument.createElement('span'))
  Object.assign(sample.style, { position: 'absolute', whiteSpace: 'pre', font: cssFont(font) })
  sample.textContent = text
  return sample
}

function removeSample(element: HTMLElement, sample: HTMLElement): void {
  const shelf = sample.parentNode as ShadowRoot
  sample.remove()
  if (shelf.firstChild) return
  shelf.host.remove()
  shelves.delete(element)
}
