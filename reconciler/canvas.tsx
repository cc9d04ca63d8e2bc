import { FiberProvider, useFiber } from 'its-fine'
import { useContext, useImperativeHandle, useLayoutEffect, useRef, useState, type ReactNode, type Ref } from 'react'
import { checkThat } from '../src/errors/checks.ts'
import { LambentError } from '../src/errors/lambent-error.ts'
import type { Material } from '../src/scene/material.ts'
import type { Slot } from './elements/element-props.ts'
import type { Size } from './frame-state.ts'
import { splitBoxProps, type BoxProps } from './page/box-props.ts'
import { createHandle, type CanvasHandle } from './page/handle.ts'
import { ServerStill, useHydratedStill } from './page/server-still.tsx'
import type { StageSettings } from './page/stage.ts'
import { useSceneTree } from './page/use-scene-tree.tsx'
import { useStage } from './page/use-stage.ts'
import { RootContext } from './root-context.ts'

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
      <CanvasAnywhere {...props} />
    </FiberProvider>
  )
}

/** React's server renderers have no fibers, which tells them from a browser even where there is a simulated DOM. */
function CanvasAnywhere(props: CanvasProps): ReactNode {
  if (useFiber()) return <LiveCanvas {...props} />
  const { ssr } = props
  return <div {...splitCanvasProps(props).div}>{ssr && <ServerStill {...props} ssr={ssr} />}</div>
}

function LiveCanvas(props: CanvasProps): ReactNode {
  if (useContext(RootContext)) {
    throw new LambentError('<Canvas> cannot go inside a scene. Give its children alone to renderToSVG() and the like.')
  }
  const { settings, div } = splitCanvasProps(props)
  const element = useRef<HTMLDivElement>(null)
  const { stage, throwIfInterrupted } = useStage()
  const [handle] = useState(() => createHandle(stage, stage.box))
  const still = useHydratedStill(stage.box, props.ssr)

  useLayoutEffect(() => {
    if (element.current) stage.open(element.current)
    return () => stage.close()
  }, [stage])
  useLayoutEffect(() => {
    stage.configure(props)
    stage.box.configure(settings, stage.isStill())
  })
  const renderScene = useSceneTree(stage.root, props)
  useImperativeHandle(props.ref, () => handle, [handle])

  // The server's picture is a better thing to wait with than an outer fallback.
  throwIfInterrupted(!still, renderScene)
  return (
    <div {...div} ref={element}>
      {still}
    </div>
  )
}

const isSide = (side: unknown) => typeof side === 'number' && side > 0 && side <= 32768
const checkSize = checkThat(
  (size) => isSide((size as Size).width) && isSide((size as Size).height),
  'a size in CSS pixels, such as { width: 1280, height: 480 }',
)

function splitCanvasProps(props: CanvasProps) {
  const { children, material, ssr, ref, frameloop, time, fps, paused, reducedMotion, ...rest } = props
  if (ssr) checkSize('Canvas', 'ssr', ssr)
  return splitBoxProps(rest, Boolean(ssr))
}
