import { useMemo, useSyncExternalStore } from 'react'
import type { FrameState } from '../reconciler/frame-state.ts'
import { useRoot } from '../reconciler/root-context.ts'

/** The scene's state. Re-renders when its `size`, `camera`, `element` or `reducedMotion` changes, never for a frame. */
export function useScene(): FrameState
/** A part of the scene's state. Re-renders only when such a change gives the selector another result. */
export function useScene<Selected>(selector: (state: FrameState) => Selected): Selected
export function useScene(selector?: (state: FrameState) => unknown): unknown {
  const root = useRoot('useScene')
  const subscribe = useMemo(() => root.stateChanged.subscribe.bind(root.stateChanged), [root])
  // A selector may make a new object each time, so it runs once for each change.
  let seen: FrameState | undefined
  let selected: unknown
  return useSyncExternalStore(subscribe, () => {
    if (seen !== root.published) selected = selector ? selector(root.published) : root.published
    seen = root.published
    return selected
  })
}
