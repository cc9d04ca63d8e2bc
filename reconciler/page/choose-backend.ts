import { asciiBackend } from '../../src/backends/ascii/ascii-backend.ts'
import type { Backend } from '../../src/backends/backend.ts'
import { canvasBackend } from '../../src/backends/canvas/canvas-backend.ts'
import { svgBackend } from '../../src/backends/svg/svg-backend.ts'
import { webglBackend } from '../../src/backends/webgl/webgl-backend.ts'
import { invalidProp } from '../../src/errors/lambent-error.ts'

const BACKENDS = [webglBackend, canvasBackend, svgBackend, asciiBackend]

/** The backend that a `backend` prop stands for. */
export function chooseBackend(wanted: string | Backend | undefined): Backend {
  const backend = typeof wanted === 'string' ? BACKENDS.find(({ name }) => name === wanted) : (wanted ?? webglBackend)
  if (typeof backend?.create === 'function') return backend
  const names = BACKENDS.map(({ name }) => `"${name}"`).join(', ')
  throw invalidProp('Canvas', 'backend', wanted, `one of ${names}, or a Backend object`)
}
