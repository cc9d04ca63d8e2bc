import { FiberProvider, traverseFiber, useContextBridge, useFiber } from 'its-fine'
import {
  StrictMode,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react'
import type { Material } from '../src/scene/material.ts'
import type { Slot } from './elements/element-props.ts'
import type { Size } from './frame-state.ts'
import { splitBoxProps, type BoxProps } from './page/box-props.ts'
import { createHandle, type CanvasHandle } from './page/handle.ts'
import { Stage, type StageSettings } from './page/stage.ts'

export interface CanvasProps extends BoxProps, StageSettings {
  /** The scene. */
  children?: ReactNode
  /** The material of meshes that have none: an element or a `Material`. Default: a plain one. */
  material?: Slot<Material>
  /** CSS pixels. The server's HTML then holds the first frame, drawn at this size. Default: an empty box. */
  ssr?: Size
  /** Receives the handle. Default: none. */
  ref?: Ref<CanvasHandle>
}

/** A div that fills its parent and draws the scene inside it. */
export function Canvas(props: CanvasProps): ReactNode {
  return (
    <FiberProvider>
      <CanvasBox {...props} />
    </FiberProvider>
  )
}

function CanvasBox(props: CanvasProps): ReactNode {
  const { children, material, ssr, ref, frameloop, time, fps, paused, reducedMotion, ...rest } = props
  const { settings, div } = splitBoxProps(rest, ssr)
  const element = useRef<HTMLDivElement>(null)
  const fiber = useFiber()
  const Bridge = useContextBridge()
  const [failure, setFailure] = useState<[unknown] | null>(null)
  const [stage] = useState(() => {
    const strict = Boolean(traverseFiber(fiber, true, ({ type }) => type === StrictMode))
    return new Stage({ strict, onError: (error) => setFailure([error]) })
  })
  const [handle] = useState(() => createHandle(stage, stage.box))

  useLayoutEffect(() => {
    if (element.current) stage.open(element.current)
    return () => stage.close()
  }, [stage])
  useLayoutEffect(() => {
    stage.configure({ frameloop, time, fps, paused, reducedMotion })
    stage.box.configure(settings, stage.isStill())
    stage.root.render(<Bridge>{children}</Bridge>, { material })
  })
  useEffect(() => () => stage.root.unmount(), [stage])
  useImperativeHandle(ref, () => handle, [handle])
  if (failure) throw failure[0]
  return <div {...div} ref={element} />
}
