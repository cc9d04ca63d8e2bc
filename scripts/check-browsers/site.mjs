import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { lambentSource } from '../../build/source-plugin.mjs'

/** With the on-demand code already in the page, all that a story can wait for is a fetch, which the stage can see. */
const loadAllChunks = {
  name: 'load-all-chunks',
  transformIndexHtml: (_html, { bundle }) =>
    Object.values(bundle)
      .filter(({ isDynamicEntry }) => isDynamicEntry)
      .map(({ fileName }) => ({ tag: 'script', attrs: { type: 'module', src: `/${fileName}` }, injectTo: 'body' })),
}

/** Builds all the stories into one page, for production, and serves it. */
export async function serveStories() {
  const root = import.meta.dirname
  const outDir = mkdtempSync(join(tmpdir(), 'lambent-browsers-'))
  process.once('exit', () => rmSync(outDir, { recursive: true, force: true }))
  const config = {
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [lambentSource(), loadAllChunks],
    resolve: { alias: { 'fixed-time/jsx-runtime': join(root, 'fixed-time.ts') } },
    oxc: { jsx: { runtime: 'automatic', importSource: 'fixed-time', development: false } },
    // Names are kept, since `fixed-time` goes by them.
    build: {
      outDir,
      minify: false,
      reportCompressedSize: false,
    },
    preview: { host: '127.0.0.1', port: 0 },
  }
  await build(config)
  const server = await preview(config)
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}
