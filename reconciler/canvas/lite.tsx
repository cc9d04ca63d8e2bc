// A page fetches these features. A server, which cannot wait for them in the middle of a render, has them bundled.
import { features } from '#lite-features'
import type { ReactNode } from 'react'
import { BaseCanvas, type CanvasProps as BaseProps } from './base-canvas.tsx'
import type { CanvasHandle as BaseHandle } from './handle.ts'
import { View as BaseView, type ViewProps as BaseViewProps } from './view.tsx'

/** What a ref to `<Canvas>` or `<View>` holds. Its exports return promises. */
export type CanvasHandle = BaseHandle<Promise<string>>
export type CanvasProps = BaseProps<Promise<string>>
export type ViewProps = BaseViewProps<Promise<string>>

/** A div that fills its parent and draws the scene inside it. It fetches a backend, or any other feature, when first needed. */
export function Canvas(props: CanvasProps): ReactNode {
  return <BaseCanvas props={props} features={features} promises />
}

/** Another picture of the scene of a `<Canvas>`, with its own camera and backend. Nodes, state and clock are shared. */
export const View = BaseView as unknown as (props: ViewProps) => ReactNode
