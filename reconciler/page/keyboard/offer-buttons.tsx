import type { SceneNode } from '../../../src/scene/scene-node.ts'
import { forEachShown } from '../../../src/scene/walk.ts'
import type { SceneRoot } from '../../scene-root.ts'
import type { Overlays } from '../overlays.ts'
import { SceneButtons, type NodeButton } from './scene-buttons.tsx'

const KEY = 'buttons'

/** From now on, keeps a button in the page for each shown node that has `aria-label` and `onClick`. */
export function offerButtons(root: SceneRoot, overlays: Overlays): void {
  const keys = new WeakMap<SceneNode, number>()
  let keyCount = 0
  let offered: NodeButton[] = []
  const found: SceneNode[] = []
  const ariaOf = (node: SceneNode) => root.handlers.aria.get(node)
  const collect = (node: SceneNode) =>
    ariaOf(node)?.['aria-label'] && root.handlers.of(node).onClick && found.push(node)
  const isOffered = (node: SceneNode, i: number) => offered[i].node === node && offered[i].aria === ariaOf(node)

  function update() {
    found.length = 0
    forEachShown(root.scene, collect)
    if (found.length === offered.length && found.every(isOffered)) return
    offered = found.map((node) => {
      const key = keys.get(node) ?? keyCount++
      keys.set(node, key)
      return { key, node, aria: ariaOf(node) }
    })
    if (offered.length) overlays.show(<SceneButtons key={KEY} root={root} buttons={offered} />)
    else overlays.remove(KEY)
  }

  root.committed.subscribe(update)
  // A plain write to `visible` commits nothing.
  root.viewport.updated.subscribe(update)
  // The first label is met in the middle of a render, which must not set the page's state.
  queueMicrotask(update)
}
