import { useLayoutEffect, useState } from 'react'
import { useRoot } from '../reconciler/root-context.ts'
import { listenForGestures, type Drag } from './gesture/listen-for-gestures.ts'
import { Momentum } from './gesture/momentum.ts'
import { useFrame } from './use-frame.ts'
import { useLatest } from './use-latest.ts'
import { useScene } from './use-scene.ts'

export interface GestureOptions {
  /** A mouse, pen or finger that went down on the canvas has moved. Default: none. */
  onDrag?: ((drag: Drag) => void) | false
  /** The wheel has turned or two fingers have spread; above 1 is closer. The wheel no longer scrolls. Default: none. */
  onZoom?: ((factor: number) => void) | false
  /** Goes on calling `onDrag` after a throw, slowing to 0.9 every 30 ms. Not under reduced motion. Default: false. */
  inertia?: boolean
  /** Whether a finger that sets off up or down scrolls the page instead. Default: true. */
  scroll?: boolean
}

/** Drags, pinches and the wheel on the canvas: what controls are made of. A frame follows each call. */
export function useGesture(options: GestureOptions): void {
  const { state, viewport } = useRoot('useGesture')
  const element = useScene((scene) => scene.element)
  const latest = useLatest(options)
  const [momentum] = useState(() => new Momentum())
  const { onDrag, inertia, scroll = true } = options
  const drags = Boolean(onDrag)
  const zooms = Boolean(options.onZoom)

  useLayoutEffect(() => {
    if (!drags && !zooms) return
    const stop = listenForGestures(viewport, {
      touchAction: !scroll ? 'none' : zooms ? 'pan-y' : 'pan-y pinch-zoom',
      onStart: (time) => momentum.grab(time),
      onDrag: drags
        ? (drag, time) => {
            momentum.follow(drag, time)
            if (latest.current.onDrag) latest.current.onDrag(drag)
            state.invalidate()
          }
        : undefined,
      onZoom: zooms
        ? (factor) => {
            if (latest.current.onZoom) latest.current.onZoom(factor)
            state.invalidate()
          }
        : undefined,
      onRelease(time) {
        if (latest.current.inertia && !state.reducedMotion && momentum.release(time)) state.invalidate()
      },
    })
    return () => {
      stop()
      momentum.grab(0)
    }
  }, [viewport, element, drags, zooms, scroll, latest, momentum, state])

  const glide = (_: unknown, delta: number) => {
    const drag = momentum.advance(delta)
    if (!drag || !onDrag) return
    onDrag(drag)
    state.invalidate()
  }
  useFrame(inertia === true && glide, { continuous: false, order: -1 })
}
