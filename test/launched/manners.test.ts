import { setTimeout } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { openTab } from './chromium.ts'

test('in a browser with no WebGL, it draws with Canvas 2D and reports so', async () => {
  const { evaluate } = await openTab('--disable-3d-apis')
  expect(await evaluate(`document.createElement('canvas').getContext('webgl2')`)).toBe(null)
  await evaluate('page.showSquare()')
  expect(await evaluate('[page.handle.backend, page.fallbacks, page.complaints]')).toEqual(['canvas', ['webgl'], []])
  const canvases = `[...document.querySelectorAll('canvas')]`
  const middles = await evaluate(`${canvases}.map((one) => [...one.getContext('2d').getImageData(120, 90, 1, 1).data])`)
  expect(middles).toEqual([[255, 0, 0, 255]])
})

test('behind another tab there are no frames, and no jump on return', async ({ skip }) => {
  const { targetId, devtools, evaluate } = await openTab()
  await evaluate('page.showSquare()')
  await devtools('Target.createTarget', { url: 'about:blank' })
  const isHidden = async () => expect(await evaluate('document.hidden')).toBe(true)
  await vi.waitFor(isHidden, 3000).catch(() => skip('this build of Chromium has no tabs, and shows every page'))
  const before = await evaluate('page.deltas.length')
  await setTimeout(500)
  expect(await evaluate('page.deltas.length')).toBe(before)
  await devtools('Target.activateTarget', { targetId })
  await vi.waitFor(async () => expect(await evaluate('page.deltas.length')).toBeGreaterThan(before + 2), 5000)
  expect(await evaluate(`page.deltas[${before}]`)).toBeLessThanOrEqual(1 / 60)
})
