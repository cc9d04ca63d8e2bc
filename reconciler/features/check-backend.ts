import type { Backend } from '../../src/backends/backend.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import { BACKEND_NAMES, type BackendName } from './features.ts'

/** Passes a `backend` prop, and fills in its default. */
export function checkBackend(given: BackendName | Backend | undefined): BackendName | Backend {
  const wanted = given ?? 'webgl'
  if (typeof wanted === 'string' ? BACKEND_NAMES.includes(wanted) : typeof wanted.create === 'function') return wanted
  const names = BACKEND_NAMES.map((name) => `"${name}"`).join(', ')
  throw invalidProp('Canvas', 'backend', wanted, `one of ${names}, or a Backend object`)
}
