import { FORMATS, type Format } from './formats.ts'
import type { ModelFile } from './model-file.ts'
import { isHtml, markupRoot, startOf, toUtf8 } from './text/encoding.ts'

export const USE_A_KNOWN_FORMAT = 'Use an OBJ, STL, glTF, GLB or SVG file'
export const STL_HEADER_SIZE = 84
export const STL_FACET_SIZE = 50

/** What people pass by mistake, by how it starts. */
const OTHER_FORMATS: [start: string, name: string][] = [
  ['PK\x03\x04', 'a ZIP archive (as 3MF and USDZ files are)'],
  ['\x1f\x8b', 'compressed with gzip'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['%PDF', 'a PDF document'],
  ['Kaydara FBX', 'an FBX file'],
  ['BLENDER-', 'a Blender project'],
  ['BLENDER_', 'a Blender project'],
  ['BLENDER17-', 'a Blender project'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard (as Blender projects may be)'],
  ['VOX ', 'a MagicaVoxel VOX file'],
  ['OFF BINARY', 'an OFF file'],
  ['DRACO', 'compressed with Draco'],
  ['ply\n', 'a PLY file'],
  ['ply\r', 'a PLY file'],
  ['version https://git-lfs', 'a Git LFS pointer (`git lfs pull` fetches the real file)'],
]

/** The same for text, which may have any encoding, and blank lines or `#` comments first. */
const OTHER_TEXT_FORMATS: [start: RegExp, name: string][] = [
  [/^; FBX/, 'an FBX file'],
  [/^ply\s/, 'a PLY file'],
  [/^ISO-10303/, 'a STEP file'],
  [/^HIERARCHY\s/i, 'a BVH motion capture'],
  [/^(ST)?C?N?4?n?OFF(\s|\d|$)/, 'an OFF file'],
]

/** Tells the format from the content alone. The bytes of a text format come back as UTF-8. */
export function detectFormat(file: ModelFile): { format: Format; bytes: Uint8Array } {
  const { bytes } = file.content
  if (!bytes.length) throw file.error('it is empty')
  // A binary STL's header may say anything, "solid" included, so its exact length is the surest sign.
  if (fitsStlHeader(bytes)) return { format: FORMATS.binaryStl, bytes }
  const magic = startOf(bytes, 32)
  const known = findFormat((format) => format.magic && magic.startsWith(format.magic))
  if (known) return { format: known, bytes }
  const other = OTHER_FORMATS.find(([start]) => magic.startsWith(start))
  const name = is3ds(magic) ? 'a 3DS file' : other?.[1]
  if (name) throw file.error(`it is ${name}. ${USE_A_KNOWN_FORMAT}`, 'byte 0')
  const text = toUtf8(bytes)
  // A stray control character leaves text text, unless it is where a binary STL has the top byte of its count.
  const isBinary = text[STL_HEADER_SIZE - 1] === 0 || text.subarray(0, 128).filter(isControl).length > 1
  // A text STL's name may be padded with zeros, so its first facet overrules that.
  if (isBinary && !/outer\s+loop\s+vertex/i.test(startOf(text, 512))) return { format: FORMATS.binaryStl, bytes }
  return { format: detectTextFormat(file, text), bytes: text }
}

const findFormat = (fits: (format: Format) => unknown) => Object.values<Format>(FORMATS).find(fits)

/** The main chunk's id and length, then the id of the version, the editor's data or the keyframes. */
const is3ds = (magic: string) => magic.startsWith('MM') && ['\x02\0', '==', '\0\xb0'].includes(magic.slice(6, 8))

function fitsStlHeader(bytes: Uint8Array): boolean {
  if (bytes.length < STL_HEADER_SIZE) return false
  const count = new DataView(bytes.buffer, bytes.byteOffset).getUint32(STL_HEADER_SIZE - 4, true)
  return bytes.length === STL_HEADER_SIZE + count * STL_FACET_SIZE
}

/** A byte that text does not hold. */
export const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 26)

function detectTextFormat(file: ModelFile, text: Uint8Array): Format {
  const start = startOf(text, 4096).replace(/^(\s|\xc2\xa0|#.*)+/, '')
  const known = findFormat((format) => format.start?.test(start))
  if (known) return known
  const other = OTHER_TEXT_FORMATS.find(([pattern]) => pattern.test(start))
  if (other) throw file.error(`it is ${other[1]}. ${USE_A_KNOWN_FORMAT}`, 'line 1')
  if (start[0] !== '<') return FORMATS.obj
  if (isHtml(text)) {
    const cause = 'it is an HTML page, which a dev server sends for a path that it does not know. Check the URL'
    throw file.error(cause, 'line 1')
  }
  const root = markupRoot(text)
  if (!root || /(^|:)svg$/.test(root)) return FORMATS.svg
  throw file.error(`it is an XML document of <${root.slice(0, 40)}>. ${USE_A_KNOWN_FORMAT}`, 'line 1')
}
