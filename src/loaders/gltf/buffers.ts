import { describeValue } from '../../errors/lambent-error.ts'
import { spell } from '../limits.ts'
import { decodeDataUrl } from '../source/data-url.ts'
import { reasonOf } from '../source/read-source.ts'
import { findMeshopt, type Compression } from './compression/extensions.ts'
import { canRunWebAssembly } from './compression/web-assembly.ts'
import type { GltfJson } from './gltf-json.ts'

/** A stretch of a buffer, as a buffer view or its compressed form names it. */
interface Stretch {
  buffer?: unknown
  byteOffset?: unknown
  byteLength?: unknown
}

/** The bytes of a file's buffer views, each fetched and decompressed once. */
export class Buffers {
  private readonly buffers = new Map<unknown, Promise<Uint8Array>>()
  private readonly views = new Map<unknown, Promise<Uint8Array>>()

  /** `binary` is a GLB file's own buffer. */
  constructor(
    private readonly json: GltfJson,
    private readonly binary?: Uint8Array,
  ) {}

  /** The bytes of the view that the path `from` names. */
  readView(index: unknown, from: string): Promise<Uint8Array> {
    const bytes = this.views.get(index) ?? this.fetchView(index, from)
    this.views.set(index, bytes)
    return bytes
  }

  private async fetchView(index: unknown, from: string): Promise<Uint8Array> {
    const { json } = this
    const view = json.entry('bufferViews', index, from)
    const path = `bufferViews[${index}]`
    const meshopt = findMeshopt(json, view, path)
    if (!meshopt || (await this.mustFallBack(view, path))) return this.readStretch(view, path)
    return this.decompress(meshopt)
  }

  private async decompress(meshopt: Compression): Promise<Uint8Array> {
    const { decodeMeshopt } = await this.json.file.needs(import('./compression/meshopt.ts'))
    return decodeMeshopt(this.json, meshopt, await this.readStretch(meshopt.fields, meshopt.path))
  }

  /** Whether a compressed view cannot be decoded here, and the file has a plain copy of it. */
  private async mustFallBack({ buffer }: Stretch, path: string): Promise<boolean> {
    return this.json.entry('buffers', buffer, `${path}.buffer`).uri !== undefined && !(await canRunWebAssembly())
  }

  private async readStretch({ buffer: index, byteOffset, byteLength }: Stretch, path: string): Promise<Uint8Array> {
    const { json, buffers } = this
    const { uri } = json.entry('buffers', index, `${path}.buffer`)
    if (!buffers.has(index)) buffers.set(index, this.fetchBuffer(uri, `buffers[${index}]`))
    const buffer = (await buffers.get(index)) as Uint8Array
    const start = json.whole(byteOffset ?? 0, `${path}.byteOffset`)
    const end = start + json.whole(byteLength, `${path}.byteLength`)
    if (end <= buffer.length) return buffer.subarray(start, end)
    const cause = `it needs ${spell(end)} bytes of a buffer that has ${spell(buffer.length)}: is that truncated?`
    throw json.file.error(`${cause} Export the model again`, `at ${path}`)
  }

  private async fetchBuffer(uri: unknown, path: string): Promise<Uint8Array> {
    const { json, binary } = this
    if (uri === undefined && binary) return binary
    if (typeof uri !== 'string') throw json.fault(`${path}.uri`, uri, 'a file name or a data: URL')
    if (/^data:/i.test(uri)) {
      try {
        return decodeDataUrl(uri)
      } catch (cause) {
        throw json.file.error(reasonOf(cause), `at ${path}`)
      }
    }
    const side = await json.file.readSideFile(decodeName(uri), ['.bin', '.glbin', '.glbuf'])
    if ('bytes' in side) return side.bytes
    throw json.file.error(`the buffer ${describeValue(uri)} is missing: ${side.missing}`, `at ${path}`)
  }
}

/** Names should be percent-encoded, but some exporters write "100%.bin" as it is. */
export function decodeName(uri: string): string {
  try {
    return decodeURIComponent(uri)
  } catch {
    return uri
  }
}
