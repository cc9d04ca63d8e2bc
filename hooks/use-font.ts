import { use } from 'react'
import { RootContext } from '../reconciler/root-context.ts'
import type { Font } from '../src/loaders/font/font.ts'
import { loadFont, type FontSource } from '../src/loaders/font/load-font.ts'
import { LoadCache } from './load-cache.ts'

interface UseFont {
  /** Loads a TTF, OTF, WOFF or WOFF2 file, suspending until it is there. A failure goes to the nearest error boundary. */
  (source: FontSource): Font
  /** Starts the load early, or again if it has failed. Once this resolves, text in that font does not suspend. */
  preload(source: FontSource): Promise<Font>
  /** Forgets one source, or all of them. */
  clear(source?: FontSource): void
}

const fonts = /* @__PURE__ */ new LoadCache(loadFont)

const useLoadedFont = (source: FontSource): Font => use(fonts.read(source, undefined, use(RootContext)))

// Assigning the properties one by one would be a side effect, and keep fonts in every app's bundle.
export const useFont: UseFont = /* @__PURE__ */ Object.assign(useLoadedFont, {
  preload: (source: FontSource) => fonts.preload(source),
  clear: (source?: FontSource) => fonts.clear(source),
})
