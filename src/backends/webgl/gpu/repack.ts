import { grow } from '../../../memory/grow.ts'

/** How vectors lie in a list of numbers. */
export interface Packing {
  readonly size: number
  /** From one to the next. Default: `size`. */
  readonly stride?: number
  /** Before the first. Default: 0. */
  readonly offset?: number
}

let scratch = /* @__PURE__ */ new Float32Array(0)

/**
 * Copies the first `count` vectors of a list, or those that `picks` names, to be `spacing` numbers apart. A list that is uploaded
 * `again` and again goes through memory that is kept, and holds only until the next call.
 */
export function repack(
  list: Float32Array,
  { size, stride = size, offset = 0 }: Packing,
  picks: Uint32Array | undefined,
  count: number,
  spacing: number,
  again: boolean,
): Float32Array {
  if (!picks && stride === spacing) return list
  const out = again ? (scratch = grow(scratch, count * spacing)) : new Float32Array(count * spacing)
  // Runs for each vertex of each moving geometry, hence no inner loop.
  for (let i = 0, to = 0; i < count; i++, to += spacing) {
    const from = (picks ? picks[i] : i) * stride + offset
    out[to] = list[from]
    out[to + 1] = list[from + 1]
    if (size > 2) out[to + 2] = list[from + 2]
    if (size > 3) out[to + 3] = list[from + 3]
  }
  return out
}
