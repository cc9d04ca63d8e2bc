import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { root } from '../entries.mjs'
import { patchReconciler } from './patch.mjs'

const upstream = dirname(createRequire(import.meta.url).resolve('react-reconciler/package.json'))
const output = join(root, '.generated/react-reconciler')

/** Writes the `#reconciler` module from the installed react-reconciler, and returns its path. */
export function generateReconciler() {
  mkdirSync(output, { recursive: true })
  for (const mode of ['development', 'production']) {
    write(`${mode}.js`, patchReconciler(readUpstream(`cjs/react-reconciler.${mode}.js`), mode))
  }
  const constants = readUpstream('cjs/react-reconciler-constants.production.js').matchAll(/^exports\.(\w+ = \d+);$/gm)
  write(
    'index.js',
    [
      "import development from './development.js'",
      "import production from './production.js'",
      ...Array.from(constants, ([, assignment]) => `export const ${assignment}`),
      'export default function createReconciler(config) {',
      "  return process.env.NODE_ENV === 'production' ? production(config) : development(config)",
      '}\n',
    ].join('\n'),
  )
  return join(output, 'index.js')
}

/** Reads a file of the installed react-reconciler package. */
export function readUpstream(path) {
  return readFileSync(join(upstream, path), 'utf8')
}

// Several processes may generate at once: an unchanged file is left alone and a changed one appears whole.
function write(name, text) {
  const path = join(output, name)
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return
  const draft = `${path}.${process.pid}`
  writeFileSync(draft, text)
  renameSync(draft, path)
}
