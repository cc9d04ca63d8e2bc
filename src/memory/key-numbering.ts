import { IntList } from './int-list.ts'

/** Numbers 32-bit keys 0, 1, 2, … in the order in which they are first met. Unlike a `Map`, it makes no garbage. */
export class KeyNumbering {
  private readonly keys = new IntList()
  private readonly slots = new IntList()
  private shift = 0

  get size(): number {
    return this.keys.length
  }

  /** Forgets all keys, and makes room for `most`. */
  reset(most: number): void {
    this.shift = Math.clz32(most + (most >> 1) + 1)
    this.slots.fill(2 ** (32 - this.shift), -1)
    this.keys.length = 0
  }

  numberOf(key: number): number {
    const slots = this.slots.at
    const slot = this.slotOf(key)
    if (slots[slot] < 0) {
      slots[slot] = this.keys.length
      this.keys.push(key)
    }
    return slots[slot]
  }

  has(key: number): boolean {
    return this.slots.at[this.slotOf(key)] >= 0
  }

  /** Where the key is, or would go. */
  private slotOf(key: number): number {
    const { at: slots, length } = this.slots
    let slot = Math.imul(key, 0x9e3779b1) >>> this.shift
    while (slots[slot] >= 0 && this.keys.at[slots[slot]] !== key) slot = (slot + 1) & (length - 1)
    return slot
  }
}
