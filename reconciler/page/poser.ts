import type { Size } from '../frame-state.ts'
import { getReconciler } from '../host/reconciler.ts'
import type { LoopSettings } from '../loop.ts'
import type { Root } from '../root.ts'
import { hasArea, NATURAL_SIZE, type Viewport } from '../viewport.ts'

/** Calls `draw` with the scene laid out for `viewport` and posed at `time`, or else where its clock is, as `settings` say. */
export type Poser = <Result>(viewport: Viewport, settings: LoopSettings, draw: () => Result) => Result

/**
 * A page makes no frames for a box that is offscreen or has no size, and the others only at its next paint. So an export
 * first runs the frame callbacks itself, if the scene has changed since they last ran and they are not running now.
 */
export function createPoser(root: Root): Poser {
  let posed = false
  let stale = true
  let stepping = false
  const mark = (order: number, current: () => void) =>
    root.frameCallbacks.add({ latest: { current }, order, continuous: false })
  mark(-Infinity, () => (stepping = true))
  mark(Infinity, () => ((posed = true), (stepping = stale = false)))
  root.invalidated.subscribe(() => (stale = true))

  return (viewport, { time = root.time, frameloop }, draw) => {
    if (stepping || root.suspended) return draw()
    const { size } = root.viewport
    // From the scene's own effect, React could not lay it out in time, and would then run that effect again.
    const borrowsSize = !hasArea(size) && !hasArea(viewport.size) && !getReconciler().isAlreadyRendering()
    try {
      root.flush(() => borrowsSize && root.viewport.resize(NATURAL_SIZE.width, NATURAL_SIZE.height))
      // Whoever steps the scene by hand wants no steps but their own, once there has been one.
      const behind = stale && (frameloop !== 'never' || !posed || borrowsSize)
      if (behind || time !== root.time) root.flush(() => root.step(time - root.time, time))
      // State that the callbacks themselves have set is no reason to run them again.
      stale = false
      return draw()
    } finally {
      stepping = false
      if (borrowsSize) root.flush(() => restoreSize(root, size))
    }
  }
}

/** The very same object comes back, or a page that exports whenever the size changes would do so for ever. */
function restoreSize(root: Root, size: Size): void {
  root.viewport.resize(size.width, size.height)
  root.viewport.size = size
  root.publish()
}
