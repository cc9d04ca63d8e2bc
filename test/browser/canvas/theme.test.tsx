import { expect, onTestFinished, test, vi } from 'vitest'
import { emulateMedia } from '../../support/emulation.ts'
import { nextFrames } from '../../support/frames.ts'
import { colorAt, show, Square } from './scene.tsx'

function addSheet(css: string) {
  const sheet = Object.assign(document.createElement('style'), { textContent: css })
  onTestFinished(() => sheet.remove())
  return document.head.appendChild(sheet)
}

test.each(['webgl', 'canvas', 'svg'] as const)('var(--x) follows the page while %s is idle', async (backend) => {
  const { handle, container } = await show({ backend, children: <Square color="var(--brand, #010203)" /> })
  async function expectColor(...color: number[]) {
    await nextFrames(3)
    expect(await colorAt(handle.element, 150, 100)).toEqual(color)
  }
  await expectColor(1, 2, 3)
  addSheet(
    ':root { --brand: red } .dark { --brand: hsl(120 100% 50%) } @media (prefers-color-scheme: dark) { :root { --brand: blue } }',
  )
  await expectColor(255, 0, 0)
  container.className = 'dark'
  await expectColor(0, 255, 0)
  container.className = ''
  await emulateMedia({ 'prefers-color-scheme': 'dark' })
  await expectColor(0, 0, 255)
})

test('currentColor, colours outside sRGB notation and exports follow it too', async () => {
  const { handle, container } = await show(
    { background: 'var(--paper)', children: <Square color="currentColor" /> },
    { cssText: 'color: #123456; --paper: oklch(0 0 0); width: 300px; height: 200px' },
  )
  expect([await colorAt(handle.element, 150, 100), await colorAt(handle.element, 5, 5)]).toEqual([
    [0x12, 0x34, 0x56],
    [0, 0, 0],
  ])
  container.style.color = '#abcdef'
  await nextFrames(3)
  expect(handle.toSVG()).toContain('#abcdef')
})

test('an unrelated change draws nothing, and a scene with no page colours watches nothing', async () => {
  const observe = vi.spyOn(MutationObserver.prototype, 'observe')
  await show()
  expect(observe).not.toHaveBeenCalled()
  observe.mockRestore()
  const shown = await show({ children: <Square color="currentColor" /> })
  const before = shown.deltas.length
  shown.container.dataset.other = ''
  await nextFrames(3)
  expect(shown.deltas.length).toBe(before)
})
