import createReconciler, { type Reconciler } from '#reconciler'
import { version } from 'react'
import { warnOnce } from '../../src/errors/warn.ts'
import { createHostConfig, RECONCILER_REACT } from './host-config.ts'

const reconcilers: Reconciler[] = []

/** The renderer that all scenes share. A primary one is only for stills drawn in the middle of another render. */
export function getReconciler(primary = false): Reconciler {
  let reconciler = reconcilers[Number(primary)]
  if (!reconciler) {
    if (process.env.NODE_ENV !== 'production') warnOfNewerReact()
    reconciler = reconcilers[Number(primary)] = withoutStackTraces(() => createReconciler(createHostConfig(primary)))
    // Fast Refresh finds renderers this way too.
    reconciler.injectIntoDevTools()
  }
  return reconciler
}

/** React makes a few errors that it keeps for good. In V8 their traces would hold the root that first asked for it. */
function withoutStackTraces<Result>(work: () => Result): Result {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', 0)
  try {
    return work()
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit)
  }
}

function warnOfNewerReact(): void {
  const [major, minor] = version.split('.').map(Number)
  const [testedMajor, testedMinor] = RECONCILER_REACT.split('.').map(Number)
  if ((major - testedMajor || minor - testedMinor) <= 0) return
  const tested = `${testedMajor}.${testedMinor}`
  warnOnce(
    `React ${version} is newer than ${tested}, the last that this version was tested with. ` +
      `If a scene misbehaves, update lambent or go back to React ${tested}.`,
  )
}
