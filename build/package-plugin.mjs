import { declarationFiles } from './declarations.mjs'
import { readUpstream } from './reconciler/generate.mjs'

/**
 * Adds to the built JavaScript what else the package ships: type declarations and React's licence.
 * @returns {import('vite').Plugin}
 */
export function packageFiles() {
  return {
    name: 'lambent-package-files',
    generateBundle() {
      const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source })
      emit('react-reconciler/LICENSE', readUpstream('LICENSE'))
      for (const [fileName, source] of declarationFiles()) emit(fileName, source)
    },
  }
}
