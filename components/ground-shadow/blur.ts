/** A sweep smears values one way along a line. Two each way come close to a Gaussian. */
const SWEEPS = 4

/** Blurs in place, by a variance in square cells. It takes the same time for any, and beyond the edges is nothing. */
export function blur(values: Float32Array, columns: number, rows: number, variance: number): void {
  if (!(variance > 0)) return
  // A sweep that carries a share k on to the next cell has the variance k / (1 − k)².
  const each = variance / SWEEPS
  const carry = (2 * each) / (2 * each + 1 + Math.sqrt(4 * each + 1))
  for (let row = 0; row < rows; row++) blurLine(values, row * columns, 1, columns, carry)
  for (let column = 0; column < columns; column++) blurLine(values, column, columns, rows, carry)
}

/** Makes both sweeps that go one way in a single pass, since a processor can work on the two at once. */
function blurLine(values: Float32Array, first: number, stride: number, count: number, carry: number): void {
  const keep = 1 - carry
  const last = first + (count - 1) * stride
  let once = 0
  let twice = 0
  for (let at = first; at <= last; at += stride) {
    once = values[at] * keep + once * carry
    values[at] = twice = once * keep + twice * carry
  }
  // What ran over the end comes back. It fades there as (twice + once·keep·n)·carryⁿ, and these are its sums.
  const echo = carry / (1 + carry)
  const over = once / (1 + carry)
  once = echo * (twice + over)
  twice = (echo * (twice + over * (1 + carry * carry))) / (1 + carry)
  for (let at = last; at >= first; at -= stride) {
    once = values[at] * keep + once * carry
    values[at] = twice = once * keep + twice * carry
  }
}
