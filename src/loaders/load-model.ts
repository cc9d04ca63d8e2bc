import { checkPrecision } from './check-precision.ts'
import { detectFormat } from './detect-format.ts'
import { ModelFile } from './model-file.ts'
import type { LoadedModel, LoadModelOptions, ModelContent, ModelSource } from './model.ts'

/** Reads an OBJ, STL, glTF, GLB or SVG file, telling which it is from its content. */
export async function loadModel(source: ModelSource, options?: LoadModelOptions): Promise<LoadedModel> {
  const file = await ModelFile.open(source, options ?? {})
  const { format, bytes } = detectFormat(file)
  const read = await file.needs(format.load())
  const reading = await read(file, bytes)
  const content: ModelContent = Array.isArray(reading) ? { parts: reading } : reading
  const { parts, animations = [], rig = null } = content
  if (!parts.length) throw file.error('it holds nothing to draw')
  if (!format.exact) checkPrecision(file, parts)
  return { parts, animations, rig, warnings: [...file.warnings] }
}
