import { useLayoutEffect } from 'react'
import type { FrameCallbackOptions } from '../reconciler/frame-callbacks.ts'
import type { FrameCallback } from '../reconciler/frame-state.ts'
import { useRoot } from '../reconciler/root-context.ts'
import { callback as checkCallback } from '../src/errors/checks.ts'
import { useLatest } from './use-latest.ts'

/**
 * Calls `callback` before each frame is drawn, with no re-render. Write to nodes there.
 * While `callback` is `null` or `false` the hook is off, and does not keep the loop running.
 */
export function useFrame(callback: FrameCallback | null | false, options: FrameCallbackOptions = {}): void {
  const { continuous = true, order = 0 } = options
  const root = useRoot('useFrame')
  const checked = callback ? checkCallback<FrameCallback>('useFrame', 'callback', callback) : ignore
  const latest = useLatest(checked)
  const active = checked !== ignore
  useLayoutEffect(() => {
    if (active) return root.frameCallbacks.add({ latest, continuous, order })
  }, [root, latest, active, continuous, order])
  // A new callback may do something new, even though no element has changed.
  useLayoutEffect(() => {
    if (checked !== ignore) root.invalidate()
  }, [root, checked, continuous])
}

const ignore: FrameCallback = () => {}
