import { describeValue } from '../../errors/lambent-error.ts'
import type { GltfJson } from './gltf-json.ts'

const COMPRESSIONS = new Map([
  ['KHR_draco_mesh_compression', 'Draco'],
  ['EXT_meshopt_compression', 'meshopt'],
  ['KHR_meshopt_compression', 'meshopt'],
])
/** Read, or of no effect on the shape. */
const HARMLESS = /^(KHR_mesh_quantization$|EXT_mesh_gpu_instancing$|[A-Z]+_(materials|texture|lights|xmp)_)/

/** Refuses a file that needs what cannot be decoded, and warns of what is skipped. */
export function checkFeatures(json: GltfJson): void {
  const { file, root } = json
  for (const name of json.list(root.extensionsRequired, 'extensionsRequired')) {
    if (typeof name !== 'string' || !HARMLESS.test(name)) throw refuseExtension(json, name, 'extensionsRequired')
  }
  if (root.textures?.length || root.images?.length) file.warn('Its textures were skipped: textures are not drawn.')
  if (root.skins?.length) file.warn('Its skins were skipped: meshes keep the pose that they were bound in.')
  if (root.animations?.length) file.warn('Its animations were skipped.')
}

export function refuseExtension(json: GltfJson, name: string, path: string) {
  const compression = COMPRESSIONS.get(name)
  const cause = compression
    ? `it uses ${compression} compression (${name}), which cannot be decoded. Export it without compression`
    : `it needs the extension ${describeValue(name)}, which is not supported. Export it without that`
  return json.file.error(cause, `at ${path}`)
}
