import { useDeferredValue, useLayoutEffect, useRef, type ReactNode } from 'react'

interface TransitionGateProps {
  /** How many transitions have begun. */
  transitions: number
  /** Lets the children through even during one. */
  open?: boolean
  /** Called when newer children have made the background render start again. */
  onRestart(): void
  children?: ReactNode
}

/**
 * When a transition begins, holds on to the children on show until newer ones have rendered in the background without
 * suspending. `startTransition` would do the same, but would also wait for every async action anywhere in the page.
 */
export function TransitionGate({ transitions, open, onRestart, children }: TransitionGateProps): ReactNode {
  const last = useRef({ passed: children, holds: false })
  const holds = useDeferredValue(transitions) !== transitions && !open
  const passed = holds ? last.current.passed : children
  useLayoutEffect(() => {
    if (holds && last.current.holds) onRestart()
    last.current = { passed, holds }
  })
  return passed
}
