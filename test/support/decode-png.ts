import { crc32, inflateSync } from 'node:zlib'
import { expect } from 'vitest'

/** Reads a file with Node's own zlib, checking each chunk's CRC. */
export function decodePng(bytes: Uint8Array) {
  const file = Buffer.from(bytes)
  expect(file.toString('latin1', 0, 8)).toBe('\x89PNG\r\n\x1a\n')
  const chunks: Record<string, Buffer> = {}
  for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12) {
    const end = at + 8 + file.readUInt32BE(at)
    expect(file.readUInt32BE(end)).toBe(crc32(file.subarray(at + 4, end)))
    chunks[file.toString('latin1', at + 4, at + 8)] = file.subarray(at + 8, end)
  }
  const width = chunks.IHDR.readUInt32BE(0)
  const height = chunks.IHDR.readUInt32BE(4)
  const rows = inflateSync(chunks.IDAT)
  const data = new Uint8Array(width * height * 4)
  for (let y = 0; y < height; y++) {
    const row = rows.subarray(y * (width * 4 + 1))
    // Filter 1 stores each byte less the one a pixel to its left.
    expect(row[0]).toBe(1)
    for (let i = 0, at = y * width * 4; i < width * 4; i++, at++) data[at] = row[i + 1] + (i < 4 ? 0 : data[at - 4])
  }
  const pixel = (x: number, y: number) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)]
  return { size: [width, height], data, pixel }
}
