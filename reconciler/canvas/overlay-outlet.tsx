import { useCallback, useLayoutEffect, useReducer, useSyncExternalStore, type ReactNode } from 'react'
import type { Overlays } from '../page/overlays.ts'

function useOverlays<Value>(overlays: Overlays, read: () => Value): Value {
  const subscribe = useCallback((notify: () => void) => overlays.changed.subscribe(notify), [overlays])
  return useSyncExternalStore(subscribe, read, read)
}

/** Call it after the effect that renders the scene, so that the first overlays are in time for the first paint. */
export function useHasOverlays(overlays: Overlays): boolean {
  const read = () => overlays.list.length > 0
  const hasOverlays = useOverlays(overlays, read)
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  // React may not subscribe to a store until it has painted.
  useLayoutEffect(() => {
    if (read() !== hasOverlays) rerender()
  })
  return hasOverlays
}

/** A component of its own, so that a change to an overlay does not render the scene again. */
export function OverlayOutlet({ overlays }: { overlays: Overlays }): ReactNode {
  return useOverlays(overlays, () => overlays.list)
}
