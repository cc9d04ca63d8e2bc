import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/**
 * Vite settings for a page that must never reload: every dependency is bundled before it opens, into a cache that no
 * other process can replace under it. A CommonJS package has to be listed here; an ES module works either way.
 */
export function prebundle(extra = []) {
  const cacheDir = mkdtempSync(join(tmpdir(), 'lambent-vite-'))
  process.once('exit', () => rmSync(cacheDir, { recursive: true, force: true }))
  const include = [
    'react',
    'react/jsx-runtime',
    'react/jsx-dev-runtime',
    'react-dom',
    'react-dom/client',
    'scheduler',
    'its-fine',
    'gl-matrix',
    'culori/fn',
    'svgpath',
    'jpeg-js',
    '@rgrove/parse-xml',
    ...extra,
  ]
  return { cacheDir, optimizeDeps: { noDiscovery: true, include } }
}
