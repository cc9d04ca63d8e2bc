import { describeValue } from '../../errors/lambent-error.ts'
import { DRACO, MESHOPT } from './compression/extensions.ts'
import type { GltfJson } from './gltf-json.ts'

const READ = [DRACO, ...MESHOPT, 'KHR_mesh_quantization', 'EXT_mesh_gpu_instancing']
/** Read, or of no effect on the shape. */
const HARMLESS = /^[A-Z]+_(materials|texture|lights|xmp)_/

/** Refuses a file that needs what cannot be decoded. */
export function checkFeatures(json: GltfJson): void {
  for (const name of json.list(json.root.extensionsRequired, 'extensionsRequired')) {
    if (typeof name === 'string' && (READ.includes(name) || HARMLESS.test(name))) continue
    const cause = `it needs the extension ${describeValue(name)}, which is not supported. Export it without that`
    throw json.file.error(cause, 'at extensionsRequired')
  }
}
