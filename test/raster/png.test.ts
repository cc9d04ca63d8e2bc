import { crc32, inflateSync } from 'node:zlib'
import { plane, toPNG } from 'lambent/core'
import { expect, test } from 'vitest'
import { flatScene, unlit } from '../support/flat-scenes.ts'

/** Reads a file with Node's own zlib, checking each chunk's CRC. */
function decode(bytes: Uint8Array) {
  const file = Buffer.from(bytes)
  expect(file.toString('latin1', 0, 8)).toBe('\x89PNG\r\n\x1a\n')
  const chunks: Record<string, Buffer> = {}
  for (let at = 8; at < file.length; at += file.readUInt32BE(at) + 12) {
    const end = at + 8 + file.readUInt32BE(at)
    expect(file.readUInt32BE(end)).toBe(crc32(file.subarray(at + 4, end)))
    chunks[file.toString('latin1', at + 4, at + 8)] = file.subarray(at + 8, end)
  }
  const width = chunks.IHDR.readUInt32BE(0)
  const rows = inflateSync(chunks.IDAT)
  const pixel = (x: number, y: number) => {
    const row = rows.subarray(y * (width * 4 + 1))
    expect(row[0]).toBe(1)
    return [1, 2, 3, 4].map(
      (channel) => Array.from({ length: x + 1 }, (_, i) => row[i * 4 + channel]).reduce((a, b) => a + b) % 256,
    )
  }
  return { size: [width, chunks.IHDR.readUInt32BE(4)], pixel }
}

const scene = (opacity = 1) => flatScene(unlit(plane({ width: 20, height: 20 }), { color: 'red', opacity }))

test('has straight alpha, at the pixel ratio', () => {
  const { size, pixel } = decode(toPNG(scene(0.4), { width: 40, height: 30, pixelRatio: 2 }))
  expect(size).toEqual([80, 60])
  expect([pixel(19, 30), pixel(20, 30)]).toEqual([[0, 0, 0, 0], [255, 0, 0, 102]]) // prettier-ignore
})

test('paints the background, and enlarges chunky pixels', () => {
  const { size, pixel } = decode(toPNG(scene(), { width: 40, height: 40, pixelScale: 8, background: 'blue' }))
  expect(size).toEqual([40, 40])
  expect([pixel(7, 20), pixel(8, 20)]).toEqual([[0, 0, 255, 255], [255, 0, 0, 255]]) // prettier-ignore
})

test('refuses a picture past the limit', () => {
  expect(() => toPNG(scene(), { width: 30000, height: 30000 })).toThrow('30000 × 30000 pixels are too many')
})
