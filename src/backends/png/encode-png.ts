import { zlibSync } from 'fflate'
import { checkSampleCount } from '../../raster/limits.ts'
import { unpremultiply } from '../../raster/pixel.ts'
import type { Target } from '../../raster/target.ts'

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]
/** Eight bits a channel, RGBA, and the only compression, filter and (no) interlace methods. */
const FORMAT = [8, 6, 0, 0, 0]
/** The row filter that stores each byte's difference from the pixel to its left, which suits flat faces and gradients. */
const SUBTRACT_LEFT = 1

type Samples = Pick<Target, 'width' | 'height' | 'color'>

/** Writes samples as a PNG file of the given size, taking the nearest sample for each pixel. */
export function encodePng(samples: Samples, width: number, height: number): Uint8Array<ArrayBuffer> {
  checkSampleCount(width, height)
  const parts = [
    SIGNATURE,
    chunk('IHDR', [...bytesOf(width), ...bytesOf(height), ...FORMAT]),
    chunk('IDAT', zlibSync(filterRows(samples, width, height))),
    chunk('IEND', []),
  ]
  const file = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let at = 0
  for (const part of parts) {
    file.set(part, at)
    at += part.length
  }
  return file
}

function filterRows(samples: Samples, width: number, height: number): Uint8Array {
  const rows = new Uint8Array((width * 4 + 1) * height)
  const left = new Uint8Array(4)
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * samples.height) / height) * samples.width
    rows[at++] = SUBTRACT_LEFT
    left.fill(0)
    for (let x = 0; x < width; x++) {
      const color = unpremultiply(samples.color[row + Math.floor(((x + 0.5) * samples.width) / width)])
      for (let channel = 0; channel < 4; channel++) {
        const straight = (color >> (channel * 8)) & 255
        rows[at++] = straight - left[channel]
        left[channel] = straight
      }
    }
  }
  return rows
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12)
  bytes.set([...bytesOf(data.length), ...Array.from(type, (letter) => letter.charCodeAt(0))])
  bytes.set(data, 8)
  bytes.set(bytesOf(crc32(bytes.subarray(4, -4))), data.length + 8)
  return bytes
}

function crc32(bytes: Uint8Array): number {
  let crc = -1
  for (let i = 0; i < bytes.length; i++) {
    crc ^= bytes[i]
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320)
  }
  return ~crc
}

const bytesOf = (value: number) => [value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255]
