import type { CSSProperties } from 'react'
import { windowOf } from './window-of.ts'

/** The slot stands between the element and its children, so it hands on what they may `inherit`. */
const SLOT_RULE = 'slot{all:inherit;display:contents;animation:none;transition:none}'

/**
 * The sheet of a shadow root that styles its host. Any rule of the page outranks it, in whichever cascade layer.
 * A sheet in the page could not promise that, as a layer that is declared later beats one that is declared earlier.
 */
export function hostSheet(style: CSSProperties): string {
  const declarations = Object.entries(style).map(
    ([name, value]) => `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}`,
  )
  return `:host{${declarations.join(';')}}:host([hidden]){display:none}${SLOT_RULE}`
}

/** Gives an element such a shadow root, which shows its children as they are. A strict CSP allows a constructed sheet. */
export function styleHost(element: HTMLElement, css: string): void {
  const shadow = element.shadowRoot ?? element.attachShadow({ mode: 'open' })
  shadow.replaceChildren(element.ownerDocument.createElement('slot'))
  const sheet = new (windowOf(element).CSSStyleSheet)()
  // Simulated DOMs may lack it, and lay nothing out anyway.
  sheet.replaceSync?.(css)
  shadow.adoptedStyleSheets = [sheet]
}
