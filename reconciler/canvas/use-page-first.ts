import { traverseFiber, useFiber } from 'its-fine'
import { useLayoutEffect, useReducer, useState } from 'react'
import type { SceneRoot } from '../scene-root.ts'

interface PageFiberRoot {
  pendingLanes: number
  suspendedLanes: number
}

/**
 * Makes the scene's updates wait for those of the page that are as urgent, and then go with them. One change to a store
 * may reach both, and within one tree React would render the parent first, which may no longer want the child.
 * The component that calls this renders the scene in a layout effect of every commit, which is what ends the wait.
 */
export function usePageFirst(root: SceneRoot): void {
  const fiber = useFiber()
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  const [page] = useState(() => traverseFiber(fiber, true, (above) => !above.return)?.stateNode as PageFiberRoot)

  useLayoutEffect(() => {
    let asked = false
    root.waitsFor = (lanes) => {
      if (!(page.pendingLanes & ~page.suspendedLanes & lanes)) return false
      if (!asked) rerender()
      return (asked = true)
    }
    return () => {
      // Another canvas in this commit may flush every scene before this one has its new children.
      const untilCommitted = (root.waitsFor = () => true)
      queueMicrotask(() => {
        if (root.waitsFor !== untilCommitted) return
        // The canvas is hidden or gone, so no render of it is to come.
        root.waitsFor = null
        root.flush()
      })
    }
  })
}
