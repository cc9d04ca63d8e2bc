import { toCanvas } from 'html-to-image'
import html2canvas from 'html2canvas'
import { expect, test } from 'vitest'
import { plane } from 'lambent/core'
import { nextFrames } from '../../support/frames.ts'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { BLUE, expectColor, open, RED } from './look.ts'

/** A red card on blue, which the browser has shown and discarded. */
async function openShown() {
  const card = mesh(plane({ width: 100, height: 100 }), unlit('#f00'))
  const shown = open(sceneOf(card), { background: 'blue' })
  await nextFrames(3)
  return { ...shown, card }
}

function pixelOf(image, x, y) {
  const context = new OffscreenCanvas(1, 1).getContext('2d')!
  context.drawImage(image, -x, -y)
  return [...context.getImageData(0, 0, 1, 1).data]
}

test.each([
  ['html2canvas', (canvas) => html2canvas(canvas.parentElement, { logging: false })],
  ['html-to-image', (canvas) => toCanvas(canvas.parentElement, { skipFonts: true })],
  ['toBlob', async (canvas) => createImageBitmap(await new Promise((resolve) => canvas.toBlob(resolve)))],
])('%s gets the pixels of a scene at rest, whose buffer is not preserved', async (_, capture) => {
  const { canvas, renderer } = await openShown()
  expect(pixelOf(canvas, 120, 90)).toEqual([0, 0, 0, 0])
  const image = await capture(canvas)
  expectColor(pixelOf(image, 120, 90), RED)
  expectColor(pixelOf(image, 10, 10), BLUE)
  expect(renderer.stats.frames).toBe(1)
})

test('while the page is printed, a copy that keeps its pixels stands in, and follows new frames', async () => {
  const { canvas, card, render, renderer } = await openShown()
  const stage = canvas.parentElement!
  dispatchEvent(new Event('beforeprint'))
  await nextFrames(3)
  expectColor(pixelOf(stage.firstChild, 120, 90), RED)
  card.position[0] = 100
  render({ width: 400 })
  await nextFrames(3)
  expectColor(pixelOf(stage.firstChild, 300, 90), RED)
  expect([stage.children.length, stage.clientWidth]).toEqual([1, 400])
  dispatchEvent(new Event('afterprint'))
  expect([...stage.children]).toEqual([canvas])

  dispatchEvent(new Event('beforeprint'))
  renderer.dispose()
  expect(stage.children).toHaveLength(0)
})
