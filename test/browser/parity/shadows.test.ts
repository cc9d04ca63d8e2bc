import {
  box,
  CameraNode,
  canvasBackend,
  createTexture,
  Geometry,
  LightNode,
  plane,
  ShaderMaterial,
  sphere,
  sunShadows,
  svgBackend,
  toon,
} from 'lambent/core'
import { loadModel } from 'lambent/loaders'
import { expect, onTestFinished, test } from 'vitest'
import { countWork } from '../../../bench/page/count-work.js'
import astronaut from '../../../stories/models/astronaut.glb?url'
import { CAMERA, PIECES, SKY, SUN } from '../../../stories/town/plan.ts'
import {
  card,
  countWrong,
  floor,
  jumble,
  onScreen,
  sceneOf,
  SLANT,
  straightOn,
  sun,
  wall,
  white,
  WORKED,
} from '../../shadows/scenes.ts'
import { paintPixels } from '../../support/images.ts'
import { HEIGHT, WIDTH } from '../../support/stage.ts'
import { open } from '../webgl/look.ts'
import { difference, judgeAgainst, photograph } from './compare.ts'

const NAMES = ['webgl', 'canvas', 'svg']
const OTHERS = [canvasBackend, svgBackend]
const MOST_PERCENT_WRONG = 0.4

test.each(Object.entries(WORKED))('%s has the shadow that geometry gives it', async (_, [create, lightAt]) => {
  const images = await photograph(sceneOf(straightOn(), sun(SLANT), ...create()), OTHERS)
  images.forEach((image, i) => expect.soft(countWrong(image, onScreen(lightAt)), NAMES[i]).toBe(0))
})

async function expectParity(scene, options?) {
  const [webgl, canvas, svg] = await photograph(scene, OTHERS, options)
  const percentWrong = judgeAgainst(canvas)
  expect(percentWrong(() => [0, 0, 0])).toBeGreaterThan(20)
  expect.soft(percentWrong(webgl), 'webgl').toBeLessThan(MOST_PERCENT_WRONG)
  expect.soft(percentWrong(svg), 'svg').toBeLessThan(MOST_PERCENT_WRONG)
}

const LOW = [1, -0.45, -0.4]

test.each([
  [1, {}],
  [2, { shading: 'phong' }],
  [7, { ramp: toon('#204', '#a46', '#fda') }],
  [3, { smooth: true }],
  [4, { opacity: 0.7, side: 'front' }],
])('the backends agree on jumble %i, with %j', (seed, material) =>
  expectParity(sceneOf(sun(LOW), ...jumble(seed, material))),
)

test('they agree on the town', () => {
  const meshes = PIECES.map(({ geometry, color, glows, ...place }) =>
    white(geometry, place, { color, shading: glows ? 'unlit' : 'lambert' }),
  )
  const camera = new CameraNode({ ...CAMERA, fov: 9 })
  return expectParity(
    sceneOf(camera, new LightNode({ type: 'hemisphere', ...SKY }), sun(SUN.direction, 0, SUN), ...meshes),
  )
})

test('they agree on a shadow across a translucent image', () => {
  const veil = createTexture(paintPixels(16, 16, (x, y) => [255, 255, y < 8 ? 255 : 200, 100 + x * 4]))
  return expectParity(sceneOf(straightOn(), sun(SLANT), wall({}, { map: veil }), card()))
})

test('a soft shadow shows no seams between the faces that it crosses', async () => {
  const plate = white(box({ from: [-400, -300, 80], to: [-80, 300, 80.01] }))
  for (const smooth of [false, true]) {
    const tiled = white(plane({ width: 400, height: 400, segments: 13 }), {}, { smooth })
    const images = await photograph(sceneOf(straightOn(), sun([1, 0, -1], 1), tiled, plate), OTHERS)
    images.forEach((image, i) => {
      const column = Array.from({ length: HEIGHT }, (_, y) => image(120, y)[0])
      expect.soft(Math.max(...column) - Math.min(...column), NAMES[i]).toBeLessThan(8)
    })
  }
})

test('they agree in fog', () => {
  const [camera, ...meshes] = jumble(6)
  return expectParity(sceneOf(camera.set({ fog: '#4a4', fogStart: 100, horizon: 600 }), sun(LOW), ...meshes))
})

test("a user's shader gets the shadowed colour", async () => {
  const material = new ShaderMaterial({
    color: 'white',
    glsl: 'vec4 fragment(Fragment f) { return vec4(1. - f.color.r, 0, 0, 1); }',
    fragment: ({ color }) => void (color[0] = 1 - color[0]),
  })
  const images = await photograph(sceneOf(straightOn(), sun(SLANT), wall({ material }), card()), OTHERS)
  expect(images.map((image) => [image(110, 75)[0], image(200, 150)[0]])).toEqual(NAMES.map(() => [255, 85]))
})

