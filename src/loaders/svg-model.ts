import { LambentError } from '../errors/lambent-error.ts'
import type { ModelFile } from './model-file.ts'
import type { ModelPart } from './model.ts'
import { reasonOf } from './source/read-source.ts'
import { readSvg } from './svg/read-svg.ts'
import { decodeText } from './text/decode-text.ts'
import { startOf } from './text/encoding.ts'

/** An SVG file as a model: its shapes, extruded. */
export function readSvgModel(file: ModelFile, bytes: Uint8Array): ModelPart[] {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(startOf(bytes, 200))?.[1]
  try {
    return readSvg(decodeText(file, bytes, declared), (message) => file.warn(message))
  } catch (error) {
    throw error instanceof LambentError ? file.error(reasonOf(error)) : error
  }
}
