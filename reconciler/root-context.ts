import { createContext, useContext } from 'react'
import { LambentError } from '../src/errors/lambent-error.ts'
import type { SceneRoot } from './scene-root.ts'

export const RootContext = /* @__PURE__ */ createContext<SceneRoot | null>(null)

/** The root of the scene that the calling component is in. `hook` is the name to blame if there is none. */
export function useRoot(hook: string): SceneRoot {
  const root = useContext(RootContext)
  if (root) return root
  throw new LambentError(
    `${hook}() was called outside <Canvas>. Put the component that uses it, be it yours or one such as <FlatSurface>, inside a <Canvas>.`,
  )
}
