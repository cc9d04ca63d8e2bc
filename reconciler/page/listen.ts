/** Listens passively, ahead of the page's own handlers, to space-separated event types. Returns what stops it. */
export function listen<Type extends Event>(
  target: EventTarget | undefined,
  types: string,
  listener: (event: Type) => void,
): () => void {
  const options = { capture: true, passive: true }
  const each = (method: 'addEventListener' | 'removeEventListener') => {
    for (const type of types.split(' ')) target?.[method]?.(type, listener as EventListener, options)
  }
  each('addEventListener')
  return () => each('removeEventListener')
}

/** The window that an element is in, which in a frame or a pop-up is not the global one. */
export const windowOf = (element: Element) => element.ownerDocument.defaultView ?? window

/** Test environments have no `matchMedia`. */
export const matchMediaAt = (element: Element, query: string): MediaQueryList | undefined =>
  windowOf(element).matchMedia?.(query)
