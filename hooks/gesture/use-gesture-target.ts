import { useRef, type RefObject } from 'react'
import { useRoot } from '../../reconciler/root-context.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import type { Gesture, SceneNode } from '../../src/scene/scene-node.ts'

export interface GestureTargetOptions<Node extends SceneNode> {
  /** A ref to use and return, such as another hook's. Default: a new one. */
  ref?: RefObject<Node | null>
  /** While false, input is left to the page, and what it has done so far stays. Default: true. */
  enabled?: boolean
}

export function useGestureTarget<Node extends SceneNode>(hook: string, given?: RefObject<Node | null>) {
  const { state } = useRoot(hook)
  const own = useRef<Node>(null)
  if (given && !(typeof given === 'object' && 'current' in given)) {
    throw invalidProp(hook, 'ref', given, 'an object from useRef()')
  }
  return { ref: given ?? own, state }
}

export const gestureOf = (node: SceneNode): Gesture => (node.gesture ??= { turn: [0, 0, 0, 1], zoom: 1 })
