import { useLayoutEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react'
import type { Size } from '../frame-state.ts'
import type { PageViewport } from '../page/page-viewport.ts'

/** React leaves the content of such an element alone while it hydrates, and while this object stays the same. */
const AS_THE_SERVER_LEFT_IT = { __html: '' }
const subscribeToNothing = () => () => {}

/** Adopts the server's picture, without drawing it again, until the viewport has drawn its own. */
export function useHydratedStill(viewport: PageViewport, ssr: Size | undefined): ReactNode {
  const hydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
  const [shown, setShown] = useState(hydrating && Boolean(ssr))
  const still = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    if (!shown) return
    viewport.onDrawn = () => {
      viewport.onDrawn = null
      // React would remove it a paint later, and that paint would show both pictures.
      if (still.current) still.current.hidden = true
      setShown(false)
    }
  }, [viewport, shown])
  return shown && <div ref={still} suppressHydrationWarning dangerouslySetInnerHTML={AS_THE_SERVER_LEFT_IT} />
}
