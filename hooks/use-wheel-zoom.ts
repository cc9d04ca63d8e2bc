import type { RefObject } from 'react'
import { numberIn, positive } from '../src/errors/checks.ts'
import { clamp } from '../src/geometry/vector.ts'
import type { GroupNode } from '../src/scene/group-node.ts'
import type { SceneNode } from '../src/scene/scene-node.ts'
import { gestureOf, useGestureTarget, type GestureTargetOptions } from './gesture/use-gesture-target.ts'
import { useGesture } from './use-gesture.ts'

export interface WheelZoomOptions<Node extends SceneNode> extends GestureTargetOptions<Node> {
  /** The smallest factor. Default: 0.1. */
  min?: number
  /** The largest factor. Default: 10. */
  max?: number
}

/** Scales a node by 2^0.25 for each notch of the wheel, or by a pinch, on top of its own scale. Returns the ref for it. */
export function useWheelZoom<Node extends SceneNode = GroupNode>(
  options: WheelZoomOptions<Node> = {},
): RefObject<Node | null> {
  const { enabled = true } = options
  const { ref } = useGestureTarget('useWheelZoom', options.ref)
  const min = positive('useWheelZoom', 'min', options.min ?? 0.1)
  const max = options.max === Infinity ? Infinity : numberIn(min)('useWheelZoom', 'max', options.max ?? 10)
  function onZoom(factor: number) {
    if (!ref.current) return
    const gesture = gestureOf(ref.current)
    gesture.zoom = clamp(gesture.zoom * factor, min, max)
  }
  useGesture({ onZoom: enabled && onZoom })
  return ref
}
