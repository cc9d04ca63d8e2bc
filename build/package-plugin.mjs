import { readFileSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import ts from 'typescript'
import { root } from './entries.mjs'
import { readUpstream } from './reconciler/generate.mjs'

const reconcilerTypes = 'react-reconciler/index.d.ts'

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
      emit(reconcilerTypes, readFileSync(join(root, 'build/reconciler/module.d.ts'), 'utf8'))
      emitDeclarations(emit)
    },
  }
}

// Type errors are `npm run types`' to report. Here only an error that loses a declaration stops the build.
function emitDeclarations(emit) {
  const outDir = join(root, 'dist')
  // Without Node's globals no inferred type can name one, as a timer's would, and fail in an app that lacks them.
  const overrides = { noEmit: false, emitDeclarationOnly: true, types: [], rootDir: root, outDir }
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), overrides, ts.sys)
  const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (path, text) => {
    const fileName = relative(outDir, path).replaceAll(sep, '/')
    emit(fileName, pointAtBuiltFiles(text, fileName))
  })
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
}

function pointAtBuiltFiles(declarations, fileName) {
  const reconciler = posix.relative(posix.dirname(fileName), reconcilerTypes).replace('.d.ts', '.js')
  return declarations
    .replace(/((?:from |import |import\(|module )['"]\.[^'"]*)\.tsx?(?=['"])/g, '$1.js')
    .replace(/(?<=['"])#reconciler(?=['"])/g, reconciler)
}
