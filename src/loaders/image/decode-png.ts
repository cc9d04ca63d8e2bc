import { decode, type DecodedPng } from 'fast-png'
import { Unzlib } from 'fflate'
import type { Pixels } from '../../scene/texture.ts'
import type { ImageHeader } from './image-header.ts'
import { readPngChunks, stripPng } from './png-chunks.ts'

/** Bytes. Deflate expands by about a thousand at most, so a slice of this size cannot run far past a limit. */
const SLICE = 16_384
/** The header's colour type. */
const WITH_PALETTE = 3

export function decodePng(bytes: Uint8Array, { width, height }: ImageHeader): Pixels {
  const [header, ...chunks] = readPngChunks(bytes)
  // fast-png gets the pixels of these wrong.
  if (header.content[8] < 8 && header.content[12]) {
    throw new Error('it is an interlaced PNG of under 8 bits, which only a browser reads. Save it without interlacing')
  }
  // A pixel is at most eight bytes, and a row, of which interlacing makes up to two for one, starts with one more.
  let room = (width * 8 + 2) * (height + 4)
  const counter = new Unzlib((inflated) => (room -= inflated.length))
  for (const { type, content } of chunks) {
    for (let at = 0; type === 'IDAT' && at < content.length; at += SLICE) {
      counter.push(content.subarray(at, at + SLICE))
      if (room < 0) throw new Error('it holds more pixels than its header says')
    }
  }
  // Without a palette, this chunk names the one colour that is clear. fast-png refuses it in an image of very few pixels.
  const key = header.content[9] === WITH_PALETTE ? undefined : chunks.find(({ type }) => type === 'tRNS')
  const rest = key ? stripPng(bytes, [header, ...chunks.filter((chunk) => chunk !== key)]) : bytes
  const clear = key ? [0, 2, 4].map((at) => key.content[at] * 256 + key.content[at + 1]) : []
  return { width, height, data: toRgba(decode(rest, { checkCrc: true }), clear) }
}

function toRgba({ width, height, depth, channels, data, palette }: DecodedPng, clear: number[]): Uint8ClampedArray {
  if (depth === 8 && channels === 4) return new Uint8ClampedArray(data)
  const rgba = new Uint8ClampedArray(width * height * 4)
  const full = 2 ** depth - 1
  const rowLength = depth < 8 ? Math.ceil((width * depth) / 8) : width * channels
  const sample = (row: number, index: number) =>
    depth < 8
      ? (data[row * rowLength + ((index * depth) >> 3)] >> (8 - depth - ((index * depth) & 7))) & full
      : data[row * rowLength + index]
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      if (palette && channels === 1) {
        const color = palette[sample(y, x)] ?? [0, 0, 0]
        for (let channel = 0; channel < 4; channel++) rgba[at + channel] = color[channel] ?? 255
        continue
      }
      let isClear = true
      for (let channel = 0; channel < 3; channel++) {
        const own = channels < 3 ? 0 : channel
        const value = sample(y, x * channels + own)
        rgba[at + channel] = (value * 255) / full
        isClear &&= value === clear[own]
      }
      rgba[at + 3] = channels % 2 ? (isClear ? 0 : 255) : (sample(y, (x + 1) * channels - 1) * 255) / full
    }
  }
  return rgba
}
