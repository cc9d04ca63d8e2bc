// The types of `#webp`, which generate.mjs writes.

/** libwebp's decoder as WebAssembly, in a `data:` URL. */
export const wasmUrl: string
