// The part of the scene of many meshes that both React renderers share.
import { useLayoutEffect, useRef, useSyncExternalStore } from 'react'
import { createRoot } from 'react-dom/client'
import { boxPositions } from './scenes.js'

/** `wrap` puts a scene in the library's canvas; `renderBox(position, key)` gives one mesh. */
export function mountBoxes({ stage, tick }, { wrap, renderBox, useFrame, spin }) {
  let onCommit
  let notify
  let shift = 0
  const subscribe = (listener) => void (notify = listener)
  const commit = () => new Promise((resolve) => (onCommit = resolve))

  function Boxes() {
    const group = useRef(null)
    const depth = useSyncExternalStore(subscribe, () => shift)
    useLayoutEffect(() => onCommit())
    useFrame(() => {
      const time = tick()
      const boxes = group.current.children
      for (let i = 0; i < boxes.length; i++) spin(boxes[i], time + i * 0.01)
    })
    return <group ref={group}>{boxPositions.map(([x, y, z], i) => renderBox([x, y, z + depth], i))}</group>
  }

  const committed = commit()
  createRoot(stage).render(wrap(<Boxes />))
  // A change of state would wait for whatever frame came first. An external store renders at once in both libraries.
  const rerender = () => {
    const done = commit()
    shift = 1 - shift
    notify()
    return done
  }
  return { committed, rerender }
}
