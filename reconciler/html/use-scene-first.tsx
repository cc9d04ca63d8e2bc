import { Component, useState, type ReactNode } from 'react'
import type { SceneRoot } from '../scene-root.ts'

/**
 * Wraps content that the scene hands to the page. One change to a store may reach both, and the page renders first, so it may
 * fail on content that the scene is about to drop or replace. So an error goes back to the component that calls this, and is
 * thrown there only if that is still mounted, with the same `inputs`, once the scene has caught up.
 */
export function useSceneFirst(root: SceneRoot, content: ReactNode, inputs: unknown[]): ReactNode {
  const [failure, setFailure] = useState<{ error: unknown; inputs: unknown[] } | null>(null)
  const [attempt, setAttempt] = useState(0)
  if (failure) {
    if (inputs.every((input, i) => Object.is(input, failure.inputs[i]))) throw failure.error
    setFailure(null)
    setAttempt(attempt + 1)
  }
  return (
    <Catch key={attempt} onError={(error) => root.flush(() => setFailure({ error, inputs }))}>
      {content}
    </Catch>
  )
}

class Catch extends Component<{ onError(error: unknown): void; children: ReactNode }> {
  override state = { failed: false }

  static getDerivedStateFromError() {
    return { failed: true }
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error)
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children
  }
}
