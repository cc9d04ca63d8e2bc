import type { ModelFile } from './model-file.ts'
import { isHtml, markupRoot, startOf, toUtf8 } from './text/encoding.ts'

export type Format = 'obj' | 'text stl' | 'binary stl' | 'gltf' | 'glb' | 'svg'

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
  ['; FBX', 'an FBX file'],
  ['BLENDER-', 'a Blender project'],
  ['DRACO', 'compressed with Draco'],
  ['ply\n', 'a PLY file'],
  ['ply\r', 'a PLY file'],
  ['ISO-10303', 'a STEP file'],
  ['version https://git-lfs', 'a Git LFS pointer (`git lfs pull` fetches the real file)'],
]

/** Tells the format from the content alone. The bytes of a text format come back as UTF-8. */
export function detectFormat(file: ModelFile): { format: Format; bytes: Uint8Array } {
  const { bytes } = file.content
  if (!bytes.length) throw file.error('it is empty')
  // A binary STL's header may say anything, "solid" included, so its exact length is the surest sign.
  if (fitsStlHeader(bytes)) return { format: 'binary stl', bytes }
  const magic = startOf(bytes, 32)
  if (magic.startsWith('glTF')) return { format: 'glb', bytes }
  const other = OTHER_FORMATS.find(([start]) => magic.startsWith(start))
  if (other) throw file.error(`it is ${other[1]}. ${USE_A_KNOWN_FORMAT}`, 'byte 0')
  const text = toUtf8(bytes)
  // A stray control character leaves text text, unless it is where a binary STL has the top byte of its count.
  const isBinary = text[STL_HEADER_SIZE - 1] === 0 || text.subarray(0, 128).filter(isControl).length > 1
  // A text STL's name may be padded with zeros, so its first facet overrules that.
  if (isBinary && !/outer\s+loop\s+vertex/i.test(startOf(text, 512))) return { format: 'binary stl', bytes }
  return { format: detectTextFormat(file, text), bytes: text }
}

function fitsStlHeader(bytes: Uint8Array): boolean {
  if (bytes.length < STL_HEADER_SIZE) return false
  const count = new DataView(bytes.buffer, bytes.byteOffset).getUint32(STL_HEADER_SIZE - 4, true)
  return bytes.length === STL_HEADER_SIZE + count * STL_FACET_SIZE
}

/** A byte that text does not hold. */
export const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 26)

function detectTextFormat(file: ModelFile, text: Uint8Array): Format {
  const start = startOf(text, 4096).replace(/^(\s|\xc2\xa0|#.*)+/, '')
  if (/^(solid|facet\s)/i.test(start)) return 'text stl'
  if (start[0] === '{') return 'gltf'
  if (start[0] !== '<') return 'obj'
  if (isHtml(text)) {
    const cause = 'it is an HTML page, which a dev server sends for a path that it does not know. Check the URL'
    throw file.error(cause, 'line 1')
  }
  const root = markupRoot(text)
  if (!root || /(^|:)svg$/.test(root)) return 'svg'
  throw file.error(`it is an XML document of <${root.slice(0, 40)}>. ${USE_A_KNOWN_FORMAT}`, 'line 1')
}
