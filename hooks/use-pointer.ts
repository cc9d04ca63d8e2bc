import { useMemo, useSyncExternalStore } from 'react'
import type { Pointer } from '../reconciler/frame-state.ts'
import { sameValue } from '../reconciler/host/same-value.ts'
import { useRoot } from '../reconciler/root-context.ts'

/** The pointer, with a re-render whenever it changes. To follow it with none, read `state.pointer` in `useFrame`. */
export function usePointer(): Readonly<Pointer> {
  const { viewport } = useRoot('usePointer')
  const [subscribe, read] = useMemo(() => {
    const { pointer, pointerMoved } = viewport
    let snapshot = { ...pointer }
    const read = () => (sameValue(snapshot, pointer) ? snapshot : (snapshot = { ...pointer }))
    return [pointerMoved.subscribe.bind(pointerMoved), read] as const
  }, [viewport])
  return useSyncExternalStore(subscribe, read)
}
