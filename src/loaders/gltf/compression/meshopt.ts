import type { GltfJson } from '../gltf-json.ts'
import type { Compression } from './extensions.ts'
import { loadDecoder } from './web-assembly.ts'

/** For each mode and filter, the sizes of an item that it can decode. The decoder trusts these. */
const INDEX_SIZES = new Map([['NONE', [2, 4]]])
const WORDS = Array.from({ length: 64 }, (_, index) => (index + 1) * 4)
const SIZES = new Map([
  [
    'ATTRIBUTES',
    new Map(Object.entries({ NONE: WORDS, EXPONENTIAL: WORDS, OCTAHEDRAL: [4, 8], QUATERNION: [8], COLOR: [4, 8] })),
  ],
  ['TRIANGLES', INDEX_SIZES],
  ['INDICES', INDEX_SIZES],
])

/** The plain bytes of a buffer view. They count towards the limit on bytes before they are made. */
export async function decodeMeshopt(
  json: GltfJson,
  { fields, path }: Compression,
  source: Uint8Array,
): Promise<Uint8Array> {
  const { mode, filter = 'NONE' } = fields as { mode: string; filter?: string }
  const count = json.whole(fields.count, `${path}.count`)
  const size = json.whole(fields.byteStride, `${path}.byteStride`)
  const filters = SIZES.get(mode)
  if (!filters) throw json.fault(`${path}.mode`, mode, [...SIZES.keys()].join(' or '))
  const sizes = filters.get(filter)
  if (!sizes) throw json.fault(`${path}.filter`, filter, [...filters.keys()].join(' or '))
  if (!sizes.includes(size)) {
    throw json.fault(`${path}.byteStride`, size, sizes === WORDS ? 'a multiple of 4 up to 256' : sizes.join(' or '))
  }
  if (mode === 'TRIANGLES' && count % 3) throw json.fault(`${path}.count`, count, 'a multiple of 3')
  json.file.countBytes(count * size, `at ${path}`)
  const { MeshoptDecoder } = await loadDecoder(json, 'meshopt', path, () => import('meshoptimizer/decoder'))
  await MeshoptDecoder.ready
  const bytes = new Uint8Array(count * size)
  try {
    MeshoptDecoder.decodeGltfBuffer(bytes, count, size, source, mode, filter)
  } catch {
    throw json.file.error('its meshopt data is damaged. Export the model again', `at ${path}`)
  }
  return bytes
}
