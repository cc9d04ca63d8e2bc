import { Accessor, Logger, WebIO, type GLTF } from '@gltf-transform/core'
import { describeValue } from '../../errors/lambent-error.ts'
import { spell } from '../limits.ts'
import { decodeDataUrl } from '../source/data-url.ts'
import { reasonOf } from '../source/read-source.ts'
import type { GltfJson } from './gltf-json.ts'

const COMPONENT_SIZES = new Map([
  [5120, 1],
  [5121, 1],
  [5122, 2],
  [5123, 2],
  [5125, 4],
  [5126, 4],
])

/**
 * Decodes the listed accessors with glTF Transform. It allocates whatever a count says, so it is given a document of
 * only these accessors, each checked against the bytes that are really there.
 */
export async function decodeAccessors(json: GltfJson, indices: number[], binary?: Uint8Array) {
  const checker = new AccessorChecker(json, binary)
  const accessors: GLTF.IAccessor[] = []
  for (const index of indices) accessors.push(await checker.check(index))
  const resources = Object.fromEntries(checker.views.map(({ bytes }, view) => [view, bytes as Uint8Array<ArrayBuffer>]))
  const document = await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON({
    resources,
    json: {
      asset: { version: '2.0' },
      accessors,
      buffers: checker.views.map(({ bytes }, view) => ({ uri: String(view), byteLength: bytes.length })),
      bufferViews: checker.views.map(({ bytes, byteStride }, buffer) => ({
        buffer,
        byteLength: bytes.length,
        byteStride,
      })),
    },
  })
  const decoded = document.getRoot().listAccessors()
  return new Map(indices.map((index, position) => [index, decoded[position]]))
}

type Range = Pick<GLTF.IAccessor, 'bufferView' | 'byteOffset'>

class AccessorChecker {
  /** The bytes of each range that passed. */
  readonly views: { bytes: Uint8Array; byteStride?: number }[] = []
  private readonly buffers = new Map<number, Uint8Array>()

  constructor(
    private readonly json: GltfJson,
    private readonly binary?: Uint8Array,
  ) {}

  async check(index: number): Promise<GLTF.IAccessor> {
    const { json } = this
    const path = `accessors[${index}]`
    const given = json.entry('accessors', index, path)
    const { type, componentType, count, normalized, sparse } = given
    const size = Accessor.getElementSize(type) * this.componentSize(componentType, path)
    const accessor: GLTF.IAccessor = { type, componentType, count, normalized: normalized === true }
    if (given.bufferView !== undefined) Object.assign(accessor, await this.checkRange(given, count, size, path))
    if (sparse) {
      const changes = json.whole(sparse.count, `${path}.sparse.count`)
      if (changes > count) throw json.fault(`${path}.sparse.count`, changes, `a count up to ${count}`)
      const indexType = sparse.indices?.componentType
      const indexSize = this.componentSize(indexType, `${path}.sparse.indices`)
      const indices = await this.checkRange(sparse.indices, changes, indexSize, `${path}.sparse.indices`)
      const values = await this.checkRange(sparse.values ?? {}, changes, size, `${path}.sparse.values`)
      accessor.sparse = { count: changes, indices: { ...indices, componentType: indexType }, values }
    }
    if (given.bufferView === undefined && count > json.file.byteCount) {
      throw json.file.error(`it counts ${spell(count)} items, but has no data for them`, `at ${path}`)
    }
    return accessor
  }

  private componentSize(type: number, path: string): number {
    const size = COMPONENT_SIZES.get(type)
    if (!size) throw this.json.fault(`${path}.componentType`, type, 'one of 5120 to 5123, 5125 and 5126')
    return size
  }

  private async checkRange(range: Range, count: number, size: number, path: string) {
    const { json } = this
    const view = json.entry('bufferViews', range.bufferView, `${path}.bufferView`)
    const viewPath = `bufferViews[${range.bufferView}]`
    const buffer = await this.readBuffer(view.buffer, `${viewPath}.buffer`)
    const viewStart = json.whole(view.byteOffset ?? 0, `${viewPath}.byteOffset`)
    const viewEnd = viewStart + json.whole(view.byteLength, `${viewPath}.byteLength`)
    if (viewEnd > buffer.length) {
      const cause = `it needs ${spell(viewEnd)} bytes of a buffer that has ${spell(buffer.length)}: is that truncated?`
      throw json.file.error(`${cause} Export the model again`, `at ${viewPath}`)
    }
    const byteStride = json.whole(view.byteStride || size, `${viewPath}.byteStride`)
    if (byteStride < size) throw json.fault(`${viewPath}.byteStride`, byteStride, `${size} or more`)
    const start = viewStart + json.whole(range.byteOffset ?? 0, `${path}.byteOffset`)
    const end = count ? start + (count - 1) * byteStride + size : start
    if (end > viewEnd) {
      throw json.file.error(`it counts ${spell(count)} items, more than ${viewPath} holds`, `at ${path}`)
    }
    return { bufferView: this.views.push({ bytes: buffer.subarray(start, end), byteStride }) - 1, byteOffset: 0 }
  }

  private async readBuffer(index: number, from: string): Promise<Uint8Array> {
    const { uri } = this.json.entry('buffers', index, from)
    const bytes = this.buffers.get(index) ?? (await this.fetchBuffer(uri, `buffers[${index}]`))
    this.buffers.set(index, bytes)
    return bytes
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
function decodeName(uri: string): string {
  try {
    return decodeURIComponent(uri)
  } catch {
    return uri
  }
}
