import type { GltfJson } from '../gltf-json.ts'

/** The magic number and the version, which make a module with nothing in it. */
const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]

export async function canRunWebAssembly(): Promise<boolean> {
  try {
    await WebAssembly.compile(Uint8Array.from(EMPTY_MODULE))
    return true
  } catch {
    return false
  }
}

/** Fetches a decoder, unless it could not run. Its own failure would not say why. */
export async function loadDecoder<Decoder>(json: GltfJson, name: string, path: string, load: () => Promise<Decoder>) {
  if (await canRunWebAssembly()) return json.file.needs(load())
  const obstacle = globalThis.WebAssembly
    ? "the Content Security Policy forbids. Add 'wasm-unsafe-eval' to its script-src"
    : 'is switched off here. Switch it on'
  const cause = `it is compressed with ${name}, whose decoder needs WebAssembly, which ${obstacle}`
  throw json.file.error(`${cause}, or export the model without compression`, `at ${path}`)
}
