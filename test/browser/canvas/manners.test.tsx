import { Canvas, useFrame, useMouseRotate, type Backend, type MeshNode } from 'lambent'
import { canvasBackend } from 'lambent/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { emulateMedia } from '../../support/emulation.ts'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pointIn } from '../../support/input.ts'
import { Boundary, renderPage } from '../../support/page.tsx'
import { colorAt, show, Square } from './scene.tsx'

describe('no frames, and no jump on return', () => {
  // This browser cannot hide a tab: test/launched/manners.test.ts starts one that can.
  test.each([
    ['offscreen', (shown, away) => (shown.container.style.marginTop = away ? '3000px' : '')],
    ['paused', (shown, away) => shown.set({ paused: away })],
  ])('%s', async (_, setAway) => {
    const shown = await show({ animated: true })
    expect(await shown.countFrames()).toBe(10)
    setAway(shown, true)
    expect(await shown.countFrames()).toBe(0)
    const before = shown.deltas.length
    setAway(shown, false)
    expect(await shown.countFrames()).toBe(10)
    expect(shown.deltas[before]).toBeLessThanOrEqual(1 / 60)
  })

  test('mounted offscreen, unless it is a still', async () => {
    expect((await show({ animated: true }, { marginTop: '3000px' })).deltas).toEqual([])
    expect((await show({ time: 2 }, { marginTop: '3000px' })).handle.stats.frames).toBe(1)
  })

  test('unchanged: an idle scene asks the browser for nothing, and a running one draws nothing', async () => {
    const idle = await show()
    const request = vi.spyOn(window, 'requestAnimationFrame')
    await nextFrames(5)
    expect(request).toHaveBeenCalledTimes(5)
    request.mockRestore()
    idle.set({ children: <Square /> })
    const running = await show({ animated: true })
    await running.countFrames()
    expect([idle.handle.stats.frames, running.handle.stats.frames]).toEqual([1, 1])
  })
})

test('an idle scene draws for a prop, an edited geometry and invalidate()', async () => {
  const { handle, set } = await show()
  const mesh = handle.scene.children[0] as MeshNode
  const changes = [
    () => set({ children: <Square color="blue" /> }),
    () => set({ children: <Square color="blue" />, background: 'black' }),
    () => mesh.geometry.update((positions) => (positions[0] -= 5)),
    () => ((mesh.rotation[2] = 1), handle.invalidate()),
  ]
  for (const [index, change] of changes.entries()) {
    change()
    await nextFrames()
    expect(handle.stats.frames).toBe(index + 2)
  }
})

test('frameloop="never" draws only on advance()', async () => {
  const { handle, deltas } = await show({ frameloop: 'never', animated: true })
  expect(handle.stats.frames).toBe(0)
  handle.advance(0.5)
  expect([handle.stats.frames, deltas]).toEqual([1, [0.5]])
})

test('fps caps the rate', async () => {
  const { deltas } = await show({ fps: 10, animated: true })
  await vi.waitFor(() => expect(deltas.length).toBeGreaterThan(4), 5000)
  expect(deltas.slice(1, 5).reduce((a, b) => a + b)).toBeGreaterThan(0.35)
})

test('resolution steps down under overload', async () => {
  function Busy() {
    useFrame(() => {
      for (const end = performance.now() + 50; performance.now() < end;);
    })
    return null
  }
  const { handle } = await show({ children: <Busy /> })
  await vi.waitFor(() => expect(handle.element.querySelector('canvas')!.width).toBe(225), {
    timeout: 15_000,
    interval: 20,
  })
})

test('reduced motion gives a still that can be dragged, follows the preference, and can be overridden', async () => {
  const Turnable = () => <Square ref={useMouseRotate()} />
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' })
  const shown = await show({ animated: true, children: <Turnable /> })
  expect([await shown.countFrames(), shown.state.time, shown.handle.stats.frames]).toEqual([0, 0, 1])
  const [x, y] = pointIn(shown.handle.element)
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(x + 40, y, { steps: 2 })
  await mouse.up()
  await vi.waitFor(() => expect(shown.handle.stats.frames).toBeGreaterThan(1))
  shown.set({ reducedMotion: false })
  expect(await shown.countFrames()).toBe(10)
  shown.set({})
  expect(await shown.countFrames()).toBe(0)
  await emulateMedia({ 'prefers-reduced-motion': 'no-preference' })
  expect([await shown.countFrames(), shown.state.reducedMotion]).toEqual([10, false])
})

test('the pointer is followed above page content', async () => {
  const shown = await show()
  const cover = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => cover.remove())
  Object.assign(cover.style, { position: 'fixed', inset: '0' })
  cover.onpointermove = (event) => event.stopPropagation()
  await mouse.move(200, 50)
  await mouse.down()
  expect(shown.state.pointer).toEqual({ x: 50, y: 50, inside: true, pressed: true })
  await mouse.up()
  await mouse.move(400, 100)
  expect(shown.state.pointer).toEqual({ x: 250, y: 0, inside: false, pressed: false })
})

test('a backend that is missing, or fails later, gives way to Canvas 2D and says so', async () => {
  let fail
  const missing: Backend = { name: 'missing', create: () => null }
  const failing: Backend = { name: 'failing', create: (host) => (({ fail } = host), canvasBackend.create(host)) }
  const onFallback = vi.fn()
  const { handle, set } = await show({ backend: missing, onFallback })
  expect(handle.backend).toBe('canvas')
  set({ backend: failing })
  await nextFrames()
  expect(handle.backend).toBe('failing')
  fail()
  await nextFrames()
  expect([handle.backend, onFallback.mock.calls.flat()]).toEqual(['canvas', ['missing', 'failing']])
  expect(await colorAt(handle.element, 150, 100)).toEqual([255, 0, 0])
})

test('an error in a frame callback, or in drawing, reaches the boundary outside', async () => {
  const Each = ({ run }) => (useFrame(run), (<Square />))
  const page = (run) =>
    renderPage(
      <Boundary>
        <Canvas backend="svg">
          <Each run={run} />
        </Canvas>
      </Boundary>,
    ).container
  const throwing = page(() => JSON.parse('{'))
  const poisoning = page(({ scene }) => (scene.children[0].position[0] = NaN))
  await vi.waitFor(() => expect(throwing.textContent).toContain('JSON'))
  await vi.waitFor(() => expect(poisoning.textContent).toContain('<mesh> cannot take position={[NaN, 0, 0]}'))
})
