import { traverseFiber, useFiber } from 'its-fine'
import { StrictMode, Suspense, useState } from 'react'
import type { Features } from '../features/features.ts'
import { PageRoot } from '../page/page-root.ts'

/** The root of a `<Canvas>`, and the function that hands the scene's errors and suspensions to the boundaries outside. */
export function usePageRoot(features: Features) {
  const fiber = useFiber()
  const [failure, setFailure] = useState<[error: unknown] | null>(null)
  const [suspension, setSuspension] = useState<Promise<void> | null>(null)
  const [root] = useState(() => {
    const isInside = (type: unknown) => Boolean(traverseFiber(fiber, true, (above) => above.elementType === type))
    const root = new PageRoot(features, { strict: isInside(StrictMode), onError: (error) => setFailure([error]) })
    // With no boundary to show a fallback, suspending would hold up the whole page.
    if (isInside(Suspense)) relaySuspension(root, setSuspension)
    return root
  })

  function throwIfInterrupted(maySuspend: boolean, renderScene: () => void): void {
    if (failure) throw failure[0]
    if (!suspension || !maySuspend || !root.suspended) return
    // A suspended component runs no effects, yet its new children may be what ends the wait.
    queueMicrotask(renderScene)
    throw suspension
  }

  return { root, throwIfInterrupted }
}

function relaySuspension(root: PageRoot, setSuspension: (suspension: Promise<void> | null) => void): void {
  let resume: (() => void) | null = null
  root.committed.subscribe(() => {
    // While it is our own code that the scene waits for, the last picture stays up instead.
    const waits = root.suspended && (resume !== null || !root.fetching)
    if (waits === (resume !== null)) return
    resume?.()
    resume = null
    setSuspension(waits ? new Promise((resolve) => (resume = resolve)) : null)
  })
}
