import { Canvas } from 'lambent'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { colorAt, show, Square } from '../canvas/scene.tsx'
import { holdLinks } from './hold-links.ts'
import { RED } from './look.ts'

afterEach(() => vi.restoreAllMocks())

test("the server's picture stays up until the programs have linked, and then a frame comes unasked", async () => {
  const links = holdLinks()
  let handle
  const app = <Canvas ssr={{ width: 300, height: 200 }} ref={(given) => void (handle = given)} children={<Square />} />
  const container = document.body.appendChild(document.createElement('div'))
  container.style.width = '300px'
  container.innerHTML = renderToString(app)
  const still = container.querySelector('svg')!
  const started = vi.spyOn(WebGL2RenderingContext.prototype, 'linkProgram')
  const root = hydrateRoot(container, app)
  onTestFinished(() => (root.unmount(), container.remove()))
  await vi.waitFor(() => expect(started).toHaveBeenCalled(), 5000)
  await nextFrames(5)
  expect([handle.stats.frames, still.isConnected]).toEqual([0, true])
  expect(await colorAt(container, 150, 100)).toEqual(RED)

  links.done = true
  await vi.waitFor(() => expect(still.isConnected).toBe(false), 5000)
  expect([handle.stats.frames, handle.backend]).toEqual([1, 'webgl'])
  expect(await colorAt(container, 150, 100)).toEqual(RED)
})

test.each([{ time: 1 }, { fps: 2 }])('with %o, the first frame waits for its programs', async (props) => {
  holdLinks()
  const { handle } = await show({ backend: 'webgl', ...props })
  expect(handle.stats.frames).toBe(1)
})

test('advance() and a change of backend draw at once', async () => {
  holdLinks()
  const { handle, set } = await show({ backend: 'webgl' })
  expect(handle.stats.frames).toBe(0)
  handle.advance(0)
  expect(handle.stats.frames).toBe(1)
  for (const backend of ['svg', 'webgl'] as const) {
    set({ backend })
    await nextFrames()
  }
  expect([handle.stats.frames, handle.backend]).toEqual([3, 'webgl'])
})
