import { generateDraco } from './draco/generate.mjs'
import { entries, liteFeatures } from './entries.mjs'
import { generateReconciler } from './reconciler/generate.mjs'

/**
 * Lets Vite run Lambent from its sources: `lambent` and `lambent/*` resolve to entries/, and the `#` modules exist.
 * @returns {import('vite').Plugin}
 */
export function lambentSource() {
  return {
    name: 'lambent-source',
    config() {
      const modules = [
        ...entries,
        { specifier: '#reconciler', path: generateReconciler() },
        { specifier: '#draco', path: generateDraco() },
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
