/** The window that an element is in, which in a frame or a pop-up is not the global one. */
export const windowOf = (element: Element) => element.ownerDocument.defaultView ?? window

/** Test environments have no `matchMedia`. */
export const matchMediaAt = (element: Element, query: string): MediaQueryList | undefined =>
  windowOf(element).matchMedia?.(query)
