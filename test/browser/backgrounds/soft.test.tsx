import { wcagContrast } from 'culori'
import { DotField, Globe, Html, Place, Silk, type GroupNode } from 'lambent'
import { createRef } from 'react'
import { expect, test } from 'vitest'
import { CITIES, ROUTES } from '../../../stories/globe-places.ts'
import { mouse, pointIn, touch } from '../../support/input.ts'
import { screenshot, type Screenshot } from '../../support/screenshot.ts'
import { show } from '../canvas/scene.tsx'

const meanDifference = (a: Screenshot, b: Screenshot) =>
  a.data.reduce((sum, value, i) => sum + Math.abs(value - b.data[i]), 0) / a.data.length

// Silk is written three times over: in GLSL, in JavaScript and as vectors.
test.each([
  ['Silk', <Silk color="#635bff" />, 2.5],
  ['DotField', <DotField color="#10b981" />, 2],
  ['Globe', <Globe color="#0070f3" scheme="light" markers={Object.values(CITIES)} arcs={ROUTES} />, 3],
])('a %s looks alike on webgl, canvas and svg', async (_, children, tolerance) => {
  const shown = await show({ children, time: 5 })
  const reference = await screenshot(shown.container)
  for (const backend of ['webgl', 'svg'] as const) {
    shown.set({ backend })
    await expect.poll(() => shown.container.querySelector('svg') !== null).toBe(backend === 'svg')
    const difference = async () => meanDifference(reference, await screenshot(shown.container))
    await expect.poll(difference, { message: backend, timeout: 10_000 }).toBeLessThan(tolerance)
  }
})

test.each(['webgl', 'canvas'] as const)('on %s, a slow gradient of Silk has no bands', async (backend) => {
  const { container } = await show({ backend, time: 0, children: <Silk colors={['#101010', '#181818']} /> })
  const { pixel } = await screenshot(container)
  const row = Array.from({ length: 300 }, (_, x) => pixel(x, 100)[0])
  // Undithered, eight shades would change a dozen times along it.
  expect(row.filter((value, x) => x && value !== row[x - 1]).length).toBeGreaterThan(50)
})

test('`color` follows a custom property, and `scheme="auto"` the colour of the text', async () => {
  const children = <Silk color="var(--brand, gray)" scheme="auto" />
  const { container } = await show({ backend: 'webgl', time: 0, children })
  for (const [brand, channel, ink] of [
    ['red', 0, 'white'],
    ['blue', 2, 'white'],
    ['green', 1, 'black'],
  ] as const) {
    container.style.setProperty('--brand', brand)
    container.style.color = ink
    const middle = async () => {
      const [r, g, b] = (await screenshot(container)).pixel(150, 100).map((byte) => byte / 255)
      return [[r, g, b].indexOf(Math.max(r, g, b)), wcagContrast({ mode: 'rgb', r, g, b }, ink) > 4.5]
    }
    await expect.poll(middle, { timeout: 10_000 }).toEqual([channel, true])
  }
})

async function showGlobe(props = {}) {
  const pin = createRef<GroupNode>()
  const globe = (focus: number[]) => (
    <Globe focus={focus} speed={0} size={1} density={0.2}>
      <Place location={[0, 0]}>
        <group ref={pin} />
      </Place>
    </Globe>
  )
  const shown = await show({ backend: 'svg', children: globe([0, 0]), ...props })
  return { shown, globe, pinX: () => pin.current!.localToWorld([0, 0, 0])[0] }
}

test('a mouse turns a globe one way, and a finger the other', async () => {
  const { shown, pinX } = await showGlobe({ paused: true })
  await mouse.move(...pointIn(shown.container, 150, 100))
  await mouse.down()
  await mouse.move(...pointIn(shown.container, 200, 100), { steps: 3 })
  await expect.poll(pinX).toBeCloseTo(100 * Math.sin(0.5), 0)
  await mouse.up()
  await touch.start(pointIn(shown.container, 220, 100))
  for (const x of [190, 150, 120]) await touch.move(pointIn(shown.container, x, 100))
  await expect.poll(pinX).toBeLessThan(-20)
  await touch.cancel()
})

test.each([{}, { paused: true }, { time: 3 }])('with %j a globe reaches a new focus, and then rests', async (props) => {
  const { shown, globe, pinX } = await showGlobe(props)
  shown.set({ children: globe([0, -30]) })
  await expect.poll(pinX, { timeout: 15_000 }).toBeCloseTo(50, 4)
  await expect.poll(shown.countFrames, { timeout: 10_000 }).toBe(0)
})

test('Html at a marker lies on it, and hides on the far side', async () => {
  const tag = createRef<HTMLDivElement>()
  const globe = (focus: number[]) => (
    <Globe focus={focus} size={1} markers={[[0, 0]]} arcs={[{ from: [0, 0], to: [0, 50] }]}>
      <Place location={[0, 0]}>
        <Html ref={tag} occlude>
          Here
        </Html>
      </Place>
    </Globe>
  )
  const shown = await show({ backend: 'svg', time: 0, children: globe([0, 0]) })
  const whereShown = () => {
    if (!tag.current?.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return null
    return Math.round(pointIn(tag.current)[0] - pointIn(shown.container)[0]) || 0
  }
  for (const [longitude, x] of [
    [0, 0],
    [-30, 50],
    [150, null],
    [30, -50],
    [-70, 94],
  ] as const) {
    shown.set({ children: globe([0, longitude]) })
    await expect.poll(whereShown, { message: `facing ${longitude}°`, timeout: 5000 }).toBe(x)
  }
})
