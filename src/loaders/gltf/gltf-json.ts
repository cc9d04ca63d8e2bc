import type { GLTF } from '@gltf-transform/core'
import { describeValue } from '../../errors/lambent-error.ts'
import type { ModelFile } from '../model-file.ts'
import { reasonOf } from '../source/read-source.ts'
import { decodeText } from '../text/decode-text.ts'

type ListName =
  | 'accessors'
  | 'animations'
  | 'buffers'
  | 'bufferViews'
  | 'images'
  | 'materials'
  | 'meshes'
  | 'nodes'
  | 'samplers'
  | 'scenes'
  | 'skins'
  | 'textures'

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A glTF file's JSON, which may hold anything. Each read is checked, and a fault is named by its path. */
export class GltfJson {
  readonly root: GLTF.IGLTF

  constructor(
    readonly file: ModelFile,
    bytes: Uint8Array,
  ) {
    this.root = parseJson(file, decodeText(file, bytes)) as GLTF.IGLTF
    const version: unknown = this.root?.asset?.version
    if (version === undefined) throw file.error('it is JSON, but not glTF: it has no "asset.version"', 'line 1')
    if (typeof version !== 'string' || !/^2(\.|$)/.test(version)) throw this.fault('asset.version', version, 'glTF 2.0')
  }

  fault(path: string, value: unknown, expected: string) {
    return this.file.error(`${describeValue(value)} stands where ${expected} should`, `at ${path}`)
  }

  /** The entry of a top-level list that the index at `path` points to. */
  entry<Name extends ListName>(name: Name, index: unknown, path: string): NonNullable<GLTF.IGLTF[Name]>[number] {
    const entries = this.list<unknown>(this.root[name], name)
    const entry = Number.isInteger(index) ? entries[index as number] : undefined
    if (entry === undefined) throw this.fault(path, index, `the index of one of the ${entries.length} ${name}`)
    if (!isObject(entry)) throw this.fault(`${name}[${index}]`, entry, 'an object')
    return entry as never
  }

  /** How many items the accessor has that the index at `path` points to. It must be of one of the `types`. */
  countOf(index: unknown, path: string, types: string[]): number {
    const { type, count } = this.entry('accessors', index, path)
    if (!types.includes(type)) throw this.fault(`accessors[${index}].type`, type, types.join(' or '))
    return this.whole(count, `accessors[${index}].count`)
  }

  list<Item>(value: Item[] | undefined, path: string): Item[] {
    if (value !== undefined && !Array.isArray(value)) throw this.fault(path, value, 'a list')
    return value ?? []
  }

  whole(value: unknown, path: string): number {
    if (!Number.isSafeInteger(value) || (value as number) < 0) throw this.fault(path, value, 'a whole number')
    return value as number
  }

  numbers(value: unknown, fallback: number[], path: string): number[] {
    if (value === undefined) return fallback
    if (Array.isArray(value) && value.length === fallback.length && value.every(Number.isFinite)) return value
    throw this.fault(path, value, `a list of ${fallback.length} numbers`)
  }
}

function parseJson(file: ModelFile, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const reason = reasonOf(error)
    const position = positionIn(text, reason)
    const line = position >= 0 ? text.slice(0, position).split(/\r\n?|\n/).length : /line (\d+)/.exec(reason)?.[1]
    const isCut = position >= text.trimEnd().length
    const cause = isCut ? 'its JSON is truncated' : `its JSON is malformed (${reason.replace(/\s+/g, ' ')})`
    throw file.error(cause, line ? `line ${line}` : undefined)
  }
}

/** Where a syntax error is, or -1. Engines give an offset, or ten characters on each side of it, or neither. */
function positionIn(text: string, reason: string): number {
  const [, cutBefore, excerpt, cutAfter] = /, (\.{3})?"([^]*)"(\.{3})? is not valid JSON/.exec(reason) ?? []
  if (cutBefore) return text.indexOf(excerpt) + 10
  if (excerpt) return cutAfter ? excerpt.length - 10 : 0
  return Number(/position (\d+)/.exec(reason)?.[1] ?? (/end of|EOF/.test(reason) ? text.length : -1))
}
