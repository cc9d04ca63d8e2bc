import { traverseFiber } from 'its-fine'
import { Suspense } from 'react'
import type { SceneRoot } from './scene-root.ts'

type Fiber = Parameters<typeof traverseFiber>[0]

/** Resolves once no `<Suspense>` in the scene shows its fallback. Rejects with the scene's error, or the signal's. */
export async function settle(root: SceneRoot, signal?: AbortSignal): Promise<void> {
  for (root.flush(); showsFallback(root); root.flush()) {
    signal?.throwIfAborted()
    await new Promise<void>((resolve) => {
      const stop = root.committed.subscribe(finish)
      signal?.addEventListener('abort', finish)
      function finish() {
        stop()
        signal?.removeEventListener('abort', finish)
        resolve()
      }
    })
  }
}

// React has no public way to ask. A boundary has state only while it shows its fallback, which React DevTools relies on too.
function showsFallback({ fiberRoot }: SceneRoot): boolean {
  const top = (fiberRoot as unknown as { current: Fiber }).current
  return Boolean(
    traverseFiber(top, false, ({ elementType, memoizedState }) => elementType === Suspense && memoizedState !== null),
  )
}
