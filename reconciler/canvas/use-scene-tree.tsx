import { useContextBridge, useContextMap } from 'its-fine'
import React, {
  useDeferredValue,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react'
import type { SceneRoot } from '../scene-root.ts'
import type { ShellOptions } from '../scene-shell.ts'
import { usePageFirst } from './use-page-first.ts'

interface SceneProps extends Pick<ShellOptions, 'material'> {
  children?: ReactNode
}

/**
 * Keeps a root's tree in step with the component that holds it: its children, its contexts, and whether it is hidden.
 * Returns a function that renders the present children outside an effect.
 */
export function useSceneTree(root: SceneRoot, props: SceneProps): () => void {
  const { material } = props
  const Bridge = useContextBridge()
  const scene = <Bridge>{props.children}</Bridge>
  const given = [props, ...useContextMap().values()]
  const [life] = useState({ inputs: given, material, scene, mounted: false, shown: false, hidden: false })
  const inputs = given.every((input, i) => Object.is(input, life.inputs[i])) ? life.inputs : given
  // A deferred value lags behind an urgent update and keeps up with a transition, which tells the two apart.
  const keptUp = useDeferredValue(inputs) === inputs

  usePageFirst(root)
  useLayoutEffect(() => {
    // A scene that comes out of hiding has nothing on show to keep meanwhile.
    if (keptUp && life.inputs !== inputs && !life.hidden) root.renderInTransition(scene, { material })
    else root.render(scene, { material })
    life.hidden = false
    life.inputs = inputs
    life.material = material
    life.scene = scene
  })

  // Only an insertion effect tells an unmount from being hidden, but nothing may set state within one.
  useInsertionEffect(() => {
    life.mounted = true
    return () => {
      life.mounted = false
      queueMicrotask(() => life.mounted || root.unmount())
    }
  }, [root, life])

  useEffect(() => {
    life.shown = true
    return () => {
      life.shown = false
      // Before React 19.2, the insertion effect is not told of an unmount behind a Suspense fallback.
      if (!root.viewport.element?.isConnected && !React.Activity) life.mounted = false
      if (!life.mounted) return root.unmount()
      // StrictMode only pretends to hide, and is back by then.
      queueMicrotask(() => {
        if (!life.mounted || life.shown) return
        life.hidden = true
        root.render(life.scene, { material: life.material, hidden: true })
      })
    }
  }, [root, life])

  return () => life.mounted && root.render(scene, { material })
}
