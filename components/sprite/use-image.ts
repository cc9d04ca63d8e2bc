import { useEffect, useRef, useState } from 'react'
import { invalidProp } from '../../src/errors/lambent-error.ts'

/** Whether images can be loaded and read here, which on a server and in a simulated DOM they cannot. */
export const canLoadImages = (): boolean =>
  typeof Image !== 'undefined' && typeof OffscreenCanvasRenderingContext2D !== 'undefined'

const FIX = 'the URL of an image that loads; one on another origin must be served with CORS headers'

/** Images that have loaded and that a sprite may still hold, so that the next one shows at once. */
const loaded = /* @__PURE__ */ new Map<string, WeakRef<HTMLImageElement>>()

/** The image once it has loaded. A failure goes to `onError`, or else is thrown. */
export function useImage(src: string, onError: ((error: Error) => void) | undefined): HTMLImageElement | null {
  const [result, setResult] = useState<{ src: string; image?: HTMLImageElement; error?: Error }>()
  const report = useRef(onError)
  useEffect(() => {
    report.current = onError
  })
  useEffect(() => {
    if (!canLoadImages()) return
    const known = loaded.get(src)?.deref()
    if (known) return setResult({ src, image: known })
    const image = new Image()
    // Without this, the pixels of another origin's image could not be read.
    image.crossOrigin = 'anonymous'
    image.onload = () => {
      for (const [other, reference] of loaded) if (!reference.deref()) loaded.delete(other)
      loaded.set(src, new WeakRef(image))
      setResult({ src, image })
    }
    image.onerror = () => {
      const error = invalidProp('Sprite', 'src', src, FIX)
      if (report.current) report.current(error)
      else setResult({ src, error })
    }
    image.src = src
    return () => void (image.onload = image.onerror = null)
  }, [src])
  if (result?.src !== src) return loaded.get(src)?.deref() ?? null
  if (result.error) throw result.error
  return result.image ?? null
}
