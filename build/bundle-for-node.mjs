import { join, parse } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { lambentSource } from './source-plugin.mjs'

const outDir = fileURLToPath(new URL('../.generated/node', import.meta.url))

/**
 * Bundles a TSX program with Lambent's sources, so that plain Node can run it. Returns the bundle's path.
 * @param {string} file
 */
export async function bundleForNode(file) {
  const name = `${parse(file).name}.mjs`
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [lambentSource()],
    build: { ssr: file, outDir, emptyOutDir: false, rolldownOptions: { output: { entryFileNames: name } } },
  })
  return join(outDir, name)
}
