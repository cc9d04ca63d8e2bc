import { useImperativeHandle, useLayoutEffect, useMemo, useRef, type ReactNode, type Ref } from 'react'
import { invalidProp } from '../src/errors/lambent-error.ts'
import { splitBoxProps, type BoxProps } from './page/box-props.ts'
import { Box } from './page/box.ts'
import { createHandle, stages, type CanvasHandle } from './page/handle.ts'
import { Viewport } from './viewport.ts'

export interface ViewProps extends BoxProps {
  /** The handle of the `<Canvas>` whose scene to show, kept in state: `<Canvas ref={setHandle}>`. Empty while `null`. */
  of: CanvasHandle | null
  /** Receives a handle that exports and describes this view. Default: none. */
  ref?: Ref<CanvasHandle | null>
}

/** Another box on the scene of a `<Canvas>`, with its own camera and backend. Nodes, state and clock are shared. */
export function View({ of, ref, ...rest }: ViewProps): ReactNode {
  const { settings, div } = splitBoxProps(rest)
  const element = useRef<HTMLDivElement>(null)
  const stage = of ? stages.get(of) : undefined
  if (of && !stage) throw invalidProp('View', 'of', of, 'the handle that <Canvas ref={setHandle}> gives')
  const box = useMemo(() => stage && new Box(new Viewport(stage.root), stage.wake), [stage])

  useLayoutEffect(() => {
    if (!stage || !box || !element.current) return
    stage.boxes.push(box)
    box.open(element.current)
    return () => {
      stage.boxes.splice(stage.boxes.indexOf(box), 1)
      box.close()
    }
  }, [stage, box])
  useLayoutEffect(() => stage && box?.configure(settings, stage.isStill()))
  useImperativeHandle<CanvasHandle | null, CanvasHandle | null>(
    ref,
    () => (stage && box ? createHandle(stage, box) : null),
    [stage, box],
  )
  return <div {...div} ref={element} />
}
