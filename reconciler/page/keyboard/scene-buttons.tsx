import {
  useLayoutEffect,
  useRef,
  useState,
  type AriaAttributes,
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
} from 'react'
import { pinAll } from '../../../src/backends/shield.ts'
import type { SceneNode } from '../../../src/scene/scene-node.ts'
import type { SceneRoot } from '../../scene-root.ts'
import { OVERLAY } from '../overlays.ts'
import { clickNode } from './click-node.ts'
import { screenBox } from './screen-box.ts'

export interface NodeButton {
  key: number
  node: SceneNode
  aria: AriaAttributes | undefined
}

/** More buttons than this share one tab stop, as those of a toolbar do. */
const MOST_TAB_STOPS = 8
/** Milliseconds by which a button that has no focus may lag behind its node. Only a screen reader knows where it is. */
const LAG = 300

const BUTTON = {
  all: 'initial',
  position: 'absolute',
  visibility: 'inherit',
  interactivity: 'inherit',
  pointerEvents: 'none',
  borderRadius: '6px',
}
/** White within black shows on any picture. Where colours are forced, the outline stays and takes the user's. */
const RING = { outline: '2px solid white', boxShadow: '0 0 0 4px black' }
const NO_RING = { outline: 'none', boxShadow: 'none' }

const STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
}

/** An unseen `<button>` over each node that is one. The pointer goes through them, to the scene. */
export function SceneButtons({ root, buttons }: { root: SceneRoot; buttons: NodeButton[] }): ReactNode {
  const toolbar = useRef<HTMLDivElement>(null)
  const [lastFocused, setLastFocused] = useState({ key: -1, index: 0 })
  const shareStop = buttons.length > MOST_TAB_STOPS
  const found = buttons.findIndex(({ key }) => key === lastFocused.key)
  const current = found < 0 ? Math.min(lastFocused.index, buttons.length - 1) : found
  const focused = useRef<HTMLElement>(null)

  useLayoutEffect(() => {
    const elements = [...(toolbar.current?.children ?? [])] as HTMLElement[]
    const place = (index: number) => cover(elements[index], buttons[index].node, root)
    const placeAll = () => elements.forEach((_, index) => place(index))
    let timer: ReturnType<typeof setTimeout> | undefined
    let lagging = false
    // The first frame after a rest is followed at once: it may be the only one, as after a resize or a fit.
    function catchUp() {
      timer = lagging ? setTimeout(catchUp, LAG) : undefined
      if (lagging) placeAll()
      lagging = false
    }
    for (const element of elements) if (!element.style.length) pinAll(element, BUTTON)
    placeAll()
    const stop = root.viewport.updated.subscribe(() => {
      const index = elements.indexOf(focused.current as HTMLElement)
      if (index >= 0) place(index)
      lagging = true
      if (timer === undefined) catchUp()
    })
    return () => {
      stop()
      clearTimeout(timer)
    }
  }, [root, buttons])

  // When the node that has the focus goes, its neighbour takes it, so that the user's place is not lost.
  useLayoutEffect(() => {
    if (focused.current?.isConnected === false) (toolbar.current?.children[current] as HTMLElement).focus()
  })

  function tell(name: 'onFocus' | 'onBlur', node: SceneNode, { nativeEvent }: FocusEvent) {
    for (let above: SceneNode | null = node; above; above = above.parent) {
      root.handlers.of(above)[name]?.({ node, currentTarget: above, nativeEvent })
    }
    root.invalidate()
  }

  function focus(index: number, event: FocusEvent<HTMLElement>) {
    const { key, node } = buttons[index]
    focused.current = event.currentTarget
    cover(event.currentTarget, node, root)
    pinAll(event.currentTarget, RING)
    setLastFocused({ key, index })
    tell('onFocus', node, event)
  }

  function blur(index: number, event: FocusEvent<HTMLElement>) {
    focused.current = null
    pinAll(event.currentTarget, NO_RING)
    tell('onBlur', buttons[index].node, event)
  }

  function moveFocus(event: KeyboardEvent) {
    const step = STEPS[event.key]
    if (!step || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const index = Math.min(Math.max(current + step, 0), buttons.length - 1)
    ;(event.currentTarget.children[index] as HTMLElement).focus()
  }

  return (
    <div ref={toolbar} role={shareStop ? 'toolbar' : undefined} onKeyDown={moveFocus} {...OVERLAY}>
      {buttons.map(({ key, node, aria }, index) => (
        <button
          key={key}
          type="button"
          {...aria}
          tabIndex={!shareStop || index === current ? 0 : -1}
          onClick={(event) => clickNode(root, node, event.nativeEvent)}
          onFocus={(event) => focus(index, event)}
          onBlur={(event) => blur(index, event)}
        />
      ))}
    </div>
  )
}

function cover(element: HTMLElement, node: SceneNode, root: SceneRoot): void {
  const { left, top, width, height } = screenBox(node, root.viewport.frame.view)
  pinAll(element, { translate: `${left}px ${top}px`, width: `${width}px`, height: `${height}px` })
}
