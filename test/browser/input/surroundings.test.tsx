import { Canvas, OrbitControls, useGesture, type CanvasHandle } from 'lambent'
import { expect, onTestFinished, test, vi } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pointIn } from '../../support/input.ts'
import { renderPage } from '../../support/page.tsx'
import { BACKENDS, colorAt, show, Square } from '../canvas/scene.tsx'

const BOX = { width: 300, height: 200 }

async function drag([x, y]: number[], dx: number) {
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(x + dx, y, { steps: 5 })
  await mouse.up()
}

function Counter({ total }) {
  useGesture({ onDrag: ({ dx }) => (total.dx += dx) })
  return null
}

async function showInLink(backend, children) {
  onTestFinished(() => void (location.hash = ''))
  const { container } = renderPage(
    <a href="#followed" style={{ display: 'block', width: 600 }}>
      <Canvas backend={backend} style={BOX} children={children} />
    </a>,
  )
  await nextFrames(3)
  return pointIn(container, 150, 100)
}

test.each(BACKENDS)('in a link, a drag on %s is whole and follows nothing, while a click follows', async (backend) => {
  const total = { dx: 0 }
  const middle = await showInLink(backend, [<Square key={1} />, <Counter key={2} total={total} />])
  await drag(middle, 100)
  // This one ends beside the canvas, on the link itself.
  await drag(middle, 250)
  expect([total.dx, location.hash]).toEqual([350, ''])
  await mouse.click(...middle)
  await vi.waitFor(() => expect(location.hash).toBe('#followed'))
})

test('so is the drag of a node that has captured the pointer', async () => {
  const xs: number[] = []
  const middle = await showInLink(
    'canvas',
    <Square onPointerDown={(event) => event.setPointerCapture()} onPointerMove={({ x }) => xs.push(x)} />,
  )
  await drag(middle, 100)
  expect([xs.at(-1), location.hash]).toEqual([250, ''])
})

function addFrame() {
  const frame = document.body.appendChild(document.createElement('iframe'))
  frame.style.cssText = 'position: fixed; left: 400px; top: 0; width: 500px; height: 400px; border: 0'
  frame.contentDocument!.body.style.margin = '0'
  onTestFinished(() => frame.remove())
  return frame
}

test.each(BACKENDS)('moved into a frame and back, %s draws, resizes, drags and takes clicks', async (backend) => {
  const total = { dx: 0 }
  const onClick = vi.fn()
  const children = [<Square key={1} onClick={onClick} />, <Counter key={2} total={total} />]
  const shown = await show({ backend, className: 'any', children })
  const frame = addFrame()
  for (const [parent, width, left] of [
    [frame.contentDocument!.body, 400, 400],
    [document.body, 200, 0],
  ] as const) {
    total.dx = 0
    onClick.mockClear()
    parent.prepend(shown.container)
    shown.container.style.width = `${width}px`
    await vi.waitFor(() => expect(shown.state.size).toEqual({ width, height: 200 }))
    await nextFrames(3)
    const [x, y] = pointIn(shown.container)
    await drag([left + x, y], 60)
    expect([total.dx, shown.state.pointer.x]).toEqual([60, 60])
    await mouse.click(left + x, y)
    expect(onClick).toHaveBeenCalledOnce()
    if (left && backend !== 'ascii') expect(await colorAt(frame, x, y)).toEqual([255, 0, 0])
  }
})

test.each(['shown', 'detached'])('%s and then put in a pop-up, it draws and orbits there', async (before) => {
  let handle!: CanvasHandle
  const onChange = vi.fn()
  const { container, update } = renderPage(null)
  if (before === 'detached') container.remove()
  update(
    <Canvas backend="svg" style={BOX} ref={(given) => void (handle = given ?? handle)}>
      <Square />
      <OrbitControls onChange={onChange} />
    </Canvas>,
  )
  await nextFrames()
  const popup = open('', '', 'width=400,height=300')!
  onTestFinished(() => popup.close())
  popup.document.body.append(container)
  for (const scale of [0.5, 1, 1.5]) {
    const { frames } = handle.stats
    handle.scene.children[0].set({ scale })
    await vi.waitFor(() => expect(handle.stats.frames).toBeGreaterThan(frames), 5000)
  }
  const pointer = { bubbles: true, isPrimary: true, buttons: 1, clientY: 50 }
  handle.element.dispatchEvent(new PointerEvent('pointerdown', { ...pointer, clientX: 50 }))
  popup.document.body.dispatchEvent(new PointerEvent('pointermove', { ...pointer, clientX: 90 }))
  expect(onChange).toHaveBeenCalledOnce()
})
