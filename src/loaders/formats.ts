import type { ModelFile } from './model-file.ts'
import type { ModelContent, ModelPart } from './model.ts'

type Reading = ModelContent | ModelPart[]

/** A kind of model file. One with no signature is told by `detectFormat` from what the others leave. */
export interface Format {
  /** How a binary file starts, with a character for each byte. */
  magic?: string
  /** How a text file starts, after any blank lines and `#` comments. */
  start?: RegExp
  /** Whether its positions are 32-bit floats already, so that reading rounds nothing. */
  exact?: boolean
  /** Fetches the reader. */
  load(): Promise<(file: ModelFile, bytes: Uint8Array) => Reading | Promise<Reading>>
}

export const FORMATS = {
  obj: { load: async () => (await import('./obj/read-obj.ts')).readObj },
  textStl: { start: /^(solid|facet\s)/i, load: async () => (await import('./stl/read-text-stl.ts')).readTextStl },
  binaryStl: { exact: true, load: async () => (await import('./stl/read-binary-stl.ts')).readBinaryStl },
  gltf: { start: /^\{/, load: async () => (await import('./gltf/read-gltf.ts')).readGltf },
  glb: { magic: 'glTF', load: async () => (await import('./gltf/read-gltf.ts')).readGlb },
  svg: { load: async () => (await import('./svg/read-svg.ts')).readSvg },
} satisfies Record<string, Format>
