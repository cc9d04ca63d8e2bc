import { FiberProvider, useContextMap } from 'its-fine'
import {
  Suspense,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type ReactNode,
} from 'react'
import { boolean, checkThat, oneOf, vectorOf } from '../../src/errors/checks.ts'
import { LambentError } from '../../src/errors/lambent-error.ts'
import type { Vec3Like } from '../../src/geometry/vector.ts'
import type { GroupNode } from '../../src/scene/group-node.ts'
import { Group } from '../elements/twins.ts'
import { OVERLAY } from '../page/overlays.ts'
import { RootContext } from '../root-context.ts'
import type { Occlude } from './is-occluded.ts'
import { OccludesByDefault } from './occludes-by-default.ts'
import { Pin, PinBoard } from './pin-board.ts'
import { useSceneFirst } from './use-scene-first.tsx'

export interface HtmlProps extends ComponentProps<'div'> {
  /** `[x, y, z]` in the parent's units. Default: `[0, 0, 0]`. */
  position?: Vec3Like | undefined
  /** Which side of the content lies on that place. Default: `center`. */
  align?: 'left' | 'center' | 'right' | undefined
  /** Where that place is in the content's height. Default: `middle`. */
  verticalAlign?: 'top' | 'middle' | 'bottom' | undefined
  /** CSS pixels to move it by, `[right, up]`. Default: `[0, 0]`. */
  offset?: ArrayLike<number> | undefined
  /** Hides it while its place is behind a mesh: any mesh, or those in the listed nodes. Default: only in a `<Place>`. */
  occlude?: Occlude | undefined
  /** Slides it clear of the canvas's edges while its place is in view, as a tooltip needs. Default: false. */
  keepInView?: boolean | undefined
}

const DOWN = { top: 'start', middle: 'center', bottom: 'end' }
const SHARES = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 }
const across = oneOf('left', 'center', 'right')
const down = oneOf('top', 'middle', 'bottom')
const pair = vectorOf(2, 'two finite numbers of CSS pixels, [right, up]')
const isRef = (value: unknown) => value instanceof Object && 'current' in value
const occluders = checkThat<Occlude>(
  (value) => typeof value === 'boolean' || (Array.isArray(value) && value.every(isRef)),
  'true, false, or a list of refs to nodes',
)

/** It has no size, and the content overflows it. So only the content takes the pointer, and may decline to. */
const POINT = { position: 'absolute', display: 'grid', grid: 'max-content / max-content', width: 0, height: 0 } as const

/** A div of ordinary page content that follows a place in the scene. Other props go to the div. */
export function Html(props: HtmlProps): ReactNode {
  return (
    <FiberProvider>
      <PinnedHtml {...props} />
    </FiberProvider>
  )
}

/** It hands its content to the `<Canvas>`, which renders it as part of the page. So it needs no react-dom of its own. */
function PinnedHtml(props: HtmlProps): ReactNode {
  const { position, align = 'center', verticalAlign = 'middle', offset = [0, 0], ...rest } = props
  const occludes = useContext(OccludesByDefault)
  const { occlude = occludes, keepInView = false, ...div } = rest
  const root = useContext(RootContext)
  if (!root) throw new LambentError('<Html> is outside <Canvas>. Put it in a scene, or use a plain <div>.')
  const group = useRef<GroupNode>(null)
  const [pin] = useState(() => new Pin(group))
  const board = PinBoard.of(root)
  const [right, up] = pair('Html', 'offset', offset)
  occluders('Html', 'occlude', occlude)
  const style = {
    ...POINT,
    margin: 0,
    transform: `translate(${right}px, ${-up}px)`,
    justifyContent: across('Html', 'align', align),
    alignContent: DOWN[down('Html', 'verticalAlign', verticalAlign)],
  }

  const anchor = boolean('Html', 'keepInView', keepInView)
    ? { x: SHARES[align], y: SHARES[verticalAlign], right, down: -up }
    : null

  const contexts = useContextMap()
  let content = useSceneFirst(root, <div {...div} />, [props, ...contexts.values()])
  for (const [Context, value] of contexts) content = <Context value={value}>{content}</Context>

  useLayoutEffect(() => {
    // React DOM puts an input's old value back after the event, which moves the caret, unless the new one has come.
    const commitInput = () => root.flush()
    const overlay = (
      <div {...OVERLAY}>
        <div ref={pin.attach} style={style} onChange={commitInput} onBlur={() => root.invalidate()}>
          <Suspense>{content}</Suspense>
        </div>
      </div>
    )
    board?.show(pin, occlude, anchor, overlay)
  })
  useInsertionEffect(() => {
    pin.mounted = true
    return () => {
      pin.mounted = false
      // Nothing may set state within this effect, and no other is told of an unmount in a hidden <Activity>.
      queueMicrotask(() => board?.release(pin))
    }
  }, [board, pin])
  // Behind a Suspense fallback only layout effects end, so there the content keeps its state.
  useEffect(() => () => board?.release(pin), [board, pin])

  return <Group ref={group} position={position} />
}
