import { vec3 } from 'gl-matrix'
import type { Drag } from '../../hooks/gesture/listen-for-gestures.ts'
import { useFrame } from '../../hooks/use-frame.ts'
import { useGesture } from '../../hooks/use-gesture.ts'
import { useKeys } from '../../hooks/use-keys.ts'
import { useScene } from '../../hooks/use-scene.ts'
import * as check from '../../src/errors/checks.ts'
import type { Vec3 } from '../../src/geometry/vector.ts'
import type { CameraNode } from '../../src/scene/camera-node.ts'
import { bearingOf, directionOf, keepWithin, POLE_MARGIN } from './bearing.ts'

export interface FlyControlsProps {
  /** Units a second; three times that with Shift held. Default: 200. */
  speed?: number
  /** Moves level with the ground wherever the camera looks, and neither rises nor sinks. Default: false. */
  walk?: boolean
  /** Whether a finger that sets off up or down scrolls the page instead. Default: false. */
  scroll?: boolean
  /** While false, all input is left to the page. Default: true. */
  enabled?: boolean
  /** Called after each move. Default: none. */
  onChange?(camera: CameraNode): void
}

const CODES = [
  'KeyW',
  'KeyA',
  'KeyS',
  'KeyD',
  'KeyE',
  'KeyQ',
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'ShiftLeft',
  'ShiftRight',
]
const PIXELS_A_RADIAN = 300
/** Radians a second. */
const TURN_RATE = 1.5
const HURRY = 3
/** Seconds of travel that one press stands for while the clock is stopped. */
const STEP = 0.1
const STEEPEST = Math.PI / 2 - POLE_MARGIN

/** Flies the camera in use: drag to look; W, A, S, D and the arrows to move and turn; E and Q to rise and sink. */
export function FlyControls({ speed = 200, walk, scroll = false, enabled = true, onChange }: FlyControlsProps): null {
  check.nonNegative('FlyControls', 'speed', speed)
  const state = useScene()

  function fly(yaw: number, pitch: number, ahead: number, right: number, rise: number) {
    const { camera } = state
    aimByAngles(camera)
    camera.yaw += yaw
    camera.pitch = keepWithin(camera.pitch + pitch, [-STEEPEST, STEEPEST])
    const position = camera.position.slice() as Vec3
    const go = (azimuth: number, polar: number, distance: number) =>
      vec3.scaleAndAdd(position, position, directionOf({ azimuth, polar }, camera.up), distance)
    go(camera.yaw + Math.PI, Math.PI / 2 - (walk ? 0 : camera.pitch), ahead)
    go(camera.yaw + Math.PI / 2, Math.PI / 2, right)
    go(0, 0, rise)
    camera.set({ position })
    onChange?.(camera)
  }

  /** Returns whether any key asks for a move. */
  function followKeys(seconds: number): boolean {
    const axis = (more: string, less: string) => Number(held.has(more)) - Number(held.has(less))
    const ahead = Math.sign(axis('KeyW', 'KeyS') + axis('ArrowUp', 'ArrowDown'))
    const right = axis('KeyD', 'KeyA')
    const rise = walk ? 0 : axis('KeyE', 'KeyQ')
    const turn = axis('ArrowLeft', 'ArrowRight')
    if (!ahead && !right && !rise && !turn) return false
    const hurry = held.has('ShiftLeft') || held.has('ShiftRight') ? HURRY : 1
    const step = (speed * hurry * seconds) / (Math.hypot(ahead, right, rise) || 1)
    fly(turn * TURN_RATE * seconds, 0, ahead * step, right * step, rise * step)
    return true
  }

  const held = useKeys(enabled ? CODES : [], () => state.reducedMotion && followKeys(STEP))
  useFrame((_, delta) => held.size > 0 && followKeys(delta) && state.invalidate(), { continuous: false, order: -1 })

  const onDrag = ({ dx, dy }: Drag) => fly(-dx / PIXELS_A_RADIAN, -dy / PIXELS_A_RADIAN, 0, 0, 0)
  // A finger has no keys, so a pinch moves: spreading to double goes as far as a second's travel.
  const onZoom = (factor: number) => fly(0, 0, Math.log2(factor) * speed, 0, 0)
  useGesture({ onDrag: enabled && onDrag, onZoom: enabled && onZoom, scroll })
  return null
}

/** Swaps every other way of aiming a camera for the yaw, pitch and roll that look the same way. */
function aimByAngles(camera: CameraNode): void {
  if (!camera.target && !camera.rotation.some(Boolean) && Math.abs(camera.quaternion[3]) === 1) return
  const { parent, position, scale, up } = camera
  const inParent = (axis: Vec3) => {
    const tip = camera.localToWorld(axis)
    return vec3.subtract(tip, parent?.worldToLocal(tip) ?? tip, position) as Vec3
  }
  const [right, back] = [inParent([Math.sign(scale[0]), 0, 0]), inParent([0, 0, Math.sign(scale[2])])]
  const { azimuth: yaw, polar } = bearingOf(back, up)
  const level = directionOf({ azimuth: yaw + Math.PI / 2, polar: Math.PI / 2 }, up)
  const upward = directionOf({ azimuth: yaw, polar: polar - Math.PI / 2 }, up)
  const roll = Math.atan2(vec3.dot(right, upward), vec3.dot(right, level))
  camera.set({ target: undefined, rotation: undefined, quaternion: undefined, yaw, pitch: polar - Math.PI / 2, roll })
}
