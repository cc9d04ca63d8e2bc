export interface PngChunk {
  type: string
  /** With its length, type and checksum. */
  whole: Uint8Array
  content: Uint8Array
}

const SIGNATURE_LENGTH = 8
const NEEDED = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']

/** The chunks that hold a PNG file's pixels. */
export function readPngChunks(bytes: Uint8Array): PngChunk[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const chunks: PngChunk[] = []
  for (let at = SIGNATURE_LENGTH, type = ''; type !== 'IEND';) {
    const end = at + 12 + (at + 4 <= bytes.length ? view.getUint32(at) : 0)
    if (end > bytes.length) throw new Error('it is cut short')
    type = String.fromCharCode(...bytes.subarray(at + 4, at + 8))
    // The size has been checked in the first chunk, so no other may set it.
    if ((type === 'IHDR') !== (at === SIGNATURE_LENGTH)) throw new Error('its header is damaged')
    if (NEEDED.includes(type))
      chunks.push({ type, whole: bytes.subarray(at, end), content: bytes.subarray(at + 8, end - 4) })
    at = end
  }
  return chunks
}

/** A copy of a PNG file without its text, animation and colour profile, so that every decoder gives the same pixels. */
export function stripPng(bytes: Uint8Array, kept = readPngChunks(bytes)): Uint8Array {
  const parts = [bytes.subarray(0, SIGNATURE_LENGTH), ...kept.map(({ whole }) => whole)]
  const stripped = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let at = 0
  for (const part of parts) {
    stripped.set(part, at)
    at += part.length
  }
  return stripped
}
