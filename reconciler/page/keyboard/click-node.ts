import type { Vec3 } from '../../../src/geometry/vector.ts'
import type { MeshNode } from '../../../src/scene/mesh-node.ts'
import type { SceneNode } from '../../../src/scene/scene-node.ts'
import { forEachShown } from '../../../src/scene/walk.ts'
import type { SceneEvent } from '../../events/types.ts'
import type { SceneRoot } from '../../scene-root.ts'

/** Clicks a node without a pointer: as if in its middle, and on its first mesh. The groups above it hear the click too. */
export function clickNode(root: SceneRoot, target: SceneNode, nativeEvent: MouseEvent): void {
  const { view } = root.viewport.frame
  const { min, max } = target.worldBounds
  const point = min.map((low, axis) => (low + max[axis]) / 2) as Vec3
  const [x, y, distance] = view.worldToScreen(point)
  const { altKey, ctrlKey, metaKey, shiftKey } = nativeEvent
  let mesh: SceneNode | undefined
  forEachShown(target, (node) => (mesh ??= node.element === 'mesh' ? node : undefined))
  let stopped = false
  const event: Omit<SceneEvent, 'currentTarget'> = {
    // These are what the DOM gives a click that no pointer made.
    ...{ pointerId: -1, pointerType: '', button: 0, buttons: 0, deltaX: 0, deltaY: 0 },
    ...{ altKey, ctrlKey, metaKey, shiftKey, nativeEvent, x, y, point, distance },
    node: (mesh ?? target) as MeshNode,
    normal: view.eyeToWorld.slice(8, 11) as Vec3,
    face: -1,
    preventDefault: () => nativeEvent.preventDefault(),
    stopPropagation: () => void (stopped = true),
    setPointerCapture() {},
    releasePointerCapture() {},
  }
  for (let node: SceneNode | null = target; node && !stopped; node = node.parent) {
    root.handlers.of(node).onClick?.({ ...event, currentTarget: node })
  }
  // As after a pointer's click, which may deselect them.
  forEachShown(root.scene, (node) => {
    if (!node.contains(target) && !target.contains(node)) root.handlers.of(node).onPointerMissed?.(event)
  })
  root.invalidate()
}
