import { relative } from 'node:path'
import { deflateRawSync } from 'node:zlib'
import { minifySync } from 'vite'
import { root } from '../../build/entries.mjs'

/**
 * Prints what each module of these chunks weighs. It is an estimate, scaled to the true total in kilobytes: each module is
 * compressed after those before it, as it is in the bundle.
 */
export function listModules(chunks, total) {
  let before = ' '
  const modules = chunks
    .flatMap((chunk) => Object.entries(chunk.modules))
    .filter(([, { code }]) => code)
    .map(([id, { code }]) => {
      const minified = minifySync('module.js', code, { compress: false, mangle: { toplevel: true } }).code
      const size = deflateRawSync(minified, { dictionary: Buffer.from(before) }).length
      before = (before + minified).slice(-32_768)
      return { id, size }
    })
  const scale = total / modules.reduce((sum, { size }) => sum + size, 0)
  for (const { id, size } of modules.sort((a, b) => b.size - a.size)) {
    console.log(`${(size * scale).toFixed(2).padStart(8)}  ${relative(root, id.replace('\0', ''))}`)
  }
}
