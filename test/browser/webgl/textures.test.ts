import { afterEach, expect, test, vi } from 'vitest'
import { canvasBackend, createTexture, LightNode, plane, ShaderMaterial, sphere } from 'lambent/core'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { judgeAgainst, photograph } from '../parity/compare.ts'
import { BLACK, BLUE, expectColor, GREEN, open, RED, WHITE } from './look.ts'

afterEach(() => vi.restoreAllMocks())

const textureOf = (width, height, colorAt, options?) => {
  const data = new Uint8ClampedArray(width * height * 4)
  for (let i = 0; i < width * height; i++)
    data.set([...colorAt(i % width, Math.floor(i / width)), 255].slice(0, 4), i * 4)
  return createTexture({ width, height, data }, options)
}
/** Red and green above blue and white. */
const quarters = textureOf(2, 2, (x, y) => [RED, GREEN, BLUE, WHITE][y * 2 + x], { filter: 'nearest' })
/** Red, from clear in the middle of the left texel to solid in the middle of the right one. */
const fade = textureOf(2, 1, (x) => [...RED, x * 255], { wrap: 'clamp' })
const card = (material, options?) => mesh(plane({ width: 160, height: 160 }), material, options)

test('a map is upright, repeats, mirrors, clamps and is smoothed as its options say', () => {
  const node = card(unlit('white'))
  const { look } = open(sceneOf(node))
  const topRow = (options) => {
    node.material.set({ map: quarters.with(options) })
    const at = look()
    return [-60, -20, 20, 60].map((x) => at(x, 40).slice(0, 3))
  }
  expect(topRow({})).toEqual([RED, RED, GREEN, GREEN])
  expectColor(look()(-1, -1), BLUE)
  expect(topRow({ repeat: [2, 1] })).toEqual([RED, GREEN, RED, GREEN])
  expect(topRow({ repeat: [2, 1], wrap: 'mirror' })).toEqual([RED, GREEN, GREEN, RED])
  expect(topRow({ repeat: [2, 1], wrap: 'clamp' })).toEqual([RED, GREEN, GREEN, GREEN])
  expect(topRow({ offset: [0.5, 0.5] })).toEqual([WHITE, WHITE, BLUE, BLUE])
  expectColor(topRow({ filter: 'smooth' })[1], [190, 65, 0], 3)
})

test.each(['smooth', 'nearest'])('a %s pattern that is finer than the pixels is its mean', (filter) => {
  const map = textureOf(64, 64, (x, y) => ((x + y) % 2 ? WHITE : BLACK), { filter, repeat: 13.7 })
  const at = open(sceneOf(card(unlit('white', { map })))).look()
  for (let i = -70; i < 70; i++) expectColor(at(i, i >> 1), [128, 128, 128])
})

test('a map with alpha blends, and with alphaTest it is cut, however the meshes are ordered', () => {
  const front = card(unlit('white', { map: fade }), { position: [0, 0, 0.1] })
  const { look } = open(sceneOf(front, card(unlit('blue'))))
  expectColor(look()(20, 0), [193, 0, 62], 3)
  front.material.set({ alphaTest: 0.75 })
  const at = look()
  expect([at(18, 0), at(21, 0)]).toEqual([BLUE, RED].map((color) => [...color, 255]))
  front.material.set({ opacity: 0.5 })
  expectColor(look()(21, 0), [128, 0, 128])
})

test('a cut is antialiased, stays opaque over what is solid, and is hard in chunky pixels', () => {
  const leaf = card(unlit('white', { map: fade, alphaTest: 0.5 }), { rotation: [0, 0, 0.2] })
  const { look } = open(sceneOf(leaf), { background: 'blue' })
  const along = (at) => Array.from({ length: 2000 }, (_, i) => at((i % 40) - 20, Math.floor(i / 40) - 25))
  const isMixed = ([red]) => red > 30 && red < 225
  const soft = along(look())
  expect(soft.filter(isMixed).length).toBeGreaterThan(25)
  for (const [red, , blue, alpha] of soft) expectColor([red + blue, alpha, 0], [255, 255, 0])
  expect(along(look({ pixelScale: 2 })).filter(isMixed)).toEqual([])
})

test('alphaTest cuts by the alpha of vertices too', () => {
  const vertices = [-80, -80, 0, 80, -80, 0, 80, 80, 0, -80, 80, 0]
  const shape = { vertices, faces: [[0, 1, 2, 3]], vertexColors: ['#f000', '#f00', '#f00', '#f000'] }
  const at = open(sceneOf(mesh(shape, unlit('white', { alphaTest: 0.25 })))).look()
  expectColor(at(-42, 0), BLACK)
  expectColor(at(-38, 0), RED)
})

