import { plane, toPNG } from 'lambent/core'
import { expect, test } from 'vitest'
import { decodePng } from '../support/decode-png.ts'
import { flatScene, unlit } from '../support/flat-scenes.ts'

const scene = (opacity = 1) => flatScene(unlit(plane({ width: 20, height: 20 }), { color: 'red', opacity }))

test('has straight alpha, at the pixel ratio', () => {
  const { size, pixel } = decodePng(toPNG(scene(0.4), { width: 40, height: 30, pixelRatio: 2 }))
  expect(size).toEqual([80, 60])
  expect([pixel(19, 30), pixel(20, 30)]).toEqual([
    [0, 0, 0, 0],
    [255, 0, 0, 102],
  ])
})

test('paints the background, and enlarges chunky pixels', () => {
  const { size, pixel } = decodePng(toPNG(scene(), { width: 40, height: 40, pixelScale: 8, background: 'blue' }))
  expect(size).toEqual([40, 40])
  expect([pixel(7, 20), pixel(8, 20)]).toEqual([
    [0, 0, 255, 255],
    [255, 0, 0, 255],
  ])
})

test('refuses a picture past the limit', () => {
  expect(() => toPNG(scene(), { width: 30000, height: 30000 })).toThrow('30000 × 30000 pixels are too many')
})
