import { checkPrecision } from './check-precision.ts'
import { detectFormat, type Format } from './detect-format.ts'
import { ModelFile } from './model-file.ts'
import type { LoadedModel, LoadModelOptions, ModelContent, ModelSource } from './model.ts'

/** Reads an OBJ, STL, glTF, GLB or SVG file, telling which it is from its content. */
export async function loadModel(source: ModelSource, options?: LoadModelOptions): Promise<LoadedModel> {
  const file = await ModelFile.open(source, options ?? {})
  const { format, bytes } = detectFormat(file)
  const { parts, animations = [], rig = null } = await readContent(file, format, bytes)
  if (!parts.length) throw file.error('it holds nothing to draw')
  // A binary STL holds 32-bit floats, which are copied as they are.
  if (format !== 'binary stl') checkPrecision(file, parts)
  return { parts, animations, rig, warnings: [...file.warnings] }
}

async function readContent(file: ModelFile, format: Format, bytes: Uint8Array): Promise<ModelContent> {
  switch (format) {
    case 'obj':
      return { parts: await (await import('./obj/read-obj.ts')).readObj(file, bytes) }
    case 'text stl':
      return { parts: await (await import('./stl/read-text-stl.ts')).readTextStl(file, bytes) }
    case 'binary stl':
      return { parts: await (await import('./stl/read-binary-stl.ts')).readBinaryStl(file, bytes) }
    case 'gltf':
      return (await import('./gltf/read-gltf.ts')).readGltf(file, bytes)
    case 'glb':
      return (await import('./gltf/read-gltf.ts')).readGlb(file, bytes)
    case 'svg':
      return { parts: await (await import('./svg/read-svg.ts')).readSvg(file, bytes) }
  }
}
