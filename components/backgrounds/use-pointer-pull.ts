import { useRef, type RefObject } from 'react'
import { useFrame } from '../../hooks/use-frame.ts'

/** Per second. */
const STIFFNESS = 6

/**
 * The pointer on a spring, as `[x, y, hold]`. `hold` eases to 1 while the pointer is over the scene, and all three ease
 * to 0 once it leaves, so `idle * (1 − hold) + x` glides between the two.
 */
export function usePointerPull(enabled: boolean): RefObject<number[]> {
  // Three values, then their velocities.
  const spring = useRef([0, 0, 0, 0, 0, 0])
  useFrame(
    ({ pointer }, delta) => {
      const { current } = spring
      const step = Math.max(0, delta)
      const decay = Math.exp(-STIFFNESS * step)
      // The exact solution of a critically damped spring, so the path is the same at any frame rate.
      for (let i = 0; i < 3; i++) {
        const goal = enabled && pointer.inside ? (i === 0 ? pointer.x : i === 1 ? pointer.y : 1) : 0
        const gap = current[i] - goal
        const push = (current[i + 3] + STIFFNESS * gap) * step
        current[i] = goal + (gap + push) * decay
        current[i + 3] = (current[i + 3] - STIFFNESS * push) * decay
      }
    },
    { continuous: false, order: -1 },
  )
  return spring
}
