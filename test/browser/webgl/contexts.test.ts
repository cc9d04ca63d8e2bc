import { afterEach, expect, test, vi } from 'vitest'
import { canvasBackend, plane, webglBackend } from 'lambent/core'
import { nextFrames } from '../../support/frames.ts'
import { screenshot } from '../../support/screenshot.ts'
import { createStage, mesh, sceneOf, show, unlit } from '../../support/stage.ts'
import { BLACK, expectColor, open, RED } from './look.ts'

afterEach(() => vi.restoreAllMocks())

const card = (color: number[] | string, more = {}) =>
  sceneOf(mesh(plane({ width: 60, height: 40 }), unlit(color, more), { position: [0, 20, 0] }))
const contextOf = (canvas: Element) => (canvas as HTMLCanvasElement).getContext('webgl2') as WebGL2RenderingContext
const event = (target: EventTarget, type: string) => new Promise((resolve) => target.addEventListener(type, resolve))

test('composes with the page through a transparent or translucent background', async () => {
  const { renderer, render } = show(webglBackend, card('#f00', { opacity: 0.5 }), { background: undefined })
  expectColor((await screenshot(renderer.element)).pixel(120, 70), [255, 127.5, 127.5])
  render({ background: [0, 0, 1, 0.5] })
  expectColor((await screenshot(renderer.element)).pixel(5, 5), [127.5, 127.5, 255])
})

test('antialiases, except in chunky pixels', () => {
  const { canvas, look } = open(
    sceneOf(mesh(plane({ width: 100, height: 100 }), unlit('white'), { rotation: [0, 0, 0.3] })),
  )
  const shades = (pixelScale: number) => {
    const at = look({ pixelScale })
    return new Set(Array.from({ length: 3600 }, (_, i) => at(i % 60, Math.floor(i / 60))[0])).size
  }
  expect(shades(4)).toBe(2)
  expect([canvas.width, canvas.style.imageRendering]).toEqual([60, 'pixelated'])
  expect(shades(1)).toBeGreaterThan(3)
  expect(contextOf(canvas).getError()).toBe(0)
})

test('draws again when a lost context is restored', async () => {
  const { renderer } = show(webglBackend, card('#f00'), {}, { fallback: canvasBackend })
  const extension = contextOf(renderer.element).getExtension('WEBGL_lose_context')
  const lost = event(renderer.element, 'webglcontextlost')
  const restored = event(renderer.element, 'webglcontextrestored')
  extension?.loseContext()
  await lost
  setTimeout(() => extension?.restoreContext())
  await restored
  expectColor((await screenshot(renderer.element)).pixel(120, 70), RED)
  expect(renderer.backend).toBe(webglBackend)
})

test('falls back when a lost context stays lost', async () => {
  const { renderer, render } = show(webglBackend, card('#f00'), {}, { fallback: canvasBackend })
  contextOf(renderer.element).getExtension('WEBGL_lose_context')?.loseContext()
  render({ background: 'navy' })
  await vi.waitFor(() => expect(renderer.backend).toBe(canvasBackend), 3000)
  expectColor((await screenshot(renderer.element)).pixel(120, 70), RED)
})

test('fifty canvases all show, outlive the loss of the context that most share, and give every context back', async () => {
  const requests = vi.spyOn(HTMLCanvasElement.prototype, 'getContext')
  const contexts = () =>
    requests.mock.results.map(({ value }) => value as unknown).filter((gl) => gl instanceof WebGL2RenderingContext)
  const container = createStage()
  const views = Array.from({ length: 50 }, (_, i) =>
    show(webglBackend, card([1, i / 49, 0]), { width: 120 - i, height: 120 - (i % 7) * 4 }, { container }),
  )
  const expectAll = async (background: number[]) => {
    const shot = await screenshot(container)
    views.forEach(({ renderer: { element } }, i) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      expectColor(shot.pixel(x + width / 2, y + height / 2 - 38), [255, (255 * i) / 49, 0])
      expectColor(shot.pixel(x + width / 2, y + height / 2 + 2), background)
    })
  }
  await expectAll(BLACK)
  expect(contexts().length).toBeLessThan(8)
  contexts().at(-1)?.getExtension('WEBGL_lose_context')?.loseContext()
  await nextFrames()
  for (const { render } of views) render({ background: '#00f' })
  await expectAll([0, 0, 255])
  for (const { renderer } of views) renderer.dispose()
  expect(contexts().filter((gl) => !gl.isContextLost())).toEqual([])
})
