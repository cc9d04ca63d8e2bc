// Builds the package into dist/.
import { isAbsolute, join } from 'node:path'
import { defineConfig } from 'vite'
import { entries, liteFeatures, root } from './build/entries.mjs'
import { packageFiles } from './build/package-plugin.mjs'
import { lambentSource } from './build/source-plugin.mjs'
import { isVendored, vendoredPackages } from './build/vendored.mjs'

const clientEntries = ['entries/index.js', 'entries/pure.js', 'entries/lite.js', 'entries/lite/pure.js']
/** Reached only through conditions in package.json. */
const conditional = [join(root, 'reconciler/server/react-server.ts'), ...Object.values(liteFeatures)]

export default defineConfig({
  plugins: [lambentSource(), packageFiles(), vendoredPackages()],
  // The package's JSX must run on production React, whatever NODE_ENV it was built under.
  oxc: { jsx: { runtime: 'automatic', development: false } },
  build: {
    lib: { entry: [...entries.map(({ path }) => path), ...conditional], formats: ['es'] },
    target: 'es2022',
    minify: false,
    sourcemap: true,
    reportCompressedSize: false,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      external: (id) => id === '#lite-features' || (!/^[.#\0]/.test(id) && !isAbsolute(id) && !isVendored(id)),
      output: {
        // With a file for each module and the few `sideEffects` listed, a bundler skips whatever an app does not import.
        preserveModules: true,
        preserveModulesRoot: root,
        entryFileNames: ({ name }) => `${name.replace('.generated/', '').replace(/^.*node_modules\//, 'vendor/')}.js`,
        banner: ({ fileName }) => (clientEntries.includes(fileName) ? "'use client';" : ''),
      },
    },
  },
})
