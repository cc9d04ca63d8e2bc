import type { ModelFile } from '../model-file.ts'
import type { ModelContent } from '../model.ts'
import { toUtf8 } from '../text/encoding.ts'
import { Accessors } from './accessors.ts'
import { Buffers } from './buffers.ts'
import { checkFeatures } from './check-features.ts'
import { GltfJson } from './gltf-json.ts'
import { listPrimitives } from './list-primitives.ts'
import { loadMaterials } from './materials/load-materials.ts'
import { MeshData } from './mesh-data.ts'
import { Nodes } from './nodes.ts'
import { PartBuilder } from './part-builder.ts'
import { placeMeshes } from './place-meshes.ts'
import { splitGlb } from './split-glb.ts'

/** One part for each primitive of each node or instance in the default scene. `binary` is a GLB file's own buffer. */
export async function readGltf(file: ModelFile, text: Uint8Array, binary?: Uint8Array): Promise<ModelContent> {
  const json = new GltfJson(file, text)
  checkFeatures(json)
  const nodes = new Nodes(json)
  const placements = placeMeshes(json, nodes)
  const placed = listPrimitives(json, placements)
  const buffers = new Buffers(json, binary)
  const accessors = new Accessors(json, buffers)
  const [data, materials] = await Promise.all([
    MeshData.read(json, buffers, accessors, placed),
    loadMaterials(json, buffers, [...new Set(placed.map(({ primitive }) => primitive))]),
  ])
  const builder = new PartBuilder(json, data, materials)
  const built = placed.flatMap((one) => builder.build(one))
  const parts = built.map(({ part }) => part)
  if (!Array.isArray(json.root.animations) || !json.root.animations.length) return { parts }

  const [{ readClips }, { ModelRig }] = await json.file.needs(
    Promise.all([import('./read-clips.ts'), import('../../rig/model-rig.ts')]),
  )
  const clips = await readClips(json, accessors, nodes, placements)
  if (!clips.length) return { parts }
  const rig = new ModelRig(
    clips,
    nodes.joints.values(),
    built.map(({ binding }) => binding),
  )
  return { parts, animations: clips.map(({ name, duration }) => ({ name, duration })), rig }
}

export function readGlb(file: ModelFile, bytes: Uint8Array): Promise<ModelContent> {
  const { json, binary } = splitGlb(file, bytes)
  return readGltf(file, toUtf8(json), binary)
}
