import { useLayoutEffect } from 'react'
import type { Drag } from '../../hooks/gesture/listen-for-gestures.ts'
import { useFrame } from '../../hooks/use-frame.ts'
import { useGesture } from '../../hooks/use-gesture.ts'
import { useKeys } from '../../hooks/use-keys.ts'
import { useScene } from '../../hooks/use-scene.ts'
import * as check from '../../src/errors/checks.ts'
import type { Vec3Like } from '../../src/geometry/vector.ts'
import type { CameraNode } from '../../src/scene/camera-node.ts'
import { orbit, type OrbitLimits, type OrbitMove, type Range } from './orbit.ts'

export interface OrbitControlsProps {
  /** The point in the world to turn about. Default: the camera's `target`, or the origin. */
  target?: Vec3Like
  /** How far the camera may go. Default: no limits. */
  limits?: OrbitLimits
  /** Whether a drag and the arrow keys turn the camera. Default: true. */
  rotate?: boolean
  /** Whether the wheel, a pinch, `+` and `-` zoom. Default: true. */
  zoom?: boolean
  /** Whether two fingers, another mouse button, or Shift with a drag or an arrow slide the target. Default: true. */
  pan?: boolean
  /** Whether the canvas takes the focus, and keys. Default: true. */
  keyboard?: boolean
  /** Keeps moving after a throw. Default: false. */
  inertia?: boolean
  /** Radians a second to circle by itself. Default: 0. */
  autoRotate?: number
  /** Whether a finger that sets off up or down scrolls the page instead. Default: false. */
  scroll?: boolean
  /** While false, all input is left to the page. Default: true. */
  enabled?: boolean
  /** Called after each move. Default: none. */
  onChange?(camera: CameraNode): void
}

const PIXELS_A_RADIAN = 150
/** CSS pixels of drag that a key stands for. */
const KEY_STEP = 15
const ARROWS: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
}
const ZOOM_KEYS: Record<string, number> = { '+': 1, '=': 1, '-': -1 }

const range = check.checkThat<Range>(
  (value) => Array.isArray(value) && value.length === 2 && typeof value[0] === 'number' && value[0] <= value[1],
  'two numbers in order, [min, max]',
)

/** Moves the camera in use about a target, by drag, wheel, pinch and keyboard. */
export function OrbitControls(props: OrbitControlsProps): null {
  const { target, limits = {}, rotate = true, zoom = true, pan = true, keyboard = true, enabled = true } = props
  const { inertia, scroll = false, onChange } = props
  const autoRotate = check.finite('OrbitControls', 'autoRotate', props.autoRotate ?? 0)
  for (const [name, value] of Object.entries(limits)) if (value) range('OrbitControls', `limits.${name}`, value)
  const state = useScene()
  const { camera, element, invalidate } = state

  function move(change: OrbitMove) {
    orbit(state.camera, change, limits, state.camera.focalLength(state.size.width, state.size.height))
    onChange?.(state.camera)
  }
  function drag(dx: number, dy: number, pans: boolean) {
    if (pan && (pans || !rotate)) move({ right: -dx, up: dy })
    else if (rotate && !pans) move({ azimuth: -dx / PIXELS_A_RADIAN, polar: -dy / PIXELS_A_RADIAN })
  }
  const onDrag = ({ dx, dy, pointers, event }: Drag) =>
    drag(dx, dy, pointers > 1 || event.buttons > 1 || event.shiftKey)
  const onZoom = (factor: number) => move({ zoom: factor })
  useGesture({ onDrag: enabled && (rotate || pan) && onDrag, onZoom: enabled && zoom && onZoom, inertia, scroll })

  const codes = Object.keys(enabled && keyboard ? { ...((rotate || pan) && ARROWS), ...(zoom && ZOOM_KEYS) } : {})
  useKeys(codes, ({ key, shiftKey }) => {
    if (key in ARROWS) drag(...ARROWS[key], shiftKey)
    else if (key in ZOOM_KEYS) onZoom(2 ** (ZOOM_KEYS[key] / 4))
  })
  useFrame(enabled && autoRotate !== 0 && ((_, delta) => move({ azimuth: autoRotate * delta })), { order: -1 })

  const [x, y, z] = target ? check.triple('OrbitControls', 'target', target) : []
  useLayoutEffect(() => {
    // Left alone, a camera with no position goes on fitting the viewport until the first move.
    camera.lookAt(x === undefined ? (camera.target ?? [0, 0, 0]) : ([x, y, z] as number[]))
    invalidate()
  }, [camera, x, y, z, invalidate])

  useLayoutEffect(() => {
    if (!element || !enabled || !pan) return
    // The content of an <Html> keeps its menu.
    const keepMenuShut = (event: Event) =>
      (event.target as Element).closest('[data-lambent-overlay]') || event.preventDefault()
    element.addEventListener('contextmenu', keepMenuShut)
    return () => element.removeEventListener('contextmenu', keepMenuShut)
  }, [element, enabled, pan])
  return null
}
