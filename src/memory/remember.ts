/** Copies `values` into `seen` at `at`, and counts the ones that differed. */
export function remember(seen: number[], at: number, values: ArrayLike<number>): number {
  let changes = 0
  for (let i = 0; i < values.length; i++) {
    if (seen[at + i] === values[i]) continue
    seen[at + i] = values[i]
    changes++
  }
  return changes
}