test('emission is added to what is lit, times its map', () => {
  const node = card({ color: '#400000', emissive: '#808080' })
  const { look } = open(sceneOf(new LightNode({ type: 'ambient', color: 'white' }), node))
  expectColor(look()(0, 0), [192, 128, 128])
  node.material.set({ emissiveMap: quarters })
  expectColor(look()(40, 40), [64, 128, 0])
})

test('GLSL sees the coordinates, with or without a map', () => {
  const material = new ShaderMaterial({
    shading: 'unlit',
    glsl: 'vec4 fragment(Fragment f) { return vec4(f.uv, f.color.r, 1); }',
  })
  const { look } = open(sceneOf(card(material)))
  expectColor(look()(40, -40), [192, 64, 255])
  material.set({ map: quarters })
  expectColor(look()(-40, -40), [64, 64, 0])
})

test("the edge of a face takes nothing from its palette's other colours", () => {
  const vertices = [-100, -60, 0, 100, 60, 0, 100, 60.7, 0]
  const uvs = [0.4999, 0.75, 0.4999, 0.75, 0.499, 0.75]
  const map = textureOf(512, 2, (x) => (x < 256 ? RED : GREEN), { filter: 'nearest' })
  const at = open(sceneOf(mesh({ vertices, faces: [[0, 1, 2]], uvs }, unlit('white', { map })))).look()
  const pixels = Array.from({ length: 400 }, (_, i) => at(50 + (i % 20), 28 + Math.floor(i / 20)))
  expect(pixels.filter(([red]) => red > 50).length).toBeGreaterThan(10)
  expect(Math.max(...pixels.map(([, green]) => green))).toBe(0)
})

test('an image that is larger than a texture may be is scaled down', () => {
  const map = textureOf(9001, 2, (x) => (x < 4500 ? RED : GREEN))
  const at = open(sceneOf(card(unlit('white', { map })))).look()
  expectColor(at(-3, 0), RED)
  expectColor(at(3, 0), GREEN)
})

test('an image is uploaded once however it scrolls, again after a lost context, and freed when it has gone', async () => {
  const node = card(unlit('white', { map: quarters }))
  const { canvas, look, renderer } = open(sceneOf(node))
  const uploads = vi.spyOn(WebGL2RenderingContext.prototype, 'generateMipmap')
  node.material.set({ map: quarters.with({ offset: [0.5, 0] }) })
  expectColor(look()(40, 40), RED)
  expect(uploads).not.toHaveBeenCalled()

  const gl = canvas.getContext('webgl2')!
  const loser = gl.getExtension('WEBGL_lose_context')!
  canvas.addEventListener('webglcontextlost', () => setTimeout(() => loser.restoreContext()))
  const created = vi.spyOn(gl, 'createTexture')
  loser.loseContext()
  await vi.waitFor(() => expect(renderer.stats.frames).toBe(3))
  node.position[0]++
  expectColor(look()(40, 40), RED)

  const [{ value: texture }] = created.mock.results
  expect(gl.isTexture(texture)).toBe(true)
  node.material.set({ map: undefined })
  look()
  await vi.waitFor(() => expect(gl.isTexture(texture)).toBe(false), 5000)
})

test('Canvas 2D draws the same textured scene', async () => {
  const waves = textureOf(64, 64, (x, y) => [x, y, x + y].map((at) => 128 + 120 * Math.sin((at * Math.PI) / 32)))
  const scene = sceneOf(
    new LightNode({ position: [100, 150, 200], ambient: '#555' }),
    mesh(
      plane({ width: 900, height: 900 }),
      { map: waves.with({ repeat: 2, rotation: 0.4 }) },
      { rotation: [-1.1, 0, 0], position: [0, -50, 0] },
    ),
    mesh(sphere({ radius: 40 }), { map: waves, smooth: true, shading: 'phong' }, { position: [-60, 20, 0] }),
    card({ map: fade, alphaTest: 0.4, emissiveMap: waves, emissive: '#888' }, { position: [60, 20, 0], scale: 0.5 }),
  )
  const [webgl, canvas] = await photograph(scene, [canvasBackend])
  expect(judgeAgainst(webgl)(() => BLACK)).toBeGreaterThan(50)
  expect(judgeAgainst(webgl)(canvas)).toBeLessThan(0.3)
})
