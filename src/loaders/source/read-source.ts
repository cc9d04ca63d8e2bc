import { describeValue } from '../../errors/lambent-error.ts'
import { BYTE_LIMIT, overLimit } from '../limits.ts'
import type { ModelSource } from '../model.ts'
import { decodeDataUrl } from './data-url.ts'
import { pathToUrl, readFile } from './file-system.ts'

export interface Content {
  bytes: Uint8Array
  /** Where the bytes came from, after any redirect. */
  url?: URL
}

// By tag, not by `instanceof`, which fails for an object from a frame or from a test's DOM.
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)
const isBuffer = (value: unknown): value is ArrayBuffer => tagOf(value).endsWith('ArrayBuffer')
const isResponse = (value: unknown): value is Response => tagOf(value) === 'Response'
// happy-dom's Blob has no tag.
const isBlob = (value: unknown): value is Blob =>
  typeof (value as Blob | null)?.arrayBuffer === 'function' &&
  typeof (value as Blob).size === 'number' &&
  !isResponse(value)
const isText = (source: string) => /^\s*[<{]|[\r\n]/.test(source) && !/^data:/i.test(source)

/** Whether a source says where a file is, as opposed to holding it. */
export const isAddress = (source: unknown): source is string | URL =>
  typeof source === 'string' ? source !== '' && !isText(source) : tagOf(source) === 'URL'

/** Gets a source's bytes, refusing more than `room` of them. Its errors give only the cause; callers name the file. */
export async function readSource(source: ModelSource, room: number, signal?: AbortSignal): Promise<Content> {
  signal?.throwIfAborted()
  const checkSize = (size: number) => {
    if (size > room) throw new Error(overLimit(BYTE_LIMIT, 'bytes'))
  }
  if (isAddress(source)) return readUrl(locate(source), checkSize, signal)
  if (isResponse(source)) return readResponse(source, checkSize)
  if (isBlob(source)) {
    checkSize(source.size)
    return { bytes: new Uint8Array(await source.arrayBuffer()) }
  }
  const bytes = viewBytes(source)
  checkSize(bytes.length)
  return { bytes }
}

function viewBytes(source: unknown): Uint8Array {
  if (typeof source === 'string') return new TextEncoder().encode(source)
  if (isBuffer(source)) return new Uint8Array(source)
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
  throw new Error('that is no source. Use a URL, a path, a Blob, a Response, an ArrayBuffer or a Uint8Array')
}

/** In a page or a worker a string is relative to its address; elsewhere, one with no scheme is a path. */
export function locate(address: string | URL): URL {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href
  // A scheme has two letters or more, unlike a Windows drive.
  const isPath = typeof address === 'string' && !base && !/^[a-z][a-z\d+.-]+:/i.test(address)
  return isPath ? pathToUrl(address) : new URL(address, base)
}

async function readUrl(url: URL, checkSize: (size: number) => void, signal?: AbortSignal): Promise<Content> {
  if (url.protocol === 'data:') return { bytes: decodeDataUrl(url.href) }
  const bytes = url.protocol === 'file:' && (await readFile(url, checkSize))
  if (bytes) return { bytes, url }
  const response = await fetch(url.href, { signal }).catch((cause: Error) => {
    const reason = reasonOf(cause.cause ?? cause)
    throw new Error(`the request failed (${reason}). Check the URL, the network and CORS`, { cause })
  })
  return { url, ...(await readResponse(response, checkSize)) }
}

async function readResponse(response: Response, checkSize: (size: number) => void): Promise<Content> {
  const reader = response.body?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    if (!response.ok) throw new Error(`the server answered ${`HTTP ${response.status} ${response.statusText}`.trim()}`)
    checkSize(Number(response.headers.get('content-length')))
    // Counted as it arrives: the header may be absent, or describe compressed bytes.
    for (let chunk; (chunk = await reader?.read().catch(brokeOff))?.value; chunks.push(chunk.value)) {
      checkSize((size += chunk.value.length))
    }
  } catch (error) {
    reader?.cancel().catch(() => {})
    throw error
  }
  function brokeOff(cause: unknown): never {
    throw new Error(`the download broke off at byte ${size}`, { cause })
  }
  const bytes = new Uint8Array(size)
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length))
  return response.url ? { bytes, url: new URL(response.url) } : { bytes }
}

/** How messages name a source. A URL's password and query are left out, as they may be secrets. */
export function describeSource(source: unknown): string {
  const address = isAddress(source) ? String(source) : isResponse(source) && source.url
  if (address && /^data:/i.test(address)) return 'the data: URL'
  if (address) return `"${address.replace(/\?.*/, '?…').replace(/\/\/[^/]*@/, '//')}"`
  if (isBlob(source)) return 'name' in source ? describeValue(source.name) : 'the Blob'
  if (isResponse(source)) return 'the Response'
  if (isBuffer(source) || ArrayBuffer.isView(source)) return `the ${source.byteLength} bytes given`
  return source && typeof source === 'string' ? 'the text given' : describeValue(source)
}

/** What was thrown, as a clause. */
export const reasonOf = (thrown: unknown): string =>
  String((thrown as Error | null)?.message ?? thrown).replace(/^Lambent: |\.$/g, '')
