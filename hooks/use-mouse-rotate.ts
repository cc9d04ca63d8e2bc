import { quat, vec3 } from 'gl-matrix'
import type { RefObject } from 'react'
import { finite } from '../src/errors/checks.ts'
import { createVec3, type Quat } from '../src/geometry/vector.ts'
import type { CameraView } from '../src/pipeline/camera-view.ts'
import type { GroupNode } from '../src/scene/group-node.ts'
import type { SceneNode } from '../src/scene/scene-node.ts'
import { handedness } from '../src/scene/transform.ts'
import type { Drag } from './gesture/listen-for-gestures.ts'
import { gestureOf, useGestureTarget, type GestureTargetOptions } from './gesture/use-gesture-target.ts'
import { useGesture } from './use-gesture.ts'

export interface MouseRotateOptions<Node extends SceneNode> extends GestureTargetOptions<Node> {
  /** Keeps turning after a throw, slowing to 0.9 every 30 ms. Not under reduced motion. Default: false. */
  inertia?: boolean
  /** Radians for each 150 CSS pixels of drag. Default: 1. */
  speed?: number
}

const PIXELS_A_RADIAN = 150

/** Turns a node as the canvas is dragged with a mouse, pen or finger, on top of its own rotation. Returns the ref for it. */
export function useMouseRotate<Node extends SceneNode = GroupNode>(
  options: MouseRotateOptions<Node> = {},
): RefObject<Node | null> {
  const { inertia, enabled = true } = options
  const { ref, state } = useGestureTarget('useMouseRotate', options.ref)
  const speed = finite('useMouseRotate', 'speed', options.speed ?? 1)
  function onDrag(drag: Drag) {
    const isPrimaryButton = (drag.event.buttons & ~1) === 0
    if (ref.current && isPrimaryButton) turn(ref.current, state.view, drag, speed)
  }
  useGesture({ onDrag: enabled && onDrag, inertia })
  return ref
}

const axis = /* @__PURE__ */ createVec3()
const step: Quat = [0, 0, 0, 1]

/** A drag to the right turns about the camera's up, and one downwards about its right. */
function turn(node: SceneNode, { eyeToWorld }: CameraView, { dx, dy }: Drag, speed: number): void {
  const { parent } = node
  let angle = (Math.hypot(dx, dy) / PIXELS_A_RADIAN) * speed
  for (let i = 0; i < 3; i++) axis[i] = eyeToWorld[i] * dy + eyeToWorld[4 + i] * dx
  if (parent) {
    vec3.subtract(axis, parent.worldToLocal(axis), parent.worldToLocal([0, 0, 0]))
    // A mirror reverses every turn inside it.
    if (handedness(parent.worldMatrix) < 0) angle = -angle
  }
  const { turn } = gestureOf(node)
  quat.setAxisAngle(step, vec3.normalize(axis, axis), angle)
  quat.normalize(turn, quat.multiply(turn, step, turn))
}
