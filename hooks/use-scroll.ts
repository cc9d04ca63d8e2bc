import { useLayoutEffect, useState } from 'react'
import { useRoot } from '../reconciler/root-context.ts'
import { checkThat, knownProps, nonNegative, oneOf } from '../src/errors/checks.ts'
import { ScrollFollower } from './scroll/scroll-follower.ts'
import type { ScrollRange } from './scroll/scroll-progress.ts'
import { useFrame } from './use-frame.ts'

export interface ScrollOptions {
  /** The element whose passage counts, or a ref to it. Default: the canvas. */
  target?: Element | { readonly current: Element | null } | null | undefined
  /**
   * What `progress` spans. `cover`: from entering at the bottom to having left at the top. `entry`: crossing the bottom.
   * `exit`: crossing the top, as a hero does. `contain`: while it fills the view, as a sticky section does. Default: `cover`.
   */
  range?: ScrollRange | undefined
  /** Seconds by which `progress` trails the scrolling. Not under reduced motion. Default: 0. */
  smoothing?: number | undefined
}

export interface Scroll {
  /** From 0 to 1. It is 0 where there is no page. */
  readonly progress: number
}

const ranges = oneOf('cover', 'entry', 'exit', 'contain')
const targets = checkThat(
  (value) => value == null || (typeof value === 'object' && ('current' in value || 'ownerDocument' in value)),
  'an element, or a ref to one',
)

/** How far the page, or the nearest scroller, has carried the canvas. Read it in `useFrame`: a frame follows each change. */
export function useScroll(options: ScrollOptions = {}): Scroll {
  const { target, range = 'cover', smoothing = 0 } = options
  knownProps('useScroll', options, ['target', 'range', 'smoothing'])
  targets('useScroll', 'target', target)
  ranges('useScroll', 'range', range)
  nonNegative('useScroll', 'smoothing', smoothing)
  const { state, viewport } = useRoot('useScroll')
  const [follower] = useState(() => new ScrollFollower(state))

  useLayoutEffect(() => {
    const element = () =>
      target === undefined ? state.element : target && 'current' in target ? target.current : target
    follower.start({ element, range, smoothing })
    const stopListening = viewport.shifted.subscribe(follower.measure)
    return () => {
      stopListening()
      follower.stop()
    }
  }, [follower, state, viewport, target, range, smoothing])
  useFrame(follower.step, { continuous: false, order: -Number.MAX_VALUE })
  return follower.scroll
}
