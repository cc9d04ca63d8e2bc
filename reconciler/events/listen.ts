export type Listenable = Pick<EventTarget, 'addEventListener' | 'removeEventListener'>

/** Listens to space-separated event types: by default passively, ahead of the page's own handlers. Returns what stops it. */
export function listen<Type extends Event>(
  target: Listenable | undefined,
  types: string,
  listener: (event: Type) => void,
  options: AddEventListenerOptions = { capture: true, passive: true },
): () => void {
  const each = (method: keyof Listenable) => {
    for (const type of types.split(' ')) target?.[method]?.(type, listener as EventListener, options)
  }
  each('addEventListener')
  return () => each('removeEventListener')
}