test('they agree among more lights than fit in uniforms', () => {
  const lamps = [1, 2, 3, 4].map((i) => new LightNode({ position: [i * 50, 200, 100], diffuse: '#020' }))
  return expectParity(sceneOf(...lamps, sun(LOW), ...jumble(5)))
})

test('they agree close up, in a corner of a wide scene', () => {
  const posts = [0, 3000, -3000].map((x) => white(box({ size: [6, 60, 6] }), { position: [x, 30, x] }))
  const camera = new CameraNode({ position: [20, 70, 40], target: [20, 0, -10] })
  return expectParity(sceneOf(camera, sun(LOW), floor(8000), ...posts))
})

test('they agree on the shadow of a skinned mesh, in its pose', async () => {
  const { parts, rig } = await loadModel(astronaut)
  const walker = white(new Geometry().copy(parts[0].geometry), { scale: 40, position: [-50, 0, 0] }, { smooth: true })
  const player = rig!.createPlayer([walker])
  player.play({ animation: 'Wave' })
  player.seek(0.4)
  await expectParity(
    sceneOf(new CameraNode({ position: [0, 110, 130], target: [0, 20, 0] }), sun([1, -1, -1]), floor(), walker),
  )
})

test('they agree in chunky pixels', async () => {
  const [webgl, ...images] = await photograph(sceneOf(sun(LOW), ...jumble(1)), OTHERS, { pixelScale: 5 })
  const middles = Array.from({ length: (WIDTH * HEIGHT) / 25 }, (_, i) => [
    ((i * 5) % WIDTH) + 2,
    Math.floor((i * 5) / WIDTH) * 5 + 2,
  ])
  for (const image of images) {
    const wrong = middles.filter(([x, y]) => difference(webgl(x, y), image(x, y)) > 24)
    expect((100 * wrong.length) / middles.length).toBeLessThan(1)
  }
})

test.each([0, 1])('at softness %i, nothing shadows a lone ball or a lit crease', async (softness) => {
  const create = (castShadow) =>
    sceneOf(
      straightOn(),
      sun([1, -0.4, -0.5], softness, { castShadow }),
      white(sphere({ radius: 55, segments: 16 }), { position: [-60, 25, 0] }, { smooth: true }),
      white(
        new Geometry({
          vertices: [20, -80, 200, 60, -80, 200, 60, 0, 200, 20, 0, 200, 100, -80, 240, 100, 0, 240],
          faces: [
            [0, 1, 2, 3],
            [1, 4, 5, 2],
          ],
        }),
      ),
    )
  const shadowed = await photograph(create(true), OTHERS)
  const [, plain] = await photograph(create(false), [canvasBackend])
  shadowed.forEach((image, i) => expect.soft(judgeAgainst(plain)(image), NAMES[i]).toBeLessThan(0.05))
})

test('a soft shadow is about as wide on each', async () => {
  const plate = white(box({ from: [-400, -300, 80], to: [-80, 300, 80.01] }))
  const images = await photograph(sceneOf(straightOn(), sun([1, 0, -1], 1), wall(), plate), OTHERS)
  // The blur reaches 20 pixels to either side of the middle: see the same test in Node.
  images.forEach((image, i) => {
    const share = (x) => image(120 + x, 90)[0] / (255 * Math.SQRT1_2)
    const errors = [share(-24), share(-10) - 0.2, share(0) - 0.5, share(10) - 0.8, share(24) - 1].map(Math.abs)
    expect.soft(Math.max(...errors), NAMES[i]).toBeLessThan(0.15)
  })
})

test('WebGL draws its shadow map again only when a shadow changes', () => {
  const [camera, light, caster] = [straightOn(), sun(SLANT), card()]
  const { render } = open(sceneOf(camera, light, wall(), caster))
  const { work, stop } = countWork()
  onTestFinished(stop)
  function callsAfter(change) {
    const before = work.calls
    change()
    render()
    return work.calls - before
  }
  expect(callsAfter(() => (camera.position[0] += 3))).toBe(2)
  expect(callsAfter(() => caster.material!.set({ color: 'gold' }))).toBe(2)
  expect(callsAfter(() => (caster.position[0] += 3))).toBe(4)
  expect(callsAfter(() => (light.shadows = sunShadows({ softness: 0.5 })))).toBe(4)
  expect(callsAfter(() => (light.castShadow = false))).toBe(2)
})
