// The types of `#draco`, which generate.mjs writes.
import type { DecoderModule } from 'draco3d'

export function createDecoder(options: {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void
  printErr(message: string): void
}): Promise<DecoderModule>

/** The decoder's WebAssembly, as a `data:` URL. */
export const wasmUrl: string
