import { use } from 'react'
import { RootContext } from '../reconciler/root-context.ts'
import { loadTexture, type TextureSource } from '../src/loaders/load-texture.ts'
import type { Texture, TextureOptions } from '../src/scene/texture.ts'
import { LoadCache } from './load-cache.ts'

interface UseTexture {
  /**
   * Loads an image, suspending until it is there. Everyone who names the same source shares one load, whatever their options.
   * A failure goes to the nearest error boundary, and resetting that boundary tries again.
   */
  (source: TextureSource, options?: TextureOptions): Texture
  /** Starts the load early, or again if it has failed. Once this resolves, `useTexture(source)` does not suspend. */
  preload(source: TextureSource): Promise<Texture>
  /** Forgets one source, or all of them. */
  clear(source?: TextureSource): void
}

const textures = /* @__PURE__ */ new LoadCache((source) => loadTexture(source))

function useLoadedTexture(source: TextureSource, options?: TextureOptions): Texture {
  const texture = use(textures.read(source, undefined, use(RootContext)))
  return options ? texture.with(options) : texture
}

// Assigning the properties one by one would be a side effect, and keep textures in every app's bundle.
export const useTexture: UseTexture = /* @__PURE__ */ Object.assign(useLoadedTexture, {
  preload: (source: TextureSource) => textures.preload(source),
  clear: (source?: TextureSource) => textures.clear(source),
})
