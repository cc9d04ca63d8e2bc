// Two classes rather than a generic one: a `push` that meets one kind of array compiles to a plain store.

/** A `Float32Array` that grows, so that memory follows what a file holds and never what it claims. */
export class FloatList {
  items = new Float32Array(48)
  length = 0

  push(value: number): void {
    if (this.length === this.items.length) this.items = moveInto(new Float32Array(this.length * 2), this.items)
    this.items[this.length++] = value
  }
}

/** An `Int32Array` that grows. */
export class IntList {
  items = new Int32Array(12)
  length = 0

  push(value: number): void {
    if (this.length === this.items.length) this.items = moveInto(new Int32Array(this.length * 2), this.items)
    this.items[this.length++] = value
  }
}

function moveInto<Items extends Float32Array | Int32Array>(larger: Items, items: Items): Items {
  larger.set(items)
  return larger
}
