const END_OF_FILE = 0x1a

/** Text in any Unicode encoding as UTF-8, without a byte-order mark or padding. Other bytes come back as they are. */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  const wide = decodeWide(bytes)
  const text = wide === undefined ? bytes : new TextEncoder().encode(wide)
  let start = 0
  let end = text.length
  while (text[start] === 0xef && text[start + 1] === 0xbb && text[start + 2] === 0xbf) start += 3
  while (end > start && (text[end - 1] === 0 || text[end - 1] === END_OF_FILE)) end--
  return text.subarray(start, end)
}

/** Without a byte-order mark, wide text shows by the zero bytes of its first characters, which are ASCII. */
function decodeWide(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes, 8)
  if (/^(\xff\xfe\0\0|([^\0]\0\0\0){2})/.test(start)) return decodeUtf32(bytes, true)
  if (/^(\0\0\xfe\xff|(\0\0\0[^\0]){2})/.test(start)) return decodeUtf32(bytes, false)
  if (/^(\xff\xfe|([^\0]\0){2})/.test(start)) return new TextDecoder('utf-16le').decode(bytes)
  if (/^(\xfe\xff|(\0[^\0]){2})/.test(start)) return new TextDecoder('utf-16be').decode(bytes)
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const pieces: string[] = []
  for (let at = 0; at + 4 <= bytes.length;) {
    const codes: number[] = []
    for (; codes.length < 4096 && at + 4 <= bytes.length; at += 4) {
      codes.push(Math.min(view.getUint32(at, littleEndian), 0x10ffff))
    }
    pieces.push(String.fromCodePoint(...codes))
  }
  return pieces.join('')
}

/** The first bytes, one character each. */
export const startOf = (bytes: Uint8Array, length: number): string => String.fromCharCode(...bytes.subarray(0, length))

/** The lowercase name of the first element or document type, if the text starts as markup. */
export function markupRoot(text: Uint8Array): string | undefined {
  const start = startOf(text, 4096).replace(/<!--[^]*?(-->|$)|<\?[^>]*>/g, '')
  return /^\s*<(?:!doctype\s+)?([a-z][\w:.-]*)/i.exec(start)?.[1].toLowerCase()
}

export const isHtml = (text: Uint8Array): boolean => /^(html|head|body|meta|script|title)$/.test(markupRoot(text) ?? '')

export function isEncoding(label: string | undefined): boolean {
  try {
    return Boolean(new TextDecoder(label))
  } catch {
    return false
  }
}
