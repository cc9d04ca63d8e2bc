import { detectFormat } from './detect-format.ts'
import { ModelFile } from './model-file.ts'
import type { LoadedModel, LoadModelOptions, ModelPart, ModelSource } from './model.ts'

/** Reads an OBJ, STL, glTF, GLB or SVG file, telling which it is from its content. */
export async function loadModel(source: ModelSource, options?: LoadModelOptions): Promise<LoadedModel> {
  const file = await ModelFile.open(source, options ?? {})
  const parts = await readParts(file)
  if (!parts.length) throw file.error('it holds nothing to draw')
  return { parts, warnings: [...file.warnings] }
}

async function readParts(file: ModelFile): Promise<ModelPart[]> {
  const { format, bytes } = detectFormat(file)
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
