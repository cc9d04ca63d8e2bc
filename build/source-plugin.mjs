import { entries } from './entries.mjs'
import { generateReconciler } from './reconciler/generate.mjs'

/**
 * Lets Vite run Lambent from its sources: `lambent` and `lambent/*` resolve to entries/, and `#reconciler` exists.
 * @returns {import('vite').Plugin}
 */
export function lambentSource() {
  return {
    name: 'lambent-source',
    config() {
      const modules = [...entries, { specifier: '#reconciler', path: generateReconciler() }]
      const alias = modules.map(({ specifier, path }) => ({ find: new RegExp(`^${specifier}$`), replacement: path }))
      return { resolve: { alias } }
    },
  }
}
