import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './entries.mjs'

// glTF Transform's one file also holds its NodeIO class, whose import("node:fs") fails every webpack build for the
// browser, even of an app that loads no model. Built into the package, it loses that class to tree shaking.
const licences = { '@gltf-transform/core': 'LICENSE.md', 'property-graph': 'LICENSE' }

/** Whether a package is built into dist/vendor/ instead of being a dependency. */
export const isVendored = (specifier) => Object.hasOwn(licences, specifier)

/**
 * Ships the licences of the vendored packages, and fails the build if any file would import a module of Node's.
 * @returns {import('vite').Plugin}
 */
export function vendoredPackages() {
  return {
    name: 'lambent-vendored-packages',
    generateBundle(_, bundle) {
      for (const [name, file] of Object.entries(licences)) {
        const source = readFileSync(join(root, 'node_modules', name, file))
        this.emitFile({ type: 'asset', fileName: `vendor/${name}/LICENSE`, source })
      }
      // The packages of these decoders come without the text of their licences.
      for (const fileName of ['draco/LICENSE', 'webp/LICENSE']) {
        this.emitFile({ type: 'asset', fileName, source: readFileSync(join(root, 'build', fileName)) })
      }
      for (const { fileName, code } of Object.values(bundle)) {
        if (/\b(import|require)\(["'](node:|fs["'])/.test(code ?? ''))
          this.error(`${fileName} imports from Node, which breaks webpack.`)
      }
    },
  }
}
