import { pinAll } from '../shield.ts'

/** Adds a span that takes its text's looks from its parent, and nothing from the page's rules. */
export function appendSpan(parent: HTMLElement, style: Record<string, string>): HTMLElement {
  const span = parent.appendChild(parent.ownerDocument.createElement('span'))
  span.style.setProperty('all', 'unset')
  pinAll(span, { color: 'inherit', fontFamily: 'inherit', backgroundColor: 'transparent', ...style })
  return span
}
