import { expect, test } from 'vitest'
import { Momentum } from '../../hooks/gesture/momentum.ts'

/** 600 pixels a second to the right, for a third of a second. */
function thrown(heldFor = 0) {
  const momentum = new Momentum()
  momentum.grab(0)
  for (let i = 1; i <= 20; i++) momentum.follow({ dx: 10, dy: 0, pointers: 1, event: {} as PointerEvent }, i / 60)
  momentum.release(20 / 60 + heldFor)
  return momentum
}

test('each 30 ms of a glide covers 0.9 of the last', () => {
  const momentum = thrown()
  const first = momentum.advance(0.03)!.dx
  expect(momentum.advance(0.03)!.dx / first).toBeCloseTo(0.9, 9)
})

test.each([10, 60, 240])('a glide at %i fps covers the integral of its decay, and ends', (fps) => {
  const momentum = thrown()
  let distance = 0
  for (let step; (step = momentum.advance(1 / fps));) distance += step.dx
  expect(Math.abs(distance - (600 * 0.03) / Math.log(1 / 0.9))).toBeLessThan(1)
})

test('a pointer that was held still throws nothing', () => {
  expect(thrown(0.2).advance(0.03)).toBeNull()
})
