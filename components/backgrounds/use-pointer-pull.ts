import { useEffect, useRef, type RefObject } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'
import { useScene } from '../../hooks/use-scene.ts'

/** Per second. */
const STIFFNESS = 6

/** A spring this near its goal, in pixels or hundredths of `hold`, has come to rest. */
const NEAR_ENOUGH = 0.1

const POINTER_EVENTS = ['pointermove', 'pointerdown', 'pointerout']

/**
 * The pointer on a spring, as `[x, y, hold]`. `hold` eases to 1 while the pointer is over the scene, and all three ease
 * to 0 once it leaves, so `idle * (1 − hold) + x` glides between the two.
 * A background whose `speed` is 0 runs no frames of its own, so the spring asks for them for as long as it moves.
 */
export function usePointerPull(enabled: boolean, speed: number): RefObject<number[]> {
  // Three values, then their velocities.
  const spring = useRef([0, 0, 0, 0, 0, 0])
  const moving = useRef(false)
  const { element, pointer, invalidate } = useScene()
  useFrame(
    (_, delta) => {
      const { current } = spring
      const step = Math.max(0, delta)
      const decay = Math.exp(-STIFFNESS * step)
      moving.current = false
      // The exact solution of a critically damped spring, so the path is the same at any frame rate.
      for (let i = 0; i < 3; i++) {
        const goal = enabled && pointer.inside ? (i === 0 ? pointer.x : i === 1 ? pointer.y : 1) : 0
        const gap = current[i] - goal
        const push = (current[i + 3] + STIFFNESS * gap) * step
        current[i] = goal + (gap + push) * decay
        current[i + 3] = (current[i + 3] - STIFFNESS * push) * decay
        if (Math.abs(gap) * (i === 2 ? 100 : 1) > NEAR_ENOUGH) moving.current = true
      }
      if (moving.current && speed === 0) invalidate()
    },
    { continuous: false, order: -1 },
  )
  useEffect(() => {
    const page = enabled && speed === 0 ? element?.ownerDocument : undefined
    // A spring that is still on its way either has its next frame already, or is held by a stopped clock.
    const wake = () => !moving.current && (pointer.inside || spring.current[2] > 0.5) && invalidate()
    for (const type of POINTER_EVENTS) page?.addEventListener(type, wake)
    return () => POINTER_EVENTS.forEach((type) => page?.removeEventListener(type, wake))
  }, [enabled, speed, element, pointer, invalidate])
  return spring
}
