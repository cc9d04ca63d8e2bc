import { useImperativeHandle, useLayoutEffect, useMemo, useRef, useState, type ReactNode, type Ref } from 'react'
import { invalidProp } from '../../src/errors/lambent-error.ts'
import { PageViewport } from '../page/page-viewport.ts'
import { DefaultStyled } from './default-styled.tsx'
import { behindHandles, createHandle, type AnyHandle, type CanvasHandle } from './handle.ts'
import { splitViewportProps, type ViewportProps } from './viewport-props.ts'

export interface ViewProps<Text = string> extends ViewportProps {
  /** The handle of the `<Canvas>` whose scene to show, kept in state: `<Canvas ref={setHandle}>`. Empty while `null`. */
  of: CanvasHandle<Text> | null
  /** Receives a handle that exports and describes this view. Default: none. */
  ref?: Ref<CanvasHandle<Text> | null>
}

/** Another picture of the scene of a `<Canvas>`, with its own camera and backend. Nodes, state and clock are shared. */
export function View({ of, ref, ...rest }: ViewProps): ReactNode {
  const { settings, div } = splitViewportProps(rest)
  const element = useRef<HTMLElement>(null)
  const [movedTo, setMovedTo] = useState<Document>()
  const behind = of ? behindHandles.get(of) : undefined
  if (of && !behind) throw invalidProp('View', 'of', of, 'the handle that <Canvas ref={setHandle}> gives')
  const root = behind?.root
  const viewport = useMemo(() => root && new PageViewport(root.scene), [root])

  useLayoutEffect(() => {
    if (!root || !viewport || !element.current) return
    root.viewports.push(viewport)
    viewport.open(element.current, root)
    return () => {
      root.viewports.splice(root.viewports.indexOf(viewport), 1)
      viewport.close()
    }
  }, [root, viewport, movedTo])
  useLayoutEffect(() => root && viewport?.configure(settings, root.isStill()))
  useImperativeHandle<AnyHandle | null, AnyHandle | null>(
    ref as Ref<AnyHandle | null>,
    () => (behind && viewport ? createHandle(behind.root, viewport, behind.promises) : null),
    [behind, viewport],
  )
  return <DefaultStyled {...div} ref={element} onMove={setMovedTo} />
}
