import { FiberProvider, useFiber } from 'its-fine'
import {
  use,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react'
import { checkThat } from '../../src/errors/checks.ts'
import { LambentError } from '../../src/errors/lambent-error.ts'
import type { Material } from '../../src/scene/material.ts'
import type { Slot } from '../elements/element-props.ts'
import type { Features } from '../features/features.ts'
import type { Size } from '../frame-state.ts'
import type { PageRootSettings } from '../page/page-root.ts'
import { RootContext } from '../root-context.ts'
import { DefaultStyled } from './default-styled.tsx'
import { createHandle, type AnyHandle, type CanvasHandle } from './handle.ts'
import { OverlayOutlet, useHasOverlays } from './overlay-outlet.tsx'
import { useHydratedStill } from './use-hydrated-still.tsx'
import { usePageRoot } from './use-page-root.ts'
import { useSceneTree } from './use-scene-tree.tsx'
import { splitViewportProps, type ViewportProps } from './viewport-props.ts'

export interface CanvasProps<Text = string> extends ViewportProps, PageRootSettings {
  /** The scene. */
  children?: ReactNode
  /** The material of meshes that have none: an element or a `Material`. Default: a plain one. */
  material?: Slot<Material>
  /** CSS pixels. The server's HTML then holds the first frame, drawn at this size. Default: an empty div. */
  ssr?: Size
  /** Receives the handle. Default: none. */
  ref?: Ref<CanvasHandle<Text>>
}

interface BaseCanvasProps {
  props: CanvasProps | CanvasProps<Promise<string>>
  features: Features
  /** Whether the handle's `toSVG` and `toText` return promises. */
  promises: boolean
}

/** The one `<Canvas>` behind those of `lambent` and `lambent/lite`, which differ only in how it gets its features. */
export function BaseCanvas(base: BaseCanvasProps): ReactNode {
  return (
    <FiberProvider>
      <CanvasAnywhere {...base} />
    </FiberProvider>
  )
}

/** React's server renderers have no fibers, which tells them from a browser even where there is a simulated DOM. */
function CanvasAnywhere(base: BaseCanvasProps): ReactNode {
  if (useFiber()) return <LiveCanvas {...base} />
  const { props, features } = base
  const { div } = splitCanvasProps(props)
  if (!props.ssr) return <DefaultStyled {...div} />
  const ServerStill = features.serverDrawing.value ?? use(features.serverDrawing.load())
  return (
    <DefaultStyled {...div}>
      <ServerStill {...props} ssr={props.ssr} />
    </DefaultStyled>
  )
}

function LiveCanvas({ props, features, promises }: BaseCanvasProps): ReactNode {
  if (useContext(RootContext)) {
    throw new LambentError('<Canvas> cannot go inside a scene. Give its children alone to renderToSVG() and the like.')
  }
  const { settings, div } = splitCanvasProps(props)
  const element = useRef<HTMLElement>(null)
  // Observers, listeners and frames all belong to a window, so in another one the root opens anew.
  const [movedTo, setMovedTo] = useState<Document>()
  const { root, throwIfInterrupted } = usePageRoot(features)
  const [handle] = useState(() => createHandle(root, root.viewport, promises))
  const still = useHydratedStill(root.viewport, props.ssr)

  useLayoutEffect(() => {
    if (element.current) root.open(element.current)
    return () => root.close()
  }, [root, movedTo])
  useLayoutEffect(() => {
    root.configure(props)
    root.viewport.configure(settings, root.isStill())
  })
  const renderScene = useSceneTree(root, props)
  // Assistive technology does not look inside an image.
  const role = useHasOverlays(root.overlays) && div.role ? (props.role ?? 'group') : div.role
  useImperativeHandle(props.ref as Ref<AnyHandle>, () => handle, [handle])

  // The server's picture is a better thing to wait with than an outer fallback.
  throwIfInterrupted(!still, renderScene)
  return (
    <DefaultStyled {...div} role={role} ref={element} onMove={setMovedTo}>
      {still}
      <OverlayOutlet overlays={root.overlays} />
    </DefaultStyled>
  )
}

const isSide = (side: unknown) => typeof side === 'number' && side > 0 && side <= 32768
const checkSize = checkThat(
  (size) => isSide((size as Size).width) && isSide((size as Size).height),
  'a size in CSS pixels, such as { width: 1280, height: 480 }',
)

function splitCanvasProps(props: BaseCanvasProps['props']) {
  const { children, material, ssr, ref, frameloop, time, fps, paused, reducedMotion, ...rest } = props
  if (ssr) checkSize('Canvas', 'ssr', ssr)
  return splitViewportProps(rest, Boolean(ssr))
}
