import '../src/color/rare-syntaxes.ts'
import '../src/geometry/cut-ears.ts'

export { render, type TerminalScene } from '../reconciler/terminal/render.ts'
export type { TerminalOptions, TerminalStream } from '../reconciler/terminal/options.ts'
