import { useRef } from 'react'
import { expect, test, vi } from 'vitest'
import { useMouseRotate, useTween, useWheelZoom, type GroupNode, type GroupProps } from 'lambent'
import { expectClose } from '../../support/expect-close.ts'
import { emulateMedia } from '../../support/emulation.ts'
import { mouse, pen, touch } from '../../support/input.ts'
import { show, untilAtRest } from './support.tsx'

function Turned({ inertia, enabled, ...props }: GroupProps & { inertia?: boolean; enabled?: boolean }) {
  const ref = useMouseRotate({ inertia, enabled })
  return <group name="node" ref={ref} {...props} children={<mesh geometry={<box size={200} />} />} />
}

function Both(props: GroupProps) {
  const ref = useRef<GroupNode>(null)
  useWheelZoom({ ref: useMouseRotate({ ref }), min: 0.5, max: 3 })
  return <group name="node" ref={ref} {...props} />
}

async function drag(dx: number, dy: number, device = mouse) {
  await device.move(200, 100)
  await device.down()
  await device.move(200 + dx, 100 + dy, { steps: 3 })
  await device.up()
}

const TALL_PAGE = { marginBottom: 3000 }
const [SIN, COS] = [Math.sin(1), Math.cos(1)]

test('150 pixels turn one radian, by mouse, pen and finger', async () => {
  const { find } = await show(<Turned />)
  const front = () => find('node').localToWorld([0, 0, 1])
  await drag(150, 0)
  expectClose(front(), [SIN, 0, COS])
  await drag(-150, 0, pen)
  await drag(0, 150, pen)
  expectClose(front(), [0, -SIN, COS])
  await drag(0, -75)
  await drag(0, -75)
  await touch.start([200, 100])
  await touch.move([275, 100])
  await touch.move([350, 100])
  await touch.end()
  expectClose(front(), [SIN, 0, COS])
})

test.each([2, -2])('the axes are those of the camera, inside a turned parent of scale %i', async (scale) => {
  const { find } = await show(
    <>
      <camera position={[400, 0, 0]} target={[0, 0, 0]} />
      <group rotation={[0.4, 1, 2]} scale={scale}>
        <Turned rotation={[1, 0, 0.5]} />
      </group>
    </>,
    {},
    { transform: 'scale(2)', transformOrigin: '0 0' },
  )
  const nearest = find('node').worldToLocal([1, 0, 0])
  await drag(0, 300)
  expectClose(find('node').localToWorld(nearest), [COS, -SIN, 0])
})

test('a finger that sets off vertically scrolls the page and turns nothing', async () => {
  const { find, container } = await show(<Both />, {}, TALL_PAGE)
  await touch.start([300, 350])
  for (const y of [320, 250, 150]) await touch.move([302, y])
  await touch.cancel()
  expect(container.scrollTop).toBeGreaterThan(100)
  expect(find('node').gesture).toBeNull()
})

test('a drag over text art selects nothing', async () => {
  await show(<Turned />, { backend: 'ascii' })
  await drag(200, 200)
  expect(getSelection()!.toString()).toBe('')
})

/** A throw with set times, which a busy machine cannot stretch. */
async function fling(element: HTMLElement) {
  for (const [i, type] of ['pointerdown', 'pointermove', 'pointermove', 'pointerup'].entries()) {
    const event = new PointerEvent(type, { clientX: Math.min(i, 2), bubbles: true, buttons: 1 })
    element.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: Math.min(i, 2) * 20 }))
  }
  await untilAtRest()
}

test('a throw glides as far as its decay allows, and then no frames run', async () => {
  const { find, element } = await show(<Turned inertia />)
  await fling(element)
  const [x, , z] = find('node').localToWorld([0, 0, 1])
  const glide = (50 * 0.03) / Math.log(1 / 0.9)
  expect(Math.abs(Math.atan2(x, z) * 150 - 2 - glide)).toBeLessThan(1)
})

test('under reduced motion a drag is drawn but does not glide, and a tween is at its end', async () => {
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' })
  const onUpdate = vi.fn()
  const Tweener = () => void useTween({ from: 0, to: 5, duration: 100, onUpdate })
  const { find, element, handle } = await show([<Turned key={0} inertia />, <Tweener key={1} />])
  const { frames } = handle.stats
  await fling(element)
  expect(find('node').localToWorld([0, 0, 1])[0]).toBeCloseTo(Math.sin(2 / 150), 6)
  expect(handle.stats.frames).toBe(frames + 1)
  expect(onUpdate.mock.calls).toEqual([[5]])
})

test('a tween runs frames until it ends, and then none', async () => {
  const onComplete = vi.fn()
  const Tweener = () => void useTween({ from: 0, to: 5, duration: 0.2, onComplete })
  await show(<Tweener />)
  await untilAtRest()
  expect(onComplete).toHaveBeenCalledOnce()
})

test('a notch zooms by 2^0.25 in every unit, within the limits, and scrolls nothing', async () => {
  const { find, element, container } = await show(<Both />, {}, TALL_PAGE)
  const notches = () => Math.log2(find('node').gesture!.zoom) * 4
  await mouse.move(300, 200)
  await mouse.wheel(0, 100)
  expect([notches(), container.scrollTop]).toEqual([expect.closeTo(-1), 0])
  await mouse.wheel(0, -240)
  expect(notches()).toBeCloseTo(1)
  element.dispatchEvent(new WheelEvent('wheel', { deltaY: -3, deltaMode: WheelEvent.DOM_DELTA_LINE }))
  element.dispatchEvent(new WheelEvent('wheel', { deltaY: -1, deltaMode: WheelEvent.DOM_DELTA_PAGE }))
  expect(notches()).toBeCloseTo(3)
  await mouse.wheel(0, -2000)
  expect(find('node').gesture!.zoom).toBe(3)
  await mouse.wheel(0, 10, { ctrl: true })
  expect(find('node').gesture!.zoom).toBeCloseTo(3 * Math.exp(-0.1))
})

test('a pinch and a drag compose with each other and with changing props', async () => {
  const { find, render } = await show(<Both />)
  await touch.start([250, 200], [350, 200])
  await touch.move([225, 200], [375, 200])
  await touch.move([200, 200], [400, 200])
  await touch.end()
  await drag(150, 0)
  await render(<Both scale={3} rotation={[0, 0.5, 0]} />)
  expectClose(find('node').localToWorld([0, 0, 1]), [6 * Math.sin(1.5), 0, 6 * Math.cos(1.5)])
})

test('disabled or unmounted, it leaves the element as it was', async () => {
  const { find, render, element } = await show(<Turned />)
  expect(element.style.touchAction).toBe('pan-y pinch-zoom')
  await render(<Turned enabled={false} />)
  await drag(150, 0)
  expect([find('node').gesture, element.style.touchAction]).toEqual([null, ''])
})
