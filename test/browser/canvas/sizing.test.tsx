import { expect, onTestFinished, test, vi } from 'vitest'
import { setDeviceScaleFactor } from '../../support/emulation.ts'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pointIn } from '../../support/input.ts'
import { collectPageErrors } from './page-errors.ts'
import { BACKENDS, colorAt, show } from './scene.tsx'

const sizeOf = (element: Element) => [element.getBoundingClientRect().width, element.getBoundingClientRect().height]
const bufferWidth = ({ handle }) => handle.element.querySelector('canvas').width

test.each(BACKENDS)('%s fills its parent, and follows it down as well as up', async (backend) => {
  const { container, handle } = await show({ backend })
  for (const [width, height] of [
    [300, 200],
    [500, 320],
    [120, 60],
  ]) {
    Object.assign(container.style, { width: `${width}px`, height: `${height}px` })
    await nextFrames(3)
    expect([handle.element.children.length, sizeOf(handle.element.firstElementChild!)]).toEqual([1, [width, height]])
  }
})

test.each([{ display: 'block' }, { display: 'flex' }, { display: 'grid' }, { display: 'inline-block', width: '' }])(
  'in a parent with no height, %o, it shows at its natural size and does not grow',
  async (style) => {
    const { container, handle } = await show({ dpr: 2 }, { height: '', ...style })
    await nextFrames(5)
    expect(sizeOf(container)).toEqual([300, 150])
    expect(await colorAt(handle.element, 150, 75)).toEqual([255, 0, 0])
  },
)

test.each(['row', 'column'])('it does not hold a flexible parent open in a %s', async (flexDirection) => {
  const {
    container: row,
    update,
    canvas,
  } = await show({}, { display: 'flex', flexDirection, width: '900px', height: '400px' })
  update(<div style={{ flex: 1 }}>{canvas({})}</div>)
  const output = row.querySelector('canvas')!
  await vi.waitFor(() => expect(sizeOf(output)).toEqual([900, 400]))
  Object.assign(row.style, { width: '100px', height: '50px' })
  await vi.waitFor(() => expect(sizeOf(output)).toEqual([100, 50]))
})

test('padding and a CSS-scaled ancestor change neither its units nor the pointer', async () => {
  const shown = await show(
    { style: { padding: 10, border: '5px solid' } },
    { transform: 'scale(2)', transformOrigin: '0 0' },
  )
  expect(shown.state.size).toEqual({ width: 270, height: 170 })
  const [x, y] = pointIn(shown.handle.element)
  await mouse.move(x + 100, y - 40)
  expect(shown.state.pointer).toEqual({ x: 50, y: 20, inside: true, pressed: false })
})

test.each(BACKENDS)('%s waits at zero size, and draws once it has one', async (backend) => {
  const shown = await show({ backend, animated: true }, { display: 'none' })
  expect([shown.deltas.length, shown.handle.stats.frames]).toEqual([0, 0])
  shown.container.style.display = ''
  await vi.waitFor(() => expect(shown.handle.stats.meshes).toBe(1))
})

test('it tracks the pixel ratio while idle, up to the cap or as dpr says', async () => {
  const shown = await show()
  for (const [ratio, width] of [
    [1.5, 450],
    [3, 600],
    [1, 300],
  ]) {
    await setDeviceScaleFactor(ratio)
    await vi.waitFor(() => expect(bufferWidth(shown)).toBe(width), 5000)
  }
  for (const [dpr, width] of [
    [3, 900],
    [[1.5, 2], 450],
  ] as const) {
    shown.set({ dpr })
    await vi.waitFor(() => expect(bufferWidth(shown)).toBe(width))
  }
})

test.each(['block', 'flex'])('it takes its natural height when a %s parent loses its own', async (display) => {
  const errors = collectPageErrors()
  const { container, handle } = await show({}, { display })
  const observer = new ResizeObserver(() => {})
  observer.observe(container)
  onTestFinished(() => observer.disconnect())
  container.style.height = ''
  await nextFrames(4)
  expect([sizeOf(container), sizeOf(handle.element.firstElementChild!), errors]).toEqual([[300, 150], [300, 150], []])
})

test('it takes its natural height when it is first shown later, with no error', async () => {
  const errors = collectPageErrors()
  const { container } = await show({}, { display: 'none', height: '' })
  container.style.display = ''
  await nextFrames(4)
  expect([sizeOf(container), errors]).toEqual([[300, 150], []])
})

test.each(['block', 'flex', 'grid'])(
  'it follows a parent that is squeezed to zero in a %s, and back',
  async (display) => {
    const { container, update, canvas } = await show({}, { display, flexDirection: 'column', gridTemplateRows: '1fr' })
    update(<div style={display === 'block' ? { height: '100%' } : { flex: 1 }}>{canvas({})}</div>)
    const parent = container.firstElementChild!
    for (const height of [200, 0, 50]) {
      container.style.height = `${height}px`
      await nextFrames(4)
      expect([sizeOf(parent)[1], sizeOf(parent.firstElementChild!)[1]]).toEqual([height, height])
    }
  },
)
