type NumberArray = Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array

/** The same array if it holds `length`, else a copy with room to spare, so that steady frames never allocate. */
export function grow<List extends NumberArray>(list: List, length: number): List {
  if (list.length >= length) return list
  const larger = new (list.constructor as new (length: number) => List)(Math.ceil(length * 1.5))
  larger.set(list)
  return larger
}
