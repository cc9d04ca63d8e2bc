import type { Size } from '../frame-state.ts'
import { getReconciler } from '../host/reconciler.ts'
import type { LoopSettings } from '../loop.ts'
import type { SceneRoot } from '../scene-root.ts'
import { hasArea, NATURAL_SIZE, type Viewport } from '../viewport.ts'

/**
 * Calls `draw` with the scene up to date: committed, laid out for `viewport`, and posed at `time` or else where its clock is.
 * A page makes no frames for a viewport that is offscreen or has no size, and the others only at its next paint. So an
 * export first runs the frame callbacks itself, if the scene has changed since they last ran and they are not running now.
 */
export function catchUp<Result>(
  root: SceneRoot,
  viewport: Viewport,
  { time: fixed, frameloop }: LoopSettings,
  draw: () => Result,
): Result {
  if (root.stepping || root.isWaiting()) return draw()
  const time = fixed ?? root.time
  const clock = fixed === undefined ? root.state.clock : 'fixed'
  const { size } = root.viewport
  // From the scene's own effect, React could not lay it out in time, and would then run that effect again.
  const borrowsSize = !hasArea(size) && !hasArea(viewport.size) && !getReconciler().isAlreadyRendering()
  try {
    root.flush(() => borrowsSize && root.viewport.resize(NATURAL_SIZE.width, NATURAL_SIZE.height))
    // Whoever steps the scene by hand wants no steps but their own, once there has been one.
    const behind = root.behind && (frameloop !== 'never' || !root.hasStepped || borrowsSize)
    if (behind || time !== root.time) root.flush(() => root.step(time - root.time, time, clock))
    // State that the callbacks themselves have set is no reason to run them again.
    root.behind = false
    return draw()
  } finally {
    if (borrowsSize) root.flush(() => restoreSize(root, size))
  }
}

/** The very same object comes back, or a page that exports whenever the size changes would do so for ever. */
function restoreSize(root: SceneRoot, size: Size): void {
  root.viewport.resize(size.width, size.height)
  root.viewport.size = size
  root.publish()
}
