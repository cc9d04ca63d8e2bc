import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { writeGenerated } from '../write-generated.mjs'

const upstream = dirname(createRequire(import.meta.url).resolve('draco3dgltf/package.json'))

/** Each from its first words to its last: the code that finds the WebAssembly file on a disk or a server, and the CommonJS export. */
const CUTS = [
  ['typeof __filename!="undefined"', 'console.log.bind(console);'],
  ['typeof exports==="object"', 'return DracoDecoderModule});'],
]

/**
 * Writes the `#draco` module from the installed draco3dgltf, and returns its path. That package is made for Node: it reads
 * a file with `fs`. As one ES module with the WebAssembly inside, it needs nothing of a bundler or a server.
 */
export function generateDraco() {
  const bindings = CUTS.reduce(cut, readFileSync(join(upstream, 'draco_decoder_gltf_nodejs.js'), 'utf8'))
  const wasm = readFileSync(join(upstream, 'draco_decoder_gltf.wasm'), 'base64')
  return writeGenerated(
    'draco/decoder.js',
    [
      '/*! The Draco decoder, copyright The Draco Authors, under the Apache License 2.0. Changed: it is an ES module, and holds its WebAssembly. */',
      bindings,
      'export { DracoDecoderModule as createDecoder }',
      `export const wasmUrl = 'data:application/wasm;base64,${wasm}'\n`,
    ].join('\n'),
  )
}

function cut(source, [first, last]) {
  for (const words of [first, last]) {
    if (source.split(words).length !== 2) throw new Error(`draco3dgltf has changed: ${words} must occur exactly once.`)
  }
  return source.slice(0, source.indexOf(first)) + source.slice(source.indexOf(last) + last.length)
}
