import { create, registerFormat, type Font } from 'fontkit/core'
import { TTFFont } from 'fontkit/formats/TTFFont'
import { spell } from '../limits.ts'
import { isHtml, toUtf8 } from '../text/encoding.ts'

/** fontkit's font, with the tables that its types leave out. */
export interface Face extends Font {
  directory: { tables: Record<string, Table | undefined> }
  GSUB?: { scriptList: { tag: string }[] | null }
}

interface Table {
  offset: number
  length: number
  /** WOFF2 only. */
  transformed?: boolean
  transformLength?: number
}

/** The most bytes in a font's tables, once unpacked: 128 MiB. */
const UNPACKED_LIMIT = 134_217_728

const PLAIN_SCRIPTS = ['DFLT', 'latn', 'cyrl', 'grek']

/** Opens and checks a font file, with only as much of fontkit as it needs. Its errors give only the cause. */
export async function openFace(bytes: Uint8Array): Promise<Face> {
  registerOnce(await formatOf(bytes))
  const face = orDamaged(() => create(bytes) as Face)
  checkTables(face, bytes)
  orDamaged(() => {
    if (!(face.unitsPerEm > 0)) throw new Error('its em has no size')
    return face.layout('x').glyphs[0].path
  })
  // The main entry adds the rules of Arabic, Indic and other scripts.
  if (face.GSUB?.scriptList?.some(({ tag }) => !PLAIN_SCRIPTS.includes(tag))) await import('fontkit')
  return face
}

type Format = Parameters<typeof registerFormat>[0]

const registered = new Set<Format>()

function registerOnce(format: Format): void {
  if (!registered.has(format)) registerFormat(format)
  registered.add(format)
}

const tagAt = (bytes: Uint8Array, at: number) => String.fromCharCode(...bytes.subarray(at, at + 4))

async function formatOf(bytes: Uint8Array): Promise<Format> {
  const signature = tagAt(bytes, 0)
  const isPacked = signature === 'wOFF' || signature === 'wOF2'
  if (tagAt(bytes, isPacked ? 4 : 0) === 'ttcf') throw new Error('it is a collection of fonts. Save one as TTF or OTF')
  if (isPacked) {
    checkLength(bytes, bytes.length < 12 ? 12 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(8))
    if (signature === 'wOFF') return (await import('fontkit/formats/WOFFFont')).WOFFFont
    return (await import('fontkit/formats/WOFF2Font')).WOFF2Font
  }
  if (['\0\x01\0\0', 'true', 'OTTO'].includes(signature)) return TTFFont
  throw new Error(`${describeStranger(bytes)}. Use a TTF, OTF, WOFF or WOFF2 file`)
}

function describeStranger(bytes: Uint8Array): string {
  const head = toUtf8(bytes.subarray(0, 1024))
  const text = new TextDecoder().decode(head)
  if (!bytes.length) return 'it is empty'
  if (isHtml(head)) return 'an HTML page came in its place, as when the address is wrong'
  if (text.includes('@font-face')) return 'it is a style sheet, whose url(…) names the font'
  if (/^\s*\{/.test(text)) return "it is JSON, such as three.js's typeface format"
  if (text.startsWith('PK')) return 'it is a ZIP archive, which must be unpacked first'
  return 'it is no font that can be read'
}

/** fontkit takes a table that it cannot read for one that is absent, and would then draw wrongly or fail much later. */
function checkTables({ type, directory }: Face, bytes: Uint8Array): void {
  const { glyf, CFF2, 'CFF ': CFF, hmtx } = directory.tables
  const tables = Object.values(directory.tables) as Table[]
  if (type === 'TTF') checkLength(bytes, Math.max(...tables.map(({ offset, length }) => offset + length)))
  if (tables.reduce((sum, table) => sum + (table.transformLength ?? table.length), 0) > UNPACKED_LIMIT) {
    throw new Error(`it unpacks to more than ${spell(UNPACKED_LIMIT)} bytes, which is the limit. Use a subset of it`)
  }
  if (!glyf && !CFF && !CFF2) throw new Error('it has no outlines. Use a font that is not made of bitmaps')
  if (hmtx?.transformed)
    throw new Error("it uses WOFF2's hmtx transform, which cannot be read. Use its TTF or WOFF file")
}

function checkLength({ length }: Uint8Array, needed: number): void {
  if (length < needed) throw new Error(`it is cut short, at ${spell(length)} of ${spell(needed)} bytes. Fetch it again`)
}

function orDamaged<Value>(read: () => Value): Value {
  try {
    return read()
  } catch (cause) {
    throw new Error('it is damaged. Fetch or export it again', { cause })
  }
}
