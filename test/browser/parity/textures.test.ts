import { box, CameraNode, canvasBackend, createTexture, LightNode, plane, sphere, svgBackend } from 'lambent/core'
import { loadTexture } from 'lambent/loaders'
import { expect, test } from 'vitest'
import { paintPixels, quadrants } from '../../support/images.ts'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { judgeAgainst, photograph } from './compare.ts'

const squares = createTexture(quadrants(64))
const ring = createTexture(
  paintPixels(64, 64, (x, y) => [255, x * 4, 60, Math.abs(Math.hypot(x - 32, y - 32) - 20) < 8 ? 255 : 0]),
)
const veil = createTexture(paintPixels(64, 64, (x, y) => [255, y < 32 ? 200 : 0, 60, x * 4]))
const card = (material, rotation = [-0.6, 0.3, 0.2]) => mesh(plane({ width: 150, height: 130 }), material, { rotation })
const wall = () => mesh(plane({ width: 200, height: 60 }), unlit('teal'), { position: [0, 0, -70] })
const turned = { rotation: [0.5, 0.6, 0] }

const SCENES = {
  'a lit box': () => [mesh(box({ size: 90 }), { map: squares, color: '#ffd0a0' }, turned)],
  'pixel art': () => [mesh(box({ size: 90 }), { map: createTexture(quadrants(), { filter: 'nearest' }) }, turned)],
  'a smooth sphere': () => [mesh(sphere({ radius: 75, segments: 12 }), { map: squares, smooth: true }, turned)],
  'a shiny sphere': () => [
    mesh(sphere({ radius: 75, segments: 12 }), { map: squares, smooth: true, shading: 'phong' }, turned),
  ],
  'a floor that runs behind the eye, into fog': () => [
    new CameraNode({ position: [0, 60, 100], target: [0, 0, 0], fog: '#445', fogStart: 100, horizon: 900 }),
    new LightNode({ type: 'ambient' }),
    mesh(plane({ width: 800, height: 800 }), { map: squares.with({ repeat: 5 }) }, { rotation: [-Math.PI / 2, 0, 0] }),
  ],
  mirroring: () => [card(unlit('white', { map: squares.with({ wrap: 'mirror', repeat: 2.5, rotation: 0.3 }) }))],
  clamping: () => [card(unlit('white', { map: squares.with({ wrap: 'clamp', repeat: 3, offset: [-1, -1] }) }))],
  'a cut-out': () => [card({ map: ring, alphaTest: 0.5 }), wall()],
  'a translucent image': () => [card({ map: veil }), wall()],
  'a translucent material': () => [card({ map: squares, opacity: 0.5 }), wall()],
  'an emissive image': () => [card({ color: '#444', emissiveMap: squares, emissive: '#a0a0a0' })],
}

test.each(Object.entries(SCENES))('SVG draws %s as Canvas 2D does', async (_, create) => {
  const [, canvas, svg] = await photograph(sceneOf(...create()), [canvasBackend, svgBackend])
  const percentWrong = judgeAgainst(canvas)
  expect(percentWrong(() => [0, 0, 0])).toBeGreaterThan(5)
  expect(percentWrong(svg)).toBeLessThan(0.5)
})

test.each(['png', 'jpeg', 'webp'])('a browser reads the %s files that it writes', async (format) => {
  const canvas = new OffscreenCanvas(32, 32)
  const { data } = quadrants(32)
  canvas.getContext('2d').putImageData(new ImageData(data, 32), 0, 0)
  const { image } = await loadTexture(await canvas.convertToBlob({ type: `image/${format}`, quality: 1 }))
  expect(Math.max(...data.map((value, i) => Math.abs(value - image.data[i])))).toBeLessThan(4)
})
