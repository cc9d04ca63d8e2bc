import { toCanvas } from 'html-to-image'
import html2canvas from 'html2canvas'
import { Canvas, Label, View } from 'lambent'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { captureConsole, renderPage } from '../../support/page.tsx'
import { screenshot } from '../../support/screenshot.ts'
import { BACKENDS, show, Square } from './scene.tsx'

function addSheet(css: string) {
  const sheet = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: css }))
  onTestFinished(() => sheet.remove())
}

const sizeOf = (element: Element) => [element.clientWidth, element.clientHeight]

const CLASSES = `
  @layer first, utilities;
  @layer first { .w-40 { width: 160px } }
  @layer utilities { .h-96 { height: 384px } .video { aspect-ratio: 2; height: auto } .round { border-radius: 8px } }
  .plain { height: 50px }`
const SIZES = [
  ['h-96', [300, 384]],
  ['w-40', [160, 200]],
  ['plain', [300, 50]],
  ['video', [300, 150]],
  ['round', [300, 200]],
  ['', [300, 200]],
] as const

test('a class wins from any layer, and what it leaves unsaid stays as it was', async () => {
  addSheet(CLASSES)
  const shown = await show()
  for (const [className, size] of SIZES) {
    shown.set({ className })
    await vi.waitFor(() => expect(sizeOf(shown.container.querySelector('canvas')!)).toEqual(size))
  }
  shown.set({ className: 'h-96', style: { height: 70 } })
  expect(sizeOf(shown.handle.element)).toEqual([300, 70])
  const view = renderPage(<View of={shown.handle} className="h-96" />, { width: '100px' })
  expect(sizeOf(view.container.firstElementChild!)).toEqual([100, 384])
})

test('with a class that gives no height, it has its natural one, and can be hidden', async () => {
  const shown = await show({ className: 'round' }, { height: '' })
  expect(sizeOf(shown.handle.element)).toEqual([300, 150])
  shown.set({ hidden: true })
  expect(sizeOf(shown.handle.element)).toEqual([0, 0])
})

test.each(['setHTMLUnsafe', 'innerHTML'])('server HTML that arrives by %s hydrates to the same sizes', async (how) => {
  addSheet(CLASSES)
  const messages = captureConsole()
  for (const [className, size] of SIZES) {
    const app = <Canvas backend="svg" className={className} ssr={{ width: 300, height: 200 }} children={<Square />} />
    const container = document.body.appendChild(document.createElement('div'))
    container.style.cssText = 'width: 300px; height: 200px'
    if (how === 'innerHTML') container.innerHTML = renderToString(app)
    else {
      container.setHTMLUnsafe(renderToString(app))
      expect([sizeOf(container.firstElementChild!), sizeOf(container.querySelector('svg')!)]).toEqual([size, size])
    }
    const box = container.firstElementChild!
    const root = hydrateRoot(container, app, { onRecoverableError: (error) => messages.push(String(error)) })
    await vi.waitFor(() => expect(box.querySelector(':scope > svg path')).not.toBe(null))
    expect([sizeOf(box), messages]).toEqual([size, []])
    root.unmount()
    container.remove()
  }
})

const THEME = `
  .themed {
    font: italic bold 30px/3 serif; letter-spacing: 4px; word-spacing: 9px; text-transform: uppercase; text-indent: 2em;
    text-shadow: 2px 2px red; text-align: right; text-decoration: underline; -webkit-text-stroke: 1px blue; direction: rtl;
    fill: lime; stroke: blue; stroke-width: 40; stroke-dasharray: 30; fill-opacity: 0.5; image-rendering: pixelated;
  }
  .themed svg, .themed canvas, .themed pre {
    width: 1em; max-width: 50%; max-height: 40px; margin: 9px; padding: 9px; border: 3px solid; border-radius: 40px;
    background: pink; box-shadow: 0 0 0 20px inset; filter: invert(1); opacity: 0.5; white-space: pre-wrap;
  }
  .themed svg :is(path, rect, text) { fill: currentColor; stroke: currentColor; stroke-width: 2 }`
const HARSH_THEME = `
  .themed :is(svg, canvas, pre) { height: auto !important; display: inline !important }
  @layer base { .themed svg * { fill: currentColor !important; opacity: 0.5; vector-effect: non-scaling-stroke } }
  .themed svg * { transform-box: fill-box; transform-origin: center; transition: all 9s; stop-color: red }
  .themed :is(svg, pre) * { font: 20px serif; letter-spacing: 2px; margin: 2px; padding: 1px; border: 1px solid }
  .themed :is(pre, pre *) { color: green !important; background: transparent !important }`

const scene = (
  <>
    <mesh geometry={<sphere radius={50} />} material={<material color="gold" shading="phong" />} />
    <mesh geometry={<box />} position={[-90, 0, 0]} rotation={[1, 1, 0]} material={<material wireframe />} />
    <Square size={40} position={[100, 0, 0]} />
    <Label position={[0, 75, 0]} color="white" children="Some words" />
  </>
)

async function countChangedPixels(element: Element, change: () => void) {
  const before = await screenshot(element)
  expect(new Set(before.data).size).toBeGreaterThan(20)
  change()
  await nextFrames(3)
  const after = await screenshot(element)
  return before.data.filter((byte, i) => Math.abs(byte - after.data[i]) > 2).length
}

test.each([...BACKENDS, 'coloured ascii'] as const)("the page's rules change no pixel on %s", async (name) => {
  addSheet(THEME + HARSH_THEME)
  const backend = name === 'coloured ascii' ? 'ascii' : name
  const ascii = { color: name !== backend }
  const { container } = await show({ backend, ascii, background: '#123', dpr: 0.5, children: scene })
  expect(await countChangedPixels(container, () => (container.className = 'themed'))).toBe(0)
})

test.each(['svg', 'ascii'] as const)("nor in the server's %s picture", async (backend) => {
  addSheet(THEME)
  const { container } = renderPage(null, { width: '300px', height: '200px' })
  await nextFrames()
  const ssr = { width: 300, height: 200 }
  container.setHTMLUnsafe(renderToString(<Canvas backend={backend} background="#123" ssr={ssr} children={scene} />))
  expect(await countChangedPixels(container, () => (container.className = 'themed'))).toBe(0)
})

test("text keeps the font of the page's <pre>, and every output hides with its box", async () => {
  addSheet('@layer base { pre { font-family: Courier, monospace } }')
  const { container } = await show({ backend: 'ascii' }, { visibility: 'hidden' })
  const { fontFamily, visibility } = getComputedStyle(container.querySelector('pre')!)
  expect([fontFamily, visibility]).toEqual(['Courier, monospace', 'hidden'])
})

test.each(['* { font-family: serif }', 'pre { all: unset }'])('text stays monospaced under %s', async (reset) => {
  const { container } = await show({ backend: 'ascii', children: scene }, { fontFamily: 'serif' })
  expect(await countChangedPixels(container, () => addSheet(reset))).toBe(0)
})

test.each(BACKENDS)('html2canvas and html-to-image see a %s canvas that has a class', async (backend) => {
  const { container } = await show({ backend, className: 'any', background: 'blue' })
  for (const copy of [
    await html2canvas(container, { logging: false }),
    await toCanvas(container, { skipFonts: true }),
  ]) {
    const pixel = (x: number, y: number) => [...copy.getContext('2d')!.getImageData(x, y, 1, 1).data]
    expect(pixel(290, 190)).toEqual([0, 0, 255, 255])
    if (backend !== 'ascii') expect(pixel(150, 100)).toEqual([255, 0, 0, 255])
  }
})
