/** Each sweep smears values one way, and this many pairs of them come close to a Gaussian. */
const PAIRS = 2

/** Blurs in place, by a variance in square cells. It takes the same time for any, and beyond the edges is nothing. */
export function blur(values: Float32Array, columns: number, rows: number, variance: number): void {
  if (!(variance > 0)) return
  // A sweep that carries a share k on to the next cell has the variance k / (1 − k)².
  const each = variance / (2 * PAIRS)
  const carry = (2 * each) / (2 * each + 1 + Math.sqrt(4 * each + 1))
  for (let pair = 0; pair < PAIRS; pair++) {
    for (let row = 0; row < rows; row++) sweepBothWays(values, row * columns, 1, columns, carry)
    for (let column = 0; column < columns; column++) sweepBothWays(values, column, columns, rows, carry)
  }
}

function sweepBothWays(values: Float32Array, first: number, stride: number, count: number, carry: number): void {
  const keep = 1 - carry
  const last = first + (count - 1) * stride
  let running = 0
  for (let at = first; at <= last; at += stride) values[at] = running = values[at] * keep + running * carry
  // What ran over the end comes back as a geometric series.
  running *= carry / (1 + carry)
  for (let at = last; at >= first; at -= stride) values[at] = running = values[at] * keep + running * carry
}
