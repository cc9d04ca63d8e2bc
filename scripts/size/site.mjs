import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { root } from '../../build/entries.mjs'

/**
 * Builds a page of one JSX module as an app's production build would, and serves it on the loopback address.
 * The page lies within the package, so `lambent` in it means dist/, by way of the `exports` in package.json.
 */
export async function servePage(source) {
  mkdirSync(join(root, '.generated'), { recursive: true })
  const folder = mkdtempSync(join(root, '.generated/page-'))
  writeFileSync(join(folder, 'main.jsx'), source)
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><link rel="icon" href="data:,"><body style="margin: 0"><div id="app" style="height: 100vh"></div>' +
      '<script type="module" src="./main.jsx"></script>',
  )
  const config = {
    root: folder,
    configFile: false,
    logLevel: 'error',
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: { reportCompressedSize: false },
    preview: { host: '127.0.0.1', port: 0 },
  }
  const { output } = await build(config)
  const server = await preview(config)
  return {
    url: server.resolvedUrls.local[0],
    /** The built script at a URL, with its text as it is served. */
    chunkAt(url) {
      const chunk = output.find(({ type, fileName }) => type === 'chunk' && url.endsWith(fileName))
      return chunk && { modules: chunk.modules, code: readFileSync(join(folder, 'dist', chunk.fileName)) }
    },
    async close() {
      await server.close()
      rmSync(folder, { recursive: true })
    },
  }
}
