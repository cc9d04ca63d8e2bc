import { dirname, relative, resolve, sep } from 'node:path'
import { root } from '../entries.mjs'

const engine = [
  'memory',
  'errors',
  'color',
  'geometry',
  'scene',
  'pipeline',
  'raster',
  'backends',
  'textures',
  'rig',
  'shadows',
].map((name) => `src/${name}`)
const upper = ['reconciler', 'hooks', 'components', 'entries']

/** For each layer, the layers that it may import. */
const allowed = new Map([
  ...engine.map((layer, index) => [layer, engine.slice(0, index + 1)]),
  ['src/loaders', [...engine.slice(0, engine.indexOf('src/scene') + 1), 'src/textures', 'src/rig', 'src/loaders']],
  ...upper.map((layer, index) => [layer, [...engine, 'src/loaders', ...upper.slice(0, index + 1)]]),
])

/** Keeps imports running one way, and React out of the engine. */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = layerOf(context.filename)
    function check(node) {
      const message = typeof node.value === 'string' && objection(from, node.value, context.filename)
      if (message) context.report({ node, message })
    }
    return {
      Program(node) {
        if (!allowed.has(from)) context.report({ node, message: `${from} is no layer: see build/eslint/layers.mjs.` })
      },
      ':matches(ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration) > .source':
        check,
    }
  },
}

function objection(from, specifier, filename) {
  if (/^lambent($|\/)/.test(specifier)) return 'The library imports its own files by relative path.'
  if (from.startsWith('src/') && /^(react|its-fine|scheduler|#reconciler)($|[/-])/.test(specifier)) {
    return 'The engine imports no React.'
  }
  if (specifier.startsWith('.')) {
    const to = layerOf(resolve(dirname(filename), specifier))
    if (allowed.get(from)?.includes(to) === false) return `Imports run one way: ${from} may not import ${to}.`
  }
}

/** The layer that a file belongs to: its top folder, or its folder within src. */
export function layerOf(path) {
  const [top, next] = relative(root, path).split(sep)
  return top === 'src' ? `src/${next.replace(/\.tsx?$/, '')}` : top
}
