import { renderToSVG } from 'lambent/server'
import { expect, test } from 'vitest'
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
