import { traverseFiber, useFiber } from 'its-fine'
import { StrictMode, Suspense, useState } from 'react'
import { Stage } from './stage.ts'

/** The stage of a `<Canvas>`, and the function that hands the scene's errors and suspensions to the boundaries outside. */
export function useStage() {
  const fiber = useFiber()
  const [failure, setFailure] = useState<[error: unknown] | null>(null)
  const [suspension, setSuspension] = useState<Promise<void> | null>(null)
  const [stage] = useState(() => {
    const isInside = (type: unknown) => Boolean(traverseFiber(fiber, true, (above) => above.elementType === type))
    const stage = new Stage({ strict: isInside(StrictMode), onError: (error) => setFailure([error]) })
    // With no boundary to show a fallback, suspending would hold up the whole page.
    if (isInside(Suspense)) relaySuspension(stage, setSuspension)
    return stage
  })

  function throwIfInterrupted(maySuspend: boolean, renderScene: () => void): void {
    if (failure) throw failure[0]
    if (!suspension || !maySuspend || !stage.root.suspended) return
    // A suspended component runs no effects, yet its new children may be what ends the wait.
    queueMicrotask(renderScene)
    throw suspension
  }

  return { stage, throwIfInterrupted }
}

function relaySuspension({ root }: Stage, setSuspension: (suspension: Promise<void> | null) => void): void {
  let resume: (() => void) | null = null
  root.committed.subscribe(() => {
    if (root.suspended === (resume !== null)) return
    resume?.()
    resume = null
    setSuspension(root.suspended ? new Promise((resolve) => (resume = resolve)) : null)
  })
}
