import { useLayoutEffect, useState } from 'react'
import { listen } from '../reconciler/events/listen.ts'
import { standInFor } from '../reconciler/events/stand-in.ts'
import { isOverlayInput } from '../reconciler/page/overlays.ts'
import { useRoot } from '../reconciler/root-context.ts'
import { checkThat } from '../src/errors/checks.ts'
import { useLatest } from './use-latest.ts'
import { useScene } from './use-scene.ts'

const codeList = checkThat<string[]>(Array.isArray, 'an array of key codes, such as ["KeyW", "Space"]')
/** How many hooks need each element to take the focus. */
const focusClaims = /* @__PURE__ */ new WeakMap<HTMLElement, number>()

/**
 * Makes the canvas focusable and, while it has the focus, takes these keys (each a `KeyboardEvent.code`, or a character) from
 * the page. Returns the live set of the codes that are down. `onPress` hears each press, and its repeats. A frame follows each change.
 */
export function useKeys(codes: readonly string[], onPress?: (event: KeyboardEvent) => void): ReadonlySet<string> {
  const { invalidate, viewport } = useRoot('useKeys')
  const element = useScene((state) => state.element)
  const latest = useLatest({ codes: codeList('useKeys', 'codes', codes), onPress })
  const [held] = useState(() => new Set<string>())
  const enabled = codes.length > 0

  useLayoutEffect(() => {
    if (!enabled) return
    function press(event: KeyboardEvent) {
      if (isOverlayInput(event)) return
      // Shortcuts are the browser's, and no release is reported for a key that goes up while Meta is down.
      if (event.ctrlKey || event.metaKey || event.altKey) return held.clear()
      if (!latest.current.codes.some((code) => code === event.code || code === event.key)) return
      event.preventDefault()
      held.add(event.code)
      latest.current.onPress?.(event)
      invalidate()
    }
    const release = (event: KeyboardEvent) => held.delete(event.code) && invalidate()
    const releaseAll = () => held.clear()
    const target = element ?? standInFor(viewport)
    const stops = [
      element && claimFocus(element),
      listen(target, 'keydown', press, {}),
      listen(target, 'keyup', release, {}),
      listen(target, 'blur', releaseAll, {}),
      releaseAll,
    ]
    return () => stops.forEach((stop) => stop?.())
  }, [viewport, element, enabled, held, latest, invalidate])
  return held
}

function claimFocus(element: HTMLElement): () => void {
  function count(change: number) {
    const claims = (focusClaims.get(element) ?? 0) + change
    focusClaims.set(element, claims)
    if (claims) element.tabIndex = 0
    else element.removeAttribute('tabindex')
  }
  if (!focusClaims.get(element) && element.hasAttribute('tabindex')) return () => {}
  count(1)
  return () => count(-1)
}
