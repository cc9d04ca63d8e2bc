import { IntList } from './lists.ts'

/** Past this many variants of one vertex, a copy is cheaper than a search that would make a fan take quadratic time. */
const MOST_SEARCHED = 32

/** Numbers the vertices that one part uses, out of a list that many parts share. */
export class VertexPicker {
  /** For each picked vertex, its index in the shared list. */
  readonly sources = new IntList()
  /** For each picked vertex, what sets it apart from others at the same place: its normal, say. */
  readonly variants = new IntList()
  // Both hold a picked index plus one, and chain the variants of a vertex, which finds repeats without a hash table.
  private readonly earlier = new IntList()
  private readonly latest: Int32Array

  constructor(sharedCount: number) {
    this.latest = new Int32Array(sharedCount)
  }

  /** Starts on another part, in time that follows the last part's size and not the shared list's. */
  reset(): void {
    const { sources } = this
    for (let i = 0; i < sources.length; i++) this.latest[sources.items[i]] = 0
    sources.length = this.variants.length = this.earlier.length = 0
  }

  pick(source: number, variant: number): number {
    const { latest, earlier, variants } = this
    for (let link = latest[source], tries = 0; link && tries < MOST_SEARCHED; link = earlier.items[link - 1], tries++) {
      if (variants.items[link - 1] === variant) return link - 1
    }
    earlier.push(latest[source])
    variants.push(variant)
    this.sources.push(source)
    return (latest[source] = variants.length) - 1
  }
}

/** The listed rows of a table that has `width` numbers a row. */
export function gather(table: Float32Array, width: number, { items, length }: IntList): Float32Array {
  const rows = new Float32Array(length * width)
  for (let row = 0, out = 0; row < length; row++) {
    for (let at = items[row] * width, end = at + width; at < end; at++) rows[out++] = table[at]
  }
  return rows
}
