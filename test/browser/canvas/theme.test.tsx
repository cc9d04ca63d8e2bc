import { Canvas } from 'lambent'
import { createPortal } from 'react-dom'
import { expect, onTestFinished, test, vi } from 'vitest'
import { emulateMedia } from '../../support/emulation.ts'
import { nextFrames } from '../../support/frames.ts'
import { captureConsole, renderPage } from '../../support/page.tsx'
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

const expectFill = (parent: ParentNode, fill: RegExp) =>
  expect.poll(() => parent.querySelector('path')?.getAttribute('fill'), { timeout: 5000 }).toMatch(fill)
const [RED, BLUE] = [/^#(f00|ff0000)$/, /^#(00f|0000ff)$/]
const showBrand = async () => (await show({ backend: 'svg', children: <Square color="var(--brand, red)" /> })).container

test('it follows a sheet that is switched by its media, and a link that is disabled', async () => {
  const css = ':root { --brand: blue }'
  const container = await showBrand()
  const sheet = addSheet(css)
  await expectFill(container, BLUE)
  sheet.media = 'not all'
  await expectFill(container, RED)
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `data:text/css,${css}` })
  onTestFinished(() => link.remove())
  document.head.append(link)
  await expectFill(container, BLUE)
  link.disabled = true
  await expectFill(container, RED)
  link.disabled = false
  await expectFill(container, BLUE)
})

test.each([
  ['prefers-contrast', 'more'],
  ['prefers-contrast', 'less'],
  ['prefers-reduced-transparency', 'reduce'],
  ['forced-colors', 'active'],
])('it follows %s: %s', async (feature, value) => {
  addSheet(`@media (${feature}: ${value}) { :root { --brand: blue } }`)
  const container = await showBrand()
  await expectFill(container, RED)
  await emulateMedia({ [feature]: value })
  await expectFill(container, BLUE)
})

test('while detached it warns of nothing, and once attached it follows its new ancestors', async () => {
  const messages = captureConsole()
  const detached = document.createElement('div')
  const canvas = (
    <Canvas backend="svg" style={{ height: 200 }}>
      <Square color="color-mix(in srgb, var(--attached) 100%, white)" />
    </Canvas>
  )
  const { container } = renderPage(createPortal(canvas, detached), { cssText: '--attached: red' })
  await nextFrames(3)
  container.append(detached)
  await expectFill(detached, RED)
  container.style.setProperty('--attached', 'blue')
  await expectFill(detached, BLUE)
  detached.remove()
  await nextFrames(3)
  expect(messages).toEqual([])
})
