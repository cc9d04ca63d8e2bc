import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { root } from '../../build/entries.mjs'
import { lambentSource } from '../../build/source-plugin.mjs'

/** Builds the benchmark's page for production, and serves it on the loopback address. */
export async function serveSite() {
  const outDir = mkdtempSync(join(tmpdir(), 'lambent-bench-'))
  const config = {
    root: join(root, 'bench/page'),
    configFile: false,
    logLevel: 'error',
    plugins: [lambentSource()],
    oxc: { jsx: { runtime: 'automatic', development: false } },
    // Names are kept for profiles.
    build: { outDir, emptyOutDir: true, minify: false, target: 'es2022' },
    // An isolated page gets a finer clock.
    preview: {
      host: '127.0.0.1',
      headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
    },
  }
  await build(config)
  const server = await preview(config)
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close()
      rmSync(outDir, { recursive: true })
    },
  }
}
