import { grow } from './grow.ts'

/** A list of integers that keeps its memory when it is emptied. */
export class IntList {
  at = new Int32Array(16)
  length = 0

  push(value: number): void {
    if (this.length === this.at.length) this.at = grow(this.at, this.length + 1)
    this.at[this.length++] = value
  }

  /** Becomes `length` copies of `value`, and returns the array that holds them. */
  fill(length: number, value: number): Int32Array {
    this.length = length
    return (this.at = grow(this.at, length)).fill(value, 0, length)
  }
}
