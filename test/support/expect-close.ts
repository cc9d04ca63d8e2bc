import { expect } from 'vitest'

/** Expects two lists of numbers to agree to so many decimal places. */
export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, digits = 4) {
  expect(Array.from(actual)).toEqual(Array.from(expected, (value) => expect.closeTo(value, digits)))
}
