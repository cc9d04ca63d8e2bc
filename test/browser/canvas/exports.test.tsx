import { Canvas, FlatSurface, useFrame, View, type CanvasHandle, type MeshNode } from 'lambent'
import { renderToSVG } from 'lambent/server'
import { createRef, useEffect, useRef, useState } from 'react'
import { expect, test } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { renderPage } from '../../support/page.tsx'
import { BACKENDS, show, Square } from './scene.tsx'

async function read(blob: Blob) {
  const image = await createImageBitmap(blob)
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!
  context.drawImage(image, 0, 0)
  return { size: [image.width, image.height], pixel: (x, y) => [...context.getImageData(x, y, 1, 1).data] }
}

test.each(BACKENDS)('%s exports SVG, text and an image', async (backend) => {
  const { handle } = await show({ backend })
  expect(handle.toSVG()).toBe(renderToSVG(<Square />, { width: 300, height: 200 }))
  expect(
    Math.max(
      ...handle
        .toText({ columns: 30 })
        .split('\n')
        .map((line) => line.trim().length),
    ),
  ).toBe(10)
  const { size, pixel } = await read(await handle.toBlob({ width: 900 }))
  expect([size, pixel(302, 152), pixel(298, 152)]).toEqual([
    [900, 600],
    [255, 0, 0, 255],
    [0, 0, 0, 0],
  ])
})

test('chunky pixels are exported at full size, and sharp', async () => {
  const { handle } = await show({ pixelScale: 10, background: 'black' })
  const { size, pixel } = await read(await handle.toBlob())
  expect([size, pixel(99, 100), pixel(100, 100)]).toEqual([
    [300, 200],
    [0, 0, 0, 255],
    [255, 0, 0, 255],
  ])
})

test.each([
  ['below the fold', { marginTop: '3000px' }, 200],
  ['that is not displayed', { display: 'none' }, 150],
])('a background %s is exported as a server draws it', async (_, parent, height) => {
  const { handle, set } = await show({ children: <FlatSurface /> }, parent)
  expect(handle.toSVG()).toBe(renderToSVG(<FlatSurface />, { width: 300, height }))
  set({ children: <FlatSurface seed={2} /> })
  expect(handle.toSVG()).toBe(renderToSVG(<FlatSurface seed={2} />, { width: 300, height }))
  expect(handle.stats.frames).toBe(0)
})

test('a view is posed as its canvas is', async () => {
  const { handle } = await show({ children: <FlatSurface /> }, { marginTop: '3000px' })
  const view = createRef<CanvasHandle>()
  renderPage(<View of={handle} ref={view} backend="svg" />, { width: '300px', height: '200px' })
  expect(view.current!.toSVG()).toBe(renderToSVG(<FlatSurface />, { width: 300, height: 200 }))
})

test('an export from an effect is at the `time` just rendered', async () => {
  function Slider() {
    const ref = useRef<MeshNode>(null)
    useFrame((_, delta) => (ref.current!.position[0] += 25 * delta))
    return <Square ref={ref} size={20} />
  }
  const blobs: Promise<Blob>[] = []
  function Page({ time }) {
    const ref = useRef<CanvasHandle>(null)
    useEffect(() => void blobs.push(ref.current!.toBlob()))
    return <Canvas ref={ref} backend="svg" time={time} children={<Slider />} />
  }
  renderPage(<Page time={4} />, { width: '300px', height: '200px' }).update(<Page time={2} />)
  const [first, second] = await Promise.all(blobs.map(async (blob) => read(await blob)))
  const alphas = ({ pixel }) => [150, 200, 250].map((x) => pixel(x, 100)[3])
  expect([alphas(first), alphas(second)]).toEqual([
    [0, 0, 255],
    [0, 255, 0],
  ])
})

test('an export of a running scene leaves its clock and its callbacks alone', async () => {
  const { handle, state, deltas } = await show({ animated: true })
  const before = [state.time, deltas.length]
  handle.toSVG()
  handle.toText()
  expect([state.time, deltas.length]).toEqual(before)
})

test('an export from a frame callback runs no callback again', async () => {
  const svgs: string[] = []
  function Filmer() {
    useFrame(({ invalidate }) => (invalidate(), svgs.push(shown.handle.toSVG())))
    return <Square />
  }
  const shown = await show({ frameloop: 'never' })
  shown.set({ children: <Filmer /> })
  shown.handle.advance(1)
  await nextFrames()
  expect([svgs, shown.deltas]).toEqual([[renderToSVG(<Square />, { width: 300, height: 200 })], [1]])
})

test('exports add no steps to a scene that is stepped by hand, though its callback sets state', async () => {
  function Counter() {
    const [count, setCount] = useState(0)
    useFrame(() => setCount((before) => before + 1))
    return <Square name="counter" position={[count, 0, 0]} />
  }
  const { handle } = await show({ frameloop: 'never', children: <Counter /> })
  for (let step = 0; step < 3; step++) {
    handle.advance(1)
    await handle.toBlob()
    expect(handle.toSVG()).toBe(handle.toSVG())
  }
  expect(handle.scene.find('counter')!.position[0]).toBe(3)
})
