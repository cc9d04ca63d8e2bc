import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { box, CameraNode, canvasBackend, plane, ShaderMaterial, sphere, webglBackend } from 'lambent/core'
import { screenshot } from '../../support/screenshot.ts'
import { mesh, sceneOf, show, unlit } from '../../support/stage.ts'
import { flag } from '../parity/material-scenes.ts'
import { holdLinks } from './hold-links.ts'
import { BLUE, expectColor, GREEN, open, RED } from './look.ts'

const { prototype } = WebGL2RenderingContext

afterEach(() => vi.restoreAllMocks())

const card = (color: string) => mesh(plane({ width: 100, height: 100 }), unlit(color))
const middleOf = async ({ element }) => (await screenshot(element)).pixel(120, 90)

// Every browser test runs on contexts that are held to these limits: see test/support/browser-setup.ts.
describe('within the least limits of WebGL 2', () => {
  test('the context refuses what is over them', ({ task }) => {
    task.meta.overLimits = true
    const gl = document.createElement('canvas').getContext('webgl2')!
    onTestFinished(() => gl.getExtension('WEBGL_lose_context')?.loseContext())
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture())
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, gl.getParameter(gl.MAX_TEXTURE_SIZE) + 1, 1)
    expect(gl.getError()).toBe(gl.INVALID_VALUE)
  })

  test.each([1, 0.999])('a geometry of many rows of a texture is whole at opacity %d, edited or not', (opacity) => {
    const sheet = mesh(plane({ width: 200, height: 150, segments: [150, 100] }), unlit('#f00', { opacity }))
    const { look } = open(sceneOf(sheet))
    const before = look()
    sheet.geometry.update((positions) => positions[2]++)
    for (const at of [before, look()]) for (let i = -74; i < 74; i++) expectColor(at(i, i), RED)
  })

  test('a picture that is larger than a texture may be is scaled down', () => {
    const [width, height] = [40_000, 3]
    const data = new Uint8ClampedArray(width * height * 4)
    for (let i = 0; i < width * height; i++) data.set(i % width < width / 2 ? [...RED, 255] : [...GREEN, 255], i * 4)
    const picture = { ...flag, bitmap: () => ({ width, height, data }) }
    const at = open(sceneOf(mesh(plane({ width: 200, height: 100 }), { picture }))).look()
    expectColor(at(-5, 0), RED)
    expectColor(at(95, 0), GREEN)
  })
})

test('asks for antialiasing, which not every browser gives by default', () => {
  const requests = vi.spyOn(HTMLCanvasElement.prototype, 'getContext')
  open(sceneOf(card('#f00')))
  expect(requests).toHaveBeenCalledWith('webgl2', expect.objectContaining({ antialias: true }))
})

describe('a device that cannot draw the scene hands that same frame to the fallback', () => {
  const limitTextures = (size: number) => {
    const { getParameter } = prototype
    vi.spyOn(prototype, 'getParameter').mockImplementation(function (name) {
      return name === this.MAX_TEXTURE_SIZE ? size : getParameter.call(this, name)
    })
  }
  const glass = () => mesh(plane({ width: 100, height: 100, segments: 20 }), unlit('#f00', { opacity: 0.999 }))

  async function expectFallback(...nodes) {
    const { renderer } = show(webglBackend, sceneOf(...nodes), {}, { fallback: canvasBackend, onInvalidate() {} })
    expect([renderer.backend, renderer.stats.frames]).toEqual([canvasBackend, 1])
    expectColor(await middleOf(renderer), RED)
  }

  test('when a list does not fit in a texture', () => {
    limitTextures(16)
    return expectFallback(glass())
  })

  test('when its compiler rejects a program', () => {
    const { shaderSource } = prototype
    vi.spyOn(prototype, 'shaderSource').mockImplementation(function (shader, source) {
      shaderSource.call(this, shader, `${source}\n#error`)
    })
    return expectFallback(card('#f00'))
  })

  test('when it runs out of memory', () => {
    vi.spyOn(prototype, 'getError').mockReturnValueOnce(prototype.OUT_OF_MEMORY)
    return expectFallback(mesh(plane({ width: 100, height: 100, segments: 150 }), unlit('#f00')))
  })

  test('or, with none, says why', () => {
    limitTextures(16)
    expect(() => open(sceneOf(glass()))).toThrow(/webgl backend cannot go on, as a list of 800 entries.*fallback/)
  })
})

describe('while programs link in parallel', () => {
  test('a frame that may wait is not drawn or counted, the last picture stays, and another frame comes', async () => {
    const links = holdLinks()
    const scene = sceneOf(card('#f00'))
    const { renderer, render } = show(webglBackend, scene)
    expect(renderer.stats.frames).toBe(1)
    const started = vi.spyOn(prototype, 'linkProgram')
    scene.add(mesh(sphere({ radius: 30 }), unlit('#00f', { smooth: true, side: 'double' })), mesh(box({ size: 2 }), {}))
    expect(render({ mayWait: true })).toBe(false)
    expect(started).toHaveBeenCalledTimes(2)
    expectColor(await middleOf(renderer), RED)
    expect(renderer.stats.frames).toBe(1)
    links.done = true
    await vi.waitFor(() => expect(renderer.stats.frames).toBe(2))
    expectColor(await middleOf(renderer), BLUE)
  })

  test('GLSL that is new in each frame is still drawn', () => {
    holdLinks()
    const material = new ShaderMaterial()
    const { render } = show(webglBackend, sceneOf(new CameraNode(), mesh(box(), material)))
    const drawn = [1, 2, 3, 4].map((step) => {
      material.glsl = `vec4 fragment(Fragment f) { return vec4(.${step}); }`
      return render({ mayWait: true })
    })
    expect(drawn).toEqual([false, false, false, true])
  })
})
