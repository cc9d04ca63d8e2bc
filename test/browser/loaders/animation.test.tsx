import { Canvas, Model, type CanvasProps, type GroupNode, type ModelProps } from 'lambent'
import { createRef, Suspense } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { BANNER } from '../../loaders/animated.ts'
import { emulateMedia } from '../../support/emulation.ts'
import { nextFrames } from '../../support/frames.ts'
import { screenshot } from '../../support/screenshot.ts'

const PATIENCE = { timeout: 20_000 }

function createStage() {
  const stage = document.body.appendChild(document.createElement('div'))
  const root = createRoot(stage)
  onTestFinished(() => (root.unmount(), stage.remove()))
  const ref = createRef<GroupNode>()
  const show = (canvas: Partial<CanvasProps>, model: Partial<ModelProps>) =>
    flushSync(() =>
      root.render(
        <Canvas backend="canvas" ascii={{ mode: 'blocks', color: true }} style={{ width: 200, height: 60 }} {...canvas}>
          <camera projection="orthographic" position={[0, 0, 500]} />
          <light type="ambient" />
          <Suspense>
            <Model ref={ref} src={BANNER} center={false} position={[-100, -20, 0]} animation="Stretch" {...model} />
          </Suspense>
        </Canvas>,
      ),
    )
  /** How many pixels of the middle row are red. */
  async function drawnWidth() {
    const { width, data } = await screenshot(stage)
    return data
      .subarray(30 * width * 4, 31 * width * 4)
      .filter((red, at, row) => at % 4 === 0 && red > row[at + 1] + 100).length
  }
  return { show, drawnWidth, width: () => ref.current && Math.round(ref.current.worldBounds.max[0] + 100) }
}

test.each(['webgl', 'canvas', 'svg', 'ascii'] as const)('draws the pose at `time` on %s', async (backend) => {
  const { show, drawnWidth } = createStage()
  for (const [time, width] of [
    [1.5, 130],
    [2.5, 70],
  ]) {
    show({ backend, time }, {})
    const error = async () => Math.abs((await drawnWidth()) - width)
    await expect.poll(error, PATIENCE).toBeLessThanOrEqual(backend === 'ascii' ? 10 : 1)
  }
})

test('under `time`, a clip that plays once counts from 0 whenever it was asked for', async () => {
  const { show, width } = createStage()
  show({ time: 1 }, { animation: null })
  await expect.poll(width, PATIENCE).toBe(40)
  await nextFrames()
  show({ time: 1 }, { loop: false })
  await expect.poll(width, PATIENCE).toBe(100)
})

test('a clip that plays once keeps the frames coming to its end, and a paused scene cuts to the next', async () => {
  const { show, width } = createStage()
  const onAnimationEnd = vi.fn()
  show({}, { loop: false, speed: 8, onAnimationEnd })
  await expect.poll(() => onAnimationEnd.mock.calls, PATIENCE).toEqual([['Stretch']])
  expect(width()).toBe(160)
  show({ paused: true }, { animation: null })
  await expect.poll(width, PATIENCE).toBe(40)
})

test('under reduced motion, a clip that plays once is at its end', async () => {
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' })
  const { show, width } = createStage()
  show({}, { loop: false, speed: 0.001 })
  await expect.poll(width, PATIENCE).toBe(160)
})
