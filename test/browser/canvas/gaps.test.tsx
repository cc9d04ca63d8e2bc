import { useFrame, useScene, type Backend, type MeshNode } from 'lambent'
import { useRef } from 'react'
import { expect, onTestFinished, test } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { collectPageErrors } from './page-errors.ts'
import { BACKENDS, colorAt, show, Square } from './scene.tsx'

/** One frame in 1,000 seconds: none but the first falls within a test. */
const RARELY = 0.001

/** Resizes `parent`, and reads the page as that frame paints it: observers are told in the order of their making. */
function resize<Seen>(parent: HTMLElement, width: number, read: () => Seen): Promise<Seen> {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => resolve(read()))
    onTestFinished(() => observer.disconnect())
    observer.observe(parent)
    parent.style.width = `${width}px`
  })
}

test.each(BACKENDS)('%s draws a resize before it is painted, with no step of the clock', async (backend) => {
  const errors = collectPageErrors()
  const { container, handle, state } = await show({ backend, animated: true, fps: RARELY })
  for (const width of [340, 420, 500]) {
    expect(await resize(container, width, () => handle.element.firstElementChild!.clientWidth)).toBe(width)
    await nextFrames()
  }
  expect([state.time, errors]).toEqual([0, []])
})

test('a scene that is laid out by its size, in a render and in a frame callback, reaches the new corner', async () => {
  function Cover() {
    const { width } = useScene((state) => state.size)
    const mesh = useRef<MeshNode>(null)
    useFrame(({ size }) => mesh.current?.set({ position: [size.width / 2, 0, 0] }))
    return <Square ref={mesh} size={width / 2} />
  }
  const { container, handle } = await show({ children: <Cover />, dpr: 1 })
  const context = handle.element.querySelector('canvas')!.getContext('2d')!
  // The square spans 450 to 750.
  const alphas = await resize(container, 600, () =>
    [445, 455, 599].map((x) => context.getImageData(x, 0, 1, 1).data[3]),
  )
  expect(alphas).toEqual([0, 255, 255])
})

test('a resize offscreen is drawn on return, and no sooner', async () => {
  const { container, handle, deltas } = await show({ animated: true, fps: RARELY })
  container.style.marginTop = '3000px'
  await nextFrames(5)
  const before = deltas.length
  expect(await resize(container, 500, () => deltas.length)).toBe(before)
  container.style.marginTop = ''
  await expect.poll(() => handle.element.firstElementChild!.clientWidth, { timeout: 5000 }).toBe(500)
})

test('a new backend draws before the next paint, with the children that came with it', async () => {
  const { handle, set, state } = await show({ animated: true, fps: RARELY })
  set({ backend: 'svg', children: <Square color="#123456" /> })
  await Promise.resolve()
  expect([handle.element.querySelector('path')?.getAttribute('fill'), state.time]).toEqual(['#123456', 0])
})

test.each([
  ['as it draws', (ask) => ask()],
  ['from a promise', (ask) => Promise.resolve().then(ask)],
])('a backend that asks for a frame %s gets one a frame', async (_, when) => {
  let draws = 0
  const restless: Backend = {
    name: 'restless',
    create: (host) => ({
      element: document.createElement('div'),
      dispose() {},
      draw: () => void (++draws < 100 && when(host.invalidate)),
    }),
  }
  const { set } = await show()
  set({ backend: restless })
  await nextFrames(3)
  expect(draws).toBeGreaterThan(1)
  expect(draws).toBeLessThanOrEqual(4)
})

test.each(['restored', 'lost'])('with frameloop="never", the picture is back when a context is %s', async (fate) => {
  const { handle, deltas } = await show({ backend: 'webgl', frameloop: 'never', animated: true })
  handle.advance(1)
  const canvas = handle.element.querySelector('canvas')!
  const context = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!
  if (fate === 'restored') canvas.addEventListener('webglcontextlost', () => setTimeout(() => context.restoreContext()))
  context.loseContext()
  await expect.poll(() => handle.stats.frames, { timeout: 10_000 }).toBe(2)
  expect([await colorAt(handle.element, 150, 100), deltas]).toEqual([[255, 0, 0], [1]])
})

test('with frameloop="never", a resize redraws only what has been drawn, and runs no callback', async () => {
  const { container, handle, deltas } = await show({ frameloop: 'never', animated: true })
  expect(await resize(container, 400, () => handle.stats.frames)).toBe(0)
  await nextFrames()
  handle.advance(1)
  expect(await resize(container, 500, () => [handle.stats.frames, deltas])).toEqual([2, [1]])
})
