import { describeValue, LambentError } from '../errors/lambent-error.ts'
import { BYTE_LIMIT, overLimit, SIDE_FILE_LIMIT } from './limits.ts'
import type { LoadModelOptions, ModelSource } from './model.ts'
import { describeSource, readSource, reasonOf, type Content } from './source/read-source.ts'
import { confine, readBeside } from './source/side-files.ts'
import { isEncoding, isHtml, toUtf8 } from './text/encoding.ts'

const MOST_WARNINGS = 100

/** A side file's bytes, or else why there are none. */
export type SideFile = { bytes: Uint8Array } | { missing: string }

/** One load in progress: what readers get their side files from, and report to. */
export class ModelFile {
  readonly warnings = new Set<string>()
  private sideFileCount = 0
  /** The size of everything read or decompressed so far. */
  byteCount: number

  static async open(source: ModelSource, options: LoadModelOptions): Promise<ModelFile> {
    checkOptions(options)
    const name = describeSource(source)
    try {
      return new ModelFile(name, await readSource(source, BYTE_LIMIT, options.signal), options)
    } catch (cause) {
      options.signal?.throwIfAborted()
      throw new LambentError(`cannot load ${name}: ${reasonOf(cause)}.`, { cause })
    }
  }

  private constructor(
    readonly name: string,
    readonly content: Content,
    readonly options: LoadModelOptions,
  ) {
    this.byteCount = content.bytes.length
  }

  /** `where` is a line, a byte offset or a path into the file's JSON. */
  error(cause: string, where?: string): LambentError {
    return new LambentError(`cannot load ${this.name}${where ? `, ${where}` : ''}: ${cause}.`)
  }

  warn(message: string): void {
    const { warnings } = this
    warnings.add(warnings.size < MOST_WARNINGS ? message : 'Further warnings are left out.')
  }

  /** Awaits the import of a reader or a decoder. The browser's own error would name neither the model nor a way out. */
  async needs<Code>(code: Promise<Code>): Promise<Code> {
    try {
      return await code
    } catch (cause) {
      const fix = 'Check the connection, then try again or reload the page'
      throw new LambentError(`cannot load ${this.name}: the code that reads it could not be fetched. ${fix}.`, {
        cause,
      })
    }
  }

  /** Reads what the model can be shown without. If that fails, `what` is skipped with a warning. */
  async optional<Value>(what: string, read: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return await read()
    } catch (cause) {
      this.options.signal?.throwIfAborted()
      const reason = reasonOf(cause).replace(`cannot load ${this.name}`, '')
      this.warn(`${what} was skipped${/^[,:] /.test(reason) ? '' : ': '}${reason}.`)
    }
  }

  /** Call with the size that compressed data will have, before making it. */
  countBytes(size: number, where: string): void {
    if (this.byteCount + size > BYTE_LIMIT) throw this.error(overLimit(BYTE_LIMIT, 'bytes once decompressed'), where)
    this.byteCount += size
  }

  /** Without `resolve`, only a name with one of the `extensions` is looked for. */
  async readSideFile(written: string, extensions: string[]): Promise<SideFile> {
    if (++this.sideFileCount > SIDE_FILE_LIMIT) throw this.error(overLimit(SIDE_FILE_LIMIT, 'side files'))
    const { name, moved } = confine(written)
    try {
      const bytes = await this.findSideFile(name, extensions)
      if (isHtml(toUtf8(bytes.subarray(0, 1024)))) throw new Error('an HTML page came in its place')
      // Files that are read side by side each had all the room that was left.
      if (this.byteCount + bytes.length > BYTE_LIMIT)
        throw new Error(overLimit(BYTE_LIMIT, 'bytes with its side files'))
      this.byteCount += bytes.length
      return { bytes }
    } catch (cause) {
      this.options.signal?.throwIfAborted()
      const detour = moved ? `it lies outside the model's folder, so ${describeValue(name)} was tried, and ` : ''
      return { missing: detour + reasonOf(cause) }
    }
  }

  private async findSideFile(name: string, extensions: string[]): Promise<Uint8Array> {
    const { resolve, signal } = this.options
    const room = BYTE_LIMIT - this.byteCount
    if (!name) throw new Error('it names no file')
    if (!resolve) return readBeside(this.content.url, name, extensions, room, signal)
    const source = await resolve(name)
    if (source == null) throw new Error('`resolve` returned nothing for it')
    return (await readSource(source, room, signal)).bytes
  }
}

function checkOptions({ resolve, encoding, bevel }: LoadModelOptions): void {
  const refuse = (option: string, value: unknown, fix: string) =>
    new LambentError(`loadModel cannot take ${option}: ${describeValue(value)}. Use ${fix}.`)
  if (resolve != null && typeof resolve !== 'function') throw refuse('resolve', resolve, 'a function')
  if (bevel != null && !(Number.isFinite(bevel) && bevel >= 0)) throw refuse('bevel', bevel, 'a number, 0 or more')
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw refuse('encoding', encoding, 'a label that TextDecoder knows, such as "windows-1251" or "shift_jis"')
  }
}
