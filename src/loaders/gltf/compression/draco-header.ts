import { startOf } from '../../text/encoding.ts'

const MESH = 1
const SEQUENTIAL = 0
const HAS_METADATA = 0x80

/**
 * How many triangles and vertices a Draco mesh says that it has, or nothing if the bytes are no mesh of bitstream 2.2,
 * which is glTF's. The decoder allocates for these counts, and does not tell them first.
 */
export function readDracoCounts(bytes: Uint8Array): { triangles: number; vertices: number } | undefined {
  const [major, minor, kind, method, , highFlags] = bytes.subarray(5, 11)
  if (startOf(bytes, 5) !== 'DRACO' || major !== 2 || minor !== 2 || kind !== MESH) return undefined
  const reader = new HeaderReader(bytes, 11)
  if (highFlags & HAS_METADATA) reader.skipMetadata()
  // The other method names its way round the mesh first.
  if (method !== SEQUENTIAL) reader.at++
  const [first, second] = [reader.number(), reader.number()]
  if (reader.isPastEnd) return undefined
  return method === SEQUENTIAL ? { triangles: first, vertices: second } : { triangles: second, vertices: first }
}

class HeaderReader {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  get isPastEnd(): boolean {
    return this.at > this.bytes.length
  }

  /** Seven bits a byte, lowest first, in up to five bytes. The top bit says that more follow. */
  number(): number {
    let value = 0
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.bytes[this.at++]
      value += (byte & 0x7f) * 2 ** shift
      if (!(byte & 0x80)) break
    }
    return value
  }

  /** A table for each of some attributes, after its number, and then one for the mesh. */
  skipMetadata(): void {
    for (let left = this.number(); left > 0 && !this.isPastEnd; left--) {
      this.number()
      this.skipTable()
    }
    this.skipTable()
  }

  /** A table is named values, and then named tables. */
  private skipTable(): void {
    for (let pending = 1; pending > 0 && !this.isPastEnd;) {
      for (let left = this.number(); left > 0 && !this.isPastEnd; left--) {
        this.skipName()
        const size = this.number()
        this.at += size
      }
      pending += this.number() - 1
      if (pending > 0) this.skipName()
    }
  }

  private skipName(): void {
    this.at += 1 + (this.bytes[this.at] ?? 0)
  }
}
