import { spell } from '../limits.ts'
import type { ModelFile } from '../model-file.ts'

const HEADER_SIZE = 12
const JSON_CHUNK = 0x4e4f534a
const BINARY_CHUNK = 0x004e4942

/** A GLB file's two chunks. glTF Transform would trust their lengths, and read past the end of the file. */
export function splitGlb(file: ModelFile, bytes: Uint8Array): { json: Uint8Array; binary?: Uint8Array } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const need = (end: number) => {
    if (end > bytes.length) throw file.error(`it is truncated: it needs ${spell(end)} bytes`, `byte ${bytes.length}`)
    return end
  }
  need(HEADER_SIZE)
  const version = view.getUint32(4, true)
  if (version !== 2) throw file.error(`it is GLB version ${version}. Export it as glTF 2.0`, 'byte 4')
  const end = need(view.getUint32(8, true))
  const chunkAt = (at: number, type: number) => {
    const start = need(at + 8)
    if (view.getUint32(at + 4, true) === type) return bytes.subarray(start, need(start + view.getUint32(at, true)))
  }
  const json = chunkAt(HEADER_SIZE, JSON_CHUNK)
  if (!json) throw file.error('its first chunk is not JSON', `byte ${HEADER_SIZE}`)
  const next = HEADER_SIZE + 8 + json.length
  return { json, binary: next < end ? chunkAt(next, BINARY_CHUNK) : undefined }
}
