import { generateDraco } from './draco/generate.mjs'
import { entries, liteFeatures } from './entries.mjs'
import { glslTransform } from './glsl/transform.mjs'
import { generateReconciler } from './reconciler/generate.mjs'
import { generateWebp } from './webp/generate.mjs'

/**
 * Lets Vite run Lambent from its sources: `lambent` and `lambent/*` resolve to entries/, the `#` modules exist, and GLSL is squeezed.
 * @returns {import('vite').Plugin}
 */
export function lambentSource() {
  return {
    name: 'lambent-source',
    transform: { order: 'pre', handler: glslTransform() },
    config() {
      const modules = [
        ...entries,
        { specifier: '#reconciler', path: generateReconciler() },
        { specifier: '#draco', path: generateDraco() },
        { specifier: '#webp', path: generateWebp() },
      ]
      const alias = modules.map(({ specifier, path }) => ({ find: new RegExp(`^${specifier}$`), replacement: path }))
      return { resolve: { alias } }
    },
    resolveId: {
      order: 'pre',
      filter: { id: /^#lite-features$/ },
      handler() {
        return liteFeatures[this.environment.config.consumer]
      },
    },
  }
}
