import { afterEach, expect, test } from 'vitest'
import { emulateMedia, setDeviceScaleFactor } from '../support/emulation.ts'
import { mouse, pen, pointIn, touch } from '../support/input.ts'
import { screenshot } from '../support/screenshot.ts'

afterEach(() => document.body.replaceChildren())

function mountBox() {
  const box = document.body.appendChild(document.createElement('div'))
  box.style.cssText = `position: fixed; left: 1180px; top: 750px; width: 100px; height: 50px; touch-action: none;
    background: linear-gradient(to right, #f00 31px, #00f 31px)`
  return box
}

test.each([1, 2])('a screenshot has one pixel for each CSS pixel at ratio %d', async (ratio) => {
  await setDeviceScaleFactor(ratio)
  const picture = await screenshot(mountBox())
  expect([devicePixelRatio, picture.width, picture.height]).toEqual([ratio, 100, 50])
  expect(picture.pixel(30, 49)).toEqual([255, 0, 0, 255])
  expect(picture.pixel(31, 0)).toEqual([0, 0, 255, 255])
})

test('mouse, pen, touch and wheel arrive as trusted events where they were aimed', async () => {
  const box = mountBox()
  const seen: unknown[] = []
  box.onpointerdown = (event) => seen.push([event.pointerType, event.offsetX, event.offsetY, event.isTrusted])
  box.onwheel = (event) => seen.push([event.deltaY, event.ctrlKey])
  await mouse.click(...pointIn(box, 10, 20))
  await mouse.wheel(0, 120, { ctrl: true })
  await pen.click(...pointIn(box))
  await touch.start(pointIn(box, 5, 6))
  expect(seen).toEqual([
    ['mouse', 10, 20, true],
    [120, true],
    ['pen', 50, 25, true],
    ['touch', 5, 6, true],
  ])
})

test('media queries see emulated features and pixel ratios', async () => {
  const changed: string[] = []
  const queries = ['(prefers-reduced-motion: reduce)', '(resolution: 1dppx)'].map((query) => matchMedia(query))
  for (const query of queries) query.onchange = () => changed.push(query.media)
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' })
  await setDeviceScaleFactor(2)
  expect(changed).toEqual(queries.map((query) => query.media))
})
