const FRACTIONS = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]

/**
 * Copies up to sixteen numbers into an array that the JavaScript engine stores as doubles from the start. Code that
 * meets arrays of whole numbers too is compiled for both, and then boxes fractions on the heap.
 */
export function doubles<List extends number[]>(values: ArrayLike<number>): List {
  const list = FRACTIONS.slice(0, values.length)
  for (let i = 0; i < values.length; i++) list[i] = values[i]
  return list as List
}
