// An output is in the page's own DOM, where apps and their tests look for it, so the page's rules match it too.
// Only an important inline declaration outranks them all. Made through the CSSOM, it also passes a strict CSP.

type Styled = HTMLElement | SVGElement

/** Sets a CSS property so that no rule of the page can override it. */
export function pin(element: Styled, property: string, value: string): void {
  element.style.setProperty(property, value, 'important')
}

/** Does so for each of a style object's properties, in order. */
export function pinAll(element: Styled, style: Readonly<Record<string, string>>): void {
  for (const name in style) pin(element, name.replace(/^webkit|[A-Z]/g, '-$&').toLowerCase(), style[name])
}

/** The value that the page's rules give a property, as if there were no inline style. */
export const AS_THE_PAGE_SAYS = 'revert-layer'

/** The page keeps its say in whether an output shows, and in how it takes input. */
const SHIELD = {
  visibility: AS_THE_PAGE_SAYS,
  cursor: AS_THE_PAGE_SAYS,
  pointerEvents: AS_THE_PAGE_SAYS,
  touchAction: AS_THE_PAGE_SAYS,
  interactivity: AS_THE_PAGE_SAYS,
  userSelect: AS_THE_PAGE_SAYS,
  webkitUserSelect: AS_THE_PAGE_SAYS,
  // These are what resets and print sheets mark as important.
  maxWidth: 'none',
  maxHeight: 'none',
  margin: '0',
  padding: '0',
  border: '0',
  background: 'none',
  transition: 'none',
}

/** Cuts an output's element off from the page's rules and inherited properties. Style it with `pin` from then on. */
export function shield<Element extends Styled>(element: Element): Element {
  // Were this important, it would outrank the computed styles that html-to-image writes on its copy.
  element.style.setProperty('all', 'initial')
  pinAll(element, SHIELD)
  return element
}
