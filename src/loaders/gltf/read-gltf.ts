import type { ModelFile } from '../model-file.ts'
import type { ModelPart } from '../model.ts'
import { toUtf8 } from '../text/encoding.ts'
import { decodeAccessors } from './accessors.ts'
import { checkFeatures } from './check-features.ts'
import { GltfJson } from './gltf-json.ts'
import { listPrimitives } from './list-primitives.ts'
import { PartBuilder } from './part-builder.ts'
import { matricesOf } from './place-meshes.ts'
import { splitGlb } from './split-glb.ts'

/** One part for each primitive of each node or instance in the default scene. `binary` is a GLB file's own buffer. */
export async function readGltf(file: ModelFile, text: Uint8Array, binary?: Uint8Array): Promise<ModelPart[]> {
  const json = new GltfJson(file, text)
  checkFeatures(json)
  const { primitives, accessors } = listPrimitives(json)
  const decoded = await decodeAccessors(json, accessors, binary)
  const builder = new PartBuilder(json, decoded)
  return primitives.flatMap((primitive) =>
    matricesOf(primitive.placement, decoded).map((matrix) => builder.build(primitive, matrix)),
  )
}

export function readGlb(file: ModelFile, bytes: Uint8Array): Promise<ModelPart[]> {
  const { json, binary } = splitGlb(file, bytes)
  return readGltf(file, toUtf8(json), binary)
}
