import { GEOMETRY_LIMIT } from '../../geometry/limits.ts'
import { STL_FACET_SIZE, STL_HEADER_SIZE, USE_A_KNOWN_FORMAT } from '../detect-format.ts'
import { overLimit, spell } from '../limits.ts'
import { PLAIN_GREY } from '../mesh/plain-grey.ts'
import type { ModelFile } from '../model-file.ts'
import type { ModelPart } from '../model.ts'
import { startOf } from '../text/encoding.ts'
import { holdsFacets } from './holds-facets.ts'
import { createStlPart, type StlColors } from './stl-part.ts'

const ATTRIBUTE_AT = 48
const FLAG = 0x8000

/** The format has no mark of its own, so any binary file that is nothing else ends up here. */
export function readBinaryStl(file: ModelFile, bytes: Uint8Array): ModelPart[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const count = readCount(file, view)
  const positions = new Float32Array(count * 9)
  const attributes = copyFacets(view, new Int32Array(positions.buffer))
  if (attributes < 0) {
    const facet = Math.floor(positions.findIndex((value) => !Number.isFinite(value)) / 9)
    const where = `byte ${STL_HEADER_SIZE + facet * STL_FACET_SIZE}`
    throw file.error(`triangle ${facet + 1} of this binary STL has a corner that is not a finite number`, where)
  }
  return count ? [createStlPart('', positions, readColors(bytes, view, count, attributes))] : []
}

function readCount(file: ModelFile, view: DataView): number {
  const { byteLength } = view
  const refuse = (evidence: string) =>
    file.error(`it is a truncated binary STL, or no model: ${evidence}. ${USE_A_KNOWN_FORMAT}`, `byte ${byteLength}`)
  if (byteLength < STL_HEADER_SIZE) throw refuse('it ends within the header')
  const count = view.getUint32(STL_HEADER_SIZE - 4, true)
  const needed = STL_HEADER_SIZE + count * STL_FACET_SIZE
  if (needed > byteLength) throw refuse(`its header counts ${spell(count)} triangles, or ${spell(needed)} bytes`)
  const spare = byteLength - needed
  if (spare >= STL_FACET_SIZE) {
    if (!count)
      throw file.error(`it is no model, or a binary STL that counts 0 triangles. ${USE_A_KNOWN_FORMAT}`, 'byte 80')
    if (!holdsFacets(view, count)) {
      throw file.error(
        `it is in no format that can be read: as a binary STL, it has the wrong length and no sound triangles. ${USE_A_KNOWN_FORMAT}`,
        'byte 80',
      )
    }
    file.warn(`${spell(spare)} bytes after the ${spell(count)} triangles that the header counts were skipped.`)
  }
  if (count > GEOMETRY_LIMIT) throw file.error(overLimit(GEOMETRY_LIMIT, 'triangles'), 'byte 80')
  return count
}

/** Returns the bits set in any facet's attribute word, or -1 if a coordinate is not finite. */
function copyFacets(view: DataView, bits: Int32Array): number {
  let attributes = 0
  let overflow = 0
  // Floats are moved as integers, a facet at a time, to spare converting each to a double and back.
  for (let out = 0, at = STL_HEADER_SIZE; out < bits.length; out += 9, at += STL_FACET_SIZE) {
    overflow |=
      carry((bits[out] = view.getInt32(at + 12, true))) |
      carry((bits[out + 1] = view.getInt32(at + 16, true))) |
      carry((bits[out + 2] = view.getInt32(at + 20, true))) |
      carry((bits[out + 3] = view.getInt32(at + 24, true))) |
      carry((bits[out + 4] = view.getInt32(at + 28, true))) |
      carry((bits[out + 5] = view.getInt32(at + 32, true))) |
      carry((bits[out + 6] = view.getInt32(at + 36, true))) |
      carry((bits[out + 7] = view.getInt32(at + 40, true))) |
      carry((bits[out + 8] = view.getInt32(at + 44, true)))
    attributes |= view.getUint16(at + ATTRIBUTE_AT, true)
  }
  return overflow < 0 ? -1 : attributes
}

/** Sets the sign bit for infinity and NaN, whose exponents are all ones. */
const carry = (float: number) => ((float & 0x7f800000) + 0x800000) | 0

/**
 * Two conventions keep a 15-bit colour in the attribute word. Materialise's has "COLOR=" and an overall colour in the
 * header, red lowest, and clears the flag where a facet has its own. VisCAM's has blue lowest, and sets the flag.
 */
function readColors(bytes: Uint8Array, view: DataView, count: number, attributes: number): StlColors {
  const tag = startOf(bytes, STL_HEADER_SIZE - 7).indexOf('COLOR=')
  const isMaterialise = tag >= 0
  const color = isMaterialise ? Array.from(bytes.subarray(tag + 6, tag + 9), (byte) => byte / 255) : PLAIN_GREY
  if (!(isMaterialise ? attributes : attributes & FLAG)) return { color }
  const faceColors = new Float32Array(count * 4).fill(1)
  for (let face = 0; face < count; face++) {
    const word = view.getUint16(STL_HEADER_SIZE + face * STL_FACET_SIZE + ATTRIBUTE_AT, true)
    const hasOwn = word < FLAG === isMaterialise
    for (let channel = 0; channel < 3; channel++) {
      const shift = 5 * (isMaterialise ? channel : 2 - channel)
      faceColors[face * 4 + channel] = hasOwn ? ((word >> shift) & 31) / 31 : color[channel]
    }
  }
  return { color: [1, 1, 1], faceColors }
}
