import createReconciler, { type Reconciler } from '#reconciler'
import { createHostConfig } from './host-config.ts'

const reconcilers: Reconciler[] = []

/** The renderer that all scenes share. A primary one is only for stills drawn in the middle of another render. */
export function getReconciler(primary = false): Reconciler {
  let reconciler = reconcilers[Number(primary)]
  if (!reconciler) {
    reconciler = reconcilers[Number(primary)] = createReconciler(createHostConfig(primary))
    // Fast Refresh finds renderers this way too.
    reconciler.injectIntoDevTools()
  }
  return reconciler
}
