import { checkPrecision } from './check-precision.ts'
import { detectFormat, type Format } from './detect-format.ts'
import { ModelFile } from './model-file.ts'
import type { LoadedModel, LoadModelOptions, ModelPart, ModelSource } from './model.ts'

/** Reads an OBJ, STL, glTF, GLB or SVG file, telling which it is from its content. */
export async function loadModel(source: ModelSource, options?: LoadModelOptions): Promise<LoadedModel> {
  const file = await ModelFile.open(source, options ?? {})
  const { format, bytes } = detectFormat(file)
  const parts = await readParts(file, format, bytes)
  if (!parts.length) throw file.error('it holds nothing to draw')
  // A binary STL holds 32-bit floats, which are copied as they are.
  if (format !== 'binary stl') checkPrecision(file, parts)
  return { parts, warnings: [...file.warnings] }
}

async function readParts(file: ModelFile, format: Format, bytes: Uint8Array): Promise<ModelPart[]> {
  switch (format) {
    case 'obj':
      return (await import('./obj/read-obj.ts')).readObj(file, bytes)
    case 'text stl':
      return (await import('./stl/read-text-stl.ts')).readTextStl(file, bytes)
    case 'binary stl':
      return (await import('./stl/read-binary-stl.ts')).readBinaryStl(file, bytes)
    case 'gltf':
      return (await import('./gltf/read-gltf.ts')).readGltf(file, bytes)
    case 'glb':
      return (await import('./gltf/read-gltf.ts')).readGlb(file, bytes)
    case 'svg':
      return (await import('./svg/read-svg.ts')).readSvg(file, bytes)
  }
}
