import '../src/color/rare-syntaxes.ts'
import '../src/geometry/cut-ears.ts'

export * from './common.ts'
export type { CanvasProps } from '../reconciler/canvas/base-canvas.tsx'
export { Canvas } from '../reconciler/canvas/canvas.tsx'
export type { CanvasHandle } from '../reconciler/canvas/handle.ts'
export { View, type ViewProps } from '../reconciler/canvas/view.tsx'
