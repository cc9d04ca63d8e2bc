import { LambentError } from '../../errors/lambent-error.ts'
import type { ModelFile } from '../model-file.ts'
import type { ModelPart } from '../model.ts'
import { reasonOf } from '../source/read-source.ts'
import { decodeText } from '../text/decode-text.ts'
import { startOf } from '../text/encoding.ts'
import { extrudeSvg } from './extrude-svg.ts'

/** An SVG file as a model: its shapes, extruded. */
export function readSvg(file: ModelFile, bytes: Uint8Array): ModelPart[] {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(startOf(bytes, 200))?.[1]
  try {
    return extrudeSvg(decodeText(file, bytes, declared), (message) => file.warn(message), file.options.bevel ?? 0)
  } catch (error) {
    throw error instanceof LambentError ? file.error(reasonOf(error)) : error
  }
}
