import { afterEach } from 'vitest'
import { resetEmulation } from './emulation.ts'
import { releaseInput } from './input.ts'

document.body.style.margin = '0'

afterEach(async () => {
  await releaseInput()
  await resetEmulation()
})
