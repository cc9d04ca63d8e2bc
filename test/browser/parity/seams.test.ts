import { expect, test } from 'vitest'
import {
  CameraNode,
  GroupNode,
  LightNode,
  MeshNode,
  cylinder,
  noise,
  plane,
  svgBackend,
  torus,
  webglBackend,
} from 'lambent/core'
import { loadModel } from 'lambent/loaders'
import tide from '../../../stories/logos/tide.svg?raw'
import { screenshot } from '../../support/screenshot.ts'
import { createStage, HEIGHT, mesh, sceneOf, show, unlit, WIDTH } from '../../support/stage.ts'
import { CPU_BACKENDS, photograph } from './compare.ts'

const NAMES = ['webgl', ...CPU_BACKENDS.map(({ name }) => name)]
const [ACROSS, DOWN, TURN] = [160, 100, 0.3]

/** Every face has full blue, but a red of its own so that none can be merged. Green then comes only from the background. */
function sheet(opacity: number, tinted: boolean) {
  const { positions, triangles } = plane({
    width: ACROSS,
    height: DOWN,
    segments: [13, 9],
    modifiers: [noise({ amplitude: 0.01 })],
  })
  const faces = Array.from({ length: triangles.length / 3 }, (_, i) => [...triangles.subarray(i * 3, i * 3 + 3)])
  const faceColors = faces.map((_, i) => [tinted ? ((i * 37) % 100) / 100 : 0, 0, 1])
  return sceneOf(
    new CameraNode({ projection: 'orthographic' }),
    mesh({ vertices: positions, faces, faceColors }, unlit('white', { opacity }), { rotation: [0, 0, TURN] }),
  )
}

/** Pixels from the sheet's border: negative inside. */
function outside(x: number, y: number) {
  const [dx, dy] = [x + 0.5 - WIDTH / 2, HEIGHT / 2 - y - 0.5]
  const [cos, sin] = [Math.cos(TURN), Math.sin(TURN)]
  return Math.max(Math.abs(dx * cos + dy * sin) - ACROSS / 2, Math.abs(dy * cos - dx * sin) - DOWN / 2)
}

test.each([
  [1, 'one colour'],
  [1, 'many colours'],
  [0.5, 'one colour'],
  [0.5, 'many colours'],
])('a sheet at opacity %d in %s has no seams and does not swell', async (opacity, colors) => {
  const images = await photograph(sheet(opacity, colors === 'many colours'), CPU_BACKENDS, { background: '#0f0' })
  images.forEach((image, i) => {
    let worst = 0
    let area = 0
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) {
        const cover = 1 - image(x, y)[1] / 255
        if (outside(x, y) < -1.5) worst = Math.max(worst, Math.abs(cover - opacity) * 255)
        if (Math.abs(outside(x, y)) < 3) area += cover / opacity - Number(outside(x, y) < 0)
      }
    }
    expect.soft(worst, `${NAMES[i]}: the strongest seam, in 255ths`).toBeLessThanOrEqual(8)
    expect.soft(Math.abs(area) / (2 * (ACROSS + DOWN)), `${NAMES[i]}: swelling, in pixels`).toBeLessThan(0.35)
  })
})

test("a mug's handle has no burrs in SVG, against the sky or where it enters the mug", async () => {
  // The handle's shading is all in green. Its red is full, so that the red of a pixel is the share that it covers.
  const scene = sceneOf(
    new CameraNode({ position: [-200, 150, 450], target: [0, 0, 0], fov: 18 }),
    new LightNode({ type: 'directional', ambient: 'red', diffuse: 'lime' }),
    mesh(cylinder({ radius: 45, height: 120, segments: 48 }), unlit('blue'), { position: [-30, 0, 0] }),
    mesh(torus({ radius: 40, tube: 9, segments: 32 }), { smooth: true }, { position: [25, 0, 0] }),
  )
  const container = createStage()
  const ZOOM = 4
  show(webglBackend, scene, { width: WIDTH * ZOOM, height: HEIGHT * ZOOM }, { container })
  show(svgBackend, scene, {}, { container })
  const { pixel } = await screenshot(container)
  const errors = []
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      let cover = 0
      for (let i = 0; i < ZOOM ** 2; i++) cover += pixel(x * ZOOM + (i % ZOOM), y * ZOOM + i / ZOOM)[0] / ZOOM ** 2
      const drawn = pixel(WIDTH * ZOOM + x, y)[0]
      if (cover < 255 && cover + drawn > 0) errors.push((drawn - cover) / 255)
    }
  }
  expect(errors.length).toBeGreaterThan(200)
  expect(Math.max(...errors), 'the largest burr, as a share of a pixel').toBeLessThan(0.33)
  expect(Math.hypot(...errors) / Math.sqrt(errors.length), 'the mean error').toBeLessThan(0.1)
})

test.for([
  [-0.3, 0.2, 0],
  [0.2, -0.5, 0],
])('a gradient logo, turned by %d, %d, has clean borders between its colours in SVG', async (rotation) => {
  const [SIZE, ZOOM] = [200, 3]
  const { parts } = await loadModel(tide, { bevel: 0.65 })
  const logo = new GroupNode({ rotation }).add(
    ...parts.map((part) => new MeshNode({ ...part, position: [-60, 60, 0] })),
  )
  const scene = sceneOf(new CameraNode({ position: [0, 0, 290], fov: 26 }), logo)
  const container = createStage()
  show(webglBackend, scene, { width: SIZE * ZOOM, height: SIZE * ZOOM, background: '#12131c' }, { container })
  show(svgBackend, scene, { width: SIZE, height: SIZE, background: '#12131c' }, { container })
  const { pixel } = await screenshot(container)
  const errorAt = (x: number, y: number, channel: number) => {
    let mean = 0
    for (let i = 0; i < ZOOM ** 2; i++) mean += pixel(x * ZOOM + (i % ZOOM), y * ZOOM + i / ZOOM)[channel] / ZOOM ** 2
    return Math.abs(pixel(SIZE * ZOOM + x, y)[channel] - mean)
  }
  let flecks = 0
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) flecks += Number([0, 1, 2].some((channel) => errorAt(x, y, channel) > 70))
  }
  expect(flecks, 'pixels that are off by over a quarter').toBeLessThan(12)
})
