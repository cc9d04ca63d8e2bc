import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { writeGenerated } from '../write-generated.mjs'

/**
 * Writes the `#webp` module from the installed @cwasm/webp, and returns its path. That package reads its WebAssembly with
 * `fs` from beside itself, where a bundled server would not find it.
 */
export function generateWebp() {
  const wasm = readFileSync(createRequire(import.meta.url).resolve('@cwasm/webp/webp.wasm'), 'base64')
  return writeGenerated(
    'webp/decoder.js',
    [
      '/*! The decoder of libwebp, copyright Google Inc., under the BSD 3-Clause License. */',
      `export const wasmUrl = 'data:application/wasm;base64,${wasm}'\n`,
    ].join('\n'),
  )
}
