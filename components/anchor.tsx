import { mat4, quat, vec3 } from 'gl-matrix'
import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { useFrame } from '../hooks/use-frame.ts'
import { useScene } from '../hooks/use-scene.ts'
import { Group } from '../reconciler/elements/twins.ts'
import type { FrameState } from '../reconciler/frame-state.ts'
import * as check from '../src/errors/checks.ts'
import type { Vec3 } from '../src/geometry/vector.ts'
import type { GroupNode } from '../src/scene/group-node.ts'

export interface AnchorProps {
  /** Where across the viewport: an edge, or a share from 0 (left) to 1. Default: `center`. */
  x?: 'left' | 'center' | 'right' | number
  /** Where down the viewport: an edge, or a share from 0 (top) to 1. Default: `middle`. */
  y?: 'top' | 'middle' | 'bottom' | number
  /** CSS pixels to keep in from the edges. Default: 0. */
  inset?: number
  /** The layer to draw the children in. Default: 1, over the rest of the scene. */
  layer?: number
  /** Drawn facing the camera, with a unit to a CSS pixel, x right and y up. Default: none. */
  children?: ReactNode
}

/** Pins its children to a place in the viewport, whatever the camera does. */
export function Anchor({ x = 'center', y = 'middle', inset = 0, layer = 1, children }: AnchorProps): ReactNode {
  const group = useRef<GroupNode>(null)
  const across = shareOf('x', x, ['left', 'center', 'right'])
  const down = shareOf('y', y, ['top', 'middle', 'bottom'])
  check.finite('Anchor', 'inset', inset)
  const state = useScene()
  function place() {
    const { width, height } = state.size
    if (group.current)
      pin(group.current, state, (across - 0.5) * (width - 2 * inset), (0.5 - down) * (height - 2 * inset))
  }
  useLayoutEffect(place)
  // It runs last, so that it sees where other callbacks have moved the camera to.
  useFrame(place, { continuous: false, order: Number.MAX_VALUE })
  return (
    <Group ref={group} layer={layer} castShadow={false} receiveShadow={false}>
      {children}
    </Group>
  )
}

function shareOf(prop: string, value: string | number, names: string[]): number {
  if (typeof value === 'number') return check.finite('Anchor', prop, value)
  return names.indexOf(check.oneOf(...names)('Anchor', prop, value)) / 2
}

const eyeToParent: number[] = []
const worldToParent: number[] = []
const offset: Vec3 = [0, 0, 0]
const stretch: Vec3 = [0, 0, 0]

/** `right` and `up` are CSS pixels from the centre. `state.view` is the last frame's, so the camera itself is read. */
function pin(node: GroupNode, { camera, size, view }: FrameState, right: number, up: number): void {
  const focalLength = camera.focalLength(size.width, size.height)
  if (!focalLength || !node.parent || !mat4.invert(worldToParent, node.parent.worldMatrix)) return
  // Any distance gives the same picture. The default camera's is kept unless fog, the horizon or a clip plane forbids it.
  const clear = view.fog ? Math.max(view.fogStart / 2, view.fogEnd / 100) : view.fogEnd / 2
  const distance = Math.min(Math.max(Math.min(focalLength, clear), view.near * 4), (view.near + view.far) / 2)
  const unit = (camera.projection === 'orthographic' ? 1 : distance / focalLength) / camera.zoom

  const { worldMatrix } = camera
  mat4.scale(eyeToParent, worldMatrix, vec3.inverse(stretch, mat4.getScaling(stretch, worldMatrix)))
  mat4.multiply(eyeToParent, worldToParent, eyeToParent)
  vec3.transformMat4(node.position, vec3.set(offset, right * unit, up * unit, -distance), eyeToParent)
  mat4.getScaling(stretch, eyeToParent)
  // A rotation cannot undo a mirror, so the scale does.
  if (mat4.determinant(eyeToParent) < 0) stretch[0] *= -1
  vec3.scale(node.scale, stretch, unit)
  mat4.scale(eyeToParent, eyeToParent, vec3.inverse(stretch, stretch))
  quat.normalize(node.quaternion, mat4.getRotation(node.quaternion, eyeToParent))
}
