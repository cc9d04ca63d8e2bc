import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { FlyControls, OrbitControls, type CameraProps, type CanvasProps, type OrbitControlsProps } from 'lambent'
import { expectClose } from '../../support/expect-close.ts'
import { mouse, touch } from '../../support/input.ts'
import { show, untilAtRest } from './support.tsx'

async function drag(dx: number, dy: number, options?: Parameters<typeof mouse.down>[0]) {
  await mouse.move(200, 200)
  await mouse.down(options)
  await mouse.move(200 + dx, 200 + dy, { steps: 2, shift: options?.shift })
  await mouse.up()
}

async function orbiting(camera: CameraProps | null, props?: OrbitControlsProps) {
  const shown = await show([camera && <camera key={0} {...camera} />, <OrbitControls key={1} {...props} />])
  return { ...shown, camera: shown.state.camera }
}

const [SIN, COS] = [Math.sin(1), Math.cos(1)]

test('a drag orbits the default camera, a notch brings it 2^0.25 closer, and then no frames run', async () => {
  const { camera } = await orbiting(null)
  await drag(150, 0)
  expectClose(camera.position, [-400 * SIN, 0, 400 * COS])
  await mouse.wheel(0, -400)
  await drag(-150, 150)
  expectClose(camera.position, [0, 200 * SIN, 200 * COS])
  await untilAtRest()
})

test('it orbits a target about any up, and stops at its limits', async () => {
  const limits = { polar: [1, 2], azimuth: [-1, 4], distance: [5, 20] } as const
  const { camera } = await orbiting({ position: [1, -8, 3], up: [0, 0, 1] }, { target: [1, 2, 3], limits })
  await drag(-150, 0)
  expectClose(camera.position, [1 + 10 * SIN, 2 - 10 * COS, 3])
  await drag(-190, 0)
  await drag(-190, 0)
  await drag(-190, 190)
  await mouse.wheel(0, 1000)
  expectClose(camera.position, [1 + 20 * SIN * Math.sin(4), 2 - 20 * SIN * Math.cos(4), 3 + 20 * COS])
})

test.each(['perspective', 'orthographic'] as const)(
  'in %s, a pan keeps the target under the pointer',
  async (projection) => {
    const { state } = await orbiting({ projection, position: [100, 200, 300], zoom: 2 })
    await drag(50, 20, { button: 'right' })
    await drag(10, 10, { shift: true })
    await touch.start([250, 200], [350, 200])
    await touch.move([250, 240], [350, 240])
    await touch.end()
    const [x, y] = state.view.worldToScreen([0, 0, 0])
    expect(Math.hypot(x - 360, y - 270)).toBeLessThan(2)
  },
)

test('a pinch zooms an orthographic camera, up to its limit', async () => {
  const { camera } = await orbiting({ projection: 'orthographic' }, { pan: false, limits: { zoom: [1, 3] } })
  await touch.start([250, 200], [350, 200])
  await touch.move([200, 200], [400, 200])
  expect(camera.zoom).toBeCloseTo(2)
  await touch.move([50, 200], [550, 200])
  expectClose([camera.zoom, ...camera.position], [3, 0, 0, 400])
})

test('it never tips over a pole', async () => {
  const { state } = await orbiting({ position: [0, 300, 100] })
  await drag(0, 190)
  expectClose(state.camera.worldMatrix.slice(0, 3), [1, 0, 0])
  expect(state.camera.position[1]).toBeCloseTo(Math.hypot(300, 100), 2)
})

test('keys orbit and zoom once the canvas has the focus', async () => {
  const { camera, element, render } = await orbiting(null)
  await userEvent.keyboard('{ArrowRight}')
  expectClose(camera.position, [0, 0, 400])
  await mouse.click(300, 200)
  await userEvent.keyboard('{ArrowRight}-')
  expectClose(
    camera.position,
    [-Math.sin(0.1), 0, Math.cos(0.1)].map((value) => value * 400 * 2 ** 0.25),
  )
  await render(null)
  expect(element.hasAttribute('tabindex')).toBe(false)
})

async function flying(camera: CameraProps, walk = false, props: CanvasProps = { frameloop: 'never' }) {
  const shown = await show([<camera key={0} {...camera} />, <FlyControls key={1} speed={10} walk={walk} />], props)
  async function hold(seconds: number, ...codes: string[]) {
    await userEvent.keyboard(codes.map((code) => `[${code}>]`).join(''))
    shown.handle.advance(seconds)
    await userEvent.keyboard(codes.map((code) => `[/${code}]`).join(''))
  }
  return { ...shown, camera: shown.state.camera, hold }
}

test('keys fly only while the canvas has the focus, as fast diagonally as straight', async () => {
  const { camera, hold, element, handle } = await flying({ position: [0, 0, 0] })
  await hold(1, 'KeyW')
  expectClose(camera.position, [0, 0, 0])
  await mouse.click(300, 200)
  await hold(1, 'KeyW', 'KeyD')
  await hold(2, 'KeyE')
  expectClose(camera.position, [10 * Math.SQRT1_2, 20, -10 * Math.SQRT1_2])
  await userEvent.keyboard('[KeyE>]')
  element.blur()
  handle.advance(1)
  await userEvent.keyboard('[/KeyE]')
  expect(camera.position[1]).toBeCloseTo(20)
})

test.each([false, true])('in a z-up world a drag looks and W follows the look (walk: %s)', async (walk) => {
  const { camera, hold } = await flying({ position: [0, 0, 2], up: [0, 0, 1], target: [5, 0, 2] }, walk)
  await drag(300, -150)
  const ahead = (pitch: number) => [COS * Math.cos(pitch), -SIN * Math.cos(pitch), Math.sin(pitch)]
  expectClose(
    camera.worldMatrix.slice(8, 11).map((value) => -value),
    ahead(0.5),
  )
  await hold(1, 'KeyW')
  expectClose(
    camera.position,
    ahead(walk ? 0 : 0.5).map((value, axis) => value * 10 + [0, 0, 2][axis]),
  )
})

test('a held key runs frames by itself, until its release', async () => {
  const { camera } = await flying({ position: [0, 0, 0] }, false, {})
  await mouse.click(300, 200)
  await userEvent.keyboard('[KeyS>]')
  await vi.waitUntil(() => camera.position[2] > 1.5, { timeout: 5000 })
  await userEvent.keyboard('[/KeyS]')
  await untilAtRest()
})
