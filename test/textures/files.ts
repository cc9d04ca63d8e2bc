import { crc32, deflateSync } from 'node:zlib'

export function pngChunk(type: string, content: ArrayLike<number>): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(content as number[]), Buffer.alloc(4)])
  chunk.writeUInt32BE(content.length)
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
  return chunk
}

/** A PNG file of packed, unfiltered rows, written with Node's own zlib. */
export function pngFile(
  width: number,
  height: number,
  rows: number[][],
  { depth = 8, type = 6, interlace = 0, chunks = [] as Buffer[] } = {},
) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, interlace])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  const pixels = pngChunk('IDAT', deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row]))))
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')
  return Buffer.concat([signature, pngChunk('IHDR', header), ...chunks, pixels, pngChunk('IEND', [])])
}

/** A lossless WebP file of one colour. Each channel's prefix code has a single symbol, so the pixels take no bits. */
export function webpFile(width: number, height: number, [red, green, blue, alpha]: number[]) {
  const codes = [green, red, blue, alpha, 0].flatMap((symbol) => [
    [0b101, 3],
    [symbol, 8],
  ])
  const fields = [[0x2f, 8], [width - 1, 14], [height - 1, 14], [1, 4], [0, 3], ...codes]
  const bits = fields.flatMap(([value, count]) => Array.from({ length: count }, (_, bit) => (value >> bit) & 1))
  const file = Buffer.alloc(36)
  file.write('RIFF\x1c\0\0\0WEBPVP8L\x10')
  bits.forEach((bit, i) => (file[20 + (i >> 3)] |= bit << (i & 7)))
  return file
}
