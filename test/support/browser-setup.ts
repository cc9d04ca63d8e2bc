import { afterEach, expect } from 'vitest'
import { resetEmulation } from './emulation.ts'
import { releaseInput } from './input.ts'
import { holdToMinimumLimits } from './minimum-limits.ts'

document.body.style.margin = '0'

afterEach(async () => {
  await releaseInput()
  await resetEmulation()
})

// What passes on the least of devices passes on the rest. Stories, screenshots and benchmarks use the context as it is.
const { refused } = holdToMinimumLimits()
afterEach(({ task }) => {
  const calls = refused.splice(0)
  if (!task.meta.overLimits) expect(calls, 'calls over the limits that WebGL 2 guarantees').toEqual([])
})
