import type { ModelFile } from '../model-file.ts'
import { isEncoding } from './encoding.ts'

const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true })

/** Reads bytes as UTF-8 if they are that, and else in a legacy code page, such as one that the file has `declared`. */
export function decodeText(file: ModelFile, bytes: Uint8Array, declared?: string): string {
  try {
    return utf8.decode(bytes)
  } catch {
    const encoding = file.options.encoding ?? (isEncoding(declared) ? declared : undefined)
    if (!encoding)
      file.warn('Some text is not UTF-8 and was read as windows-1252. If names look wrong, pass `encoding`.')
    // Unless it streams, Node 20 takes windows-1252 for Latin-1.
    return new TextDecoder(encoding ?? 'windows-1252').decode(bytes, { stream: true })
  }
}
