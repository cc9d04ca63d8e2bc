import type { ReactNode } from 'react'
import { features } from '../features/bundled.ts'
import { BaseCanvas, type CanvasProps } from './base-canvas.tsx'

/** A div that fills its parent and draws the scene inside it. */
export function Canvas(props: CanvasProps): ReactNode {
  return <BaseCanvas props={props} features={features} promises={false} />
}
