import React, { createContext, useContext } from 'react'
import { LambentError } from '../src/errors/lambent-error.ts'
import type { Root } from './root.ts'

export const RootContext = /* @__PURE__ */ createContext<Root | null>(null)

/** The root of the scene that the calling component is in. `hook` is the name to blame if there is none. */
export function useRoot(hook: string): Root {
  const root = useContext(RootContext)
  if (root) return root
  const name = process.env.NODE_ENV !== 'production' && nameOfCaller()
  const caller = name ? `<${name}>` : 'the component that uses it'
  throw new LambentError(
    `${name ? `${caller} needs a scene: its ` : ''}${hook}() was called outside <Canvas>. Put ${caller} inside a <Canvas>, or move the call to a component that is.`,
  )
}

interface Internals {
  A?: { getOwner?(): { type?: { displayName?: string; name?: string } } | null } | null
}

/** Whoever writes `<FlatSurface>` has never seen its hooks. React tells what is rendering only privately, in development. */
function nameOfCaller(): string | undefined {
  const { __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE: internals } = React as unknown as Record<
    string,
    Internals | undefined
  >
  const type = internals?.A?.getOwner?.()?.type
  return type?.displayName ?? type?.name
}
