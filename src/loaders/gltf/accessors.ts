import { Accessor, Logger, MathUtils, WebIO, type GLTF, type TypedArray } from '@gltf-transform/core'
import { ITEM_LIMIT, overLimit, spell } from '../limits.ts'
import type { Buffers } from './buffers.ts'
import type { GltfJson } from './gltf-json.ts'

const COMPONENT_SIZES = new Map([
  [5120, 1],
  [5121, 1],
  [5122, 2],
  [5123, 2],
  [5125, 4],
  [5126, 4],
])

/** An accessor's data: `count` items of `width` numbers. */
export interface Table {
  readonly count: number
  readonly width: number
  /** As the file has them. */
  readonly stored: ArrayLike<number>
  /** As fractions, where they are stored as normalised integers. */
  readonly values: Float32Array
}

export const widthOf = (type: GLTF.AccessorType): number => Accessor.getElementSize(type)

export function toTable(
  stored: TypedArray | Int32Array,
  width: number,
  type: GLTF.AccessorComponentType,
  normalized: boolean,
): Table {
  let values: Float32Array | undefined
  function convert() {
    const floats = stored instanceof Float32Array ? stored : new Float32Array(stored)
    // Only 8 and 16 bits can be normalised.
    if (normalized && (COMPONENT_SIZES.get(type) ?? 4) < 4) {
      for (let i = 0; i < floats.length; i++) floats[i] = MathUtils.decodeNormalizedInt(floats[i], type)
    }
    return floats
  }
  return {
    count: stored.length / width,
    width,
    stored,
    get values() {
      return (values ??= convert())
    },
  }
}

/** Decodes a file's accessors, each once. */
export class Accessors {
  private readonly tables = new Map<number, Table>()
  private itemCount = 0

  constructor(
    private readonly json: GltfJson,
    private readonly buffers: Buffers,
  ) {}

  /**
   * Gives the tables by index, these among them. Their types and counts must have been checked. glTF Transform allocates
   * whatever a count says, so it is given a document of only these accessors, each checked against the bytes that are there.
   */
  async read(needed: number[]): Promise<Map<number, Table>> {
    const indices = [...new Set(needed)].filter((index) => !this.tables.has(index))
    this.countItems(indices)
    const checker = new AccessorChecker(this.json, this.buffers)
    const accessors: GLTF.IAccessor[] = []
    for (const index of indices) accessors.push(await checker.check(index))
    const { views } = checker
    const document = await new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT)).readJSON({
      resources: Object.fromEntries(views.map(({ bytes }, view) => [view, bytes as Uint8Array<ArrayBuffer>])),
      json: {
        asset: { version: '2.0' },
        accessors,
        buffers: views.map(({ bytes }, view) => ({ uri: String(view), byteLength: bytes.length })),
        bufferViews: views.map(({ bytes, byteStride }, buffer) => ({ buffer, byteLength: bytes.length, byteStride })),
      },
    })
    for (const [position, decoded] of document.getRoot().listAccessors().entries()) {
      const { type, componentType, normalized = false } = accessors[position]
      this.tables.set(
        indices[position],
        toTable(decoded.getArray() ?? new Float32Array(0), widthOf(type), componentType, normalized),
      )
    }
    return this.tables
  }

  /** Accessors may overlap, so the file's length does not bound their sum. */
  private countItems(indices: number[]): void {
    const { json } = this
    let total = this.itemCount
    for (const index of indices) {
      const { type, count } = json.entry('accessors', index, 'accessors')
      total += type === 'MAT4' ? count * 4 : count
    }
    if (total > ITEM_LIMIT) throw json.file.error(overLimit(ITEM_LIMIT, 'items in its accessors'), 'at accessors')
    this.itemCount = total
  }
}

type Range = Pick<GLTF.IAccessor, 'bufferView' | 'byteOffset'>

class AccessorChecker {
  /** The bytes of each range that passed. */
  readonly views: { bytes: Uint8Array; byteStride?: number }[] = []

  constructor(
    private readonly json: GltfJson,
    private readonly buffers: Buffers,
  ) {}

  async check(index: number): Promise<GLTF.IAccessor> {
    const { json } = this
    const path = `accessors[${index}]`
    const given = json.entry('accessors', index, path)
    const { type, componentType, count, normalized, sparse } = given
    const size = widthOf(type) * this.componentSize(componentType, path)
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
    const bytes = await this.buffers.readView(range.bufferView, `${path}.bufferView`)
    const byteStride = json.whole(view.byteStride || size, `${viewPath}.byteStride`)
    if (byteStride < size) throw json.fault(`${viewPath}.byteStride`, byteStride, `${size} or more`)
    const start = json.whole(range.byteOffset ?? 0, `${path}.byteOffset`)
    const end = count ? start + (count - 1) * byteStride + size : start
    if (end > bytes.length) {
      throw json.file.error(`it counts ${spell(count)} items, more than ${viewPath} holds`, `at ${path}`)
    }
    return { bufferView: this.views.push({ bytes: bytes.subarray(start, end), byteStride }) - 1, byteOffset: 0 }
  }
}
