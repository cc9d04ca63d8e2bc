import { box, CameraNode, cornerUvsOf, createTexture, cylinder, Frame, Geometry, icosphere } from 'lambent/core'
import { LightNode, Material, MeshNode, pick, plane, Scene, ShaderMaterial, sphere, toPNG, toText } from 'lambent/core'
import { describe, expect, test } from 'vitest'
import { decodePng } from '../support/decode-png.ts'
import { flatScene, unlit } from '../support/flat-scenes.ts'
import { BLACK, BLUE, checkers, GREEN, paintPixels, quadrants, RED, WHITE } from '../support/images.ts'

const SIZE = { width: 80, height: 80 }
const card = () => plane(SIZE)
const draw = (scene, options?) => decodePng(toPNG(scene, { ...SIZE, ...options })).pixel
const drawCard = (material) => draw(flatScene(unlit(card(), material)))
const squares = createTexture(quadrants(), { filter: 'nearest' })
const cornersOf = (pixel) => [pixel(20, 20), pixel(60, 20), pixel(20, 60), pixel(60, 60)]
const near = (color, within = 2) => color.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= within))

describe('an image', () => {
  test.each([
    ['a plane', card(), [0, 0, 0]],
    ['the front of a box', box({ size: 80 }), [0, 0, 0]],
    ['its side', box({ size: 80 }), [0, Math.PI / 2, 0]],
    ['its back', box({ size: 80 }), [0, Math.PI, 0]],
    ['its top', box({ size: 80 }), [Math.PI / 2, 0, 0]],
    ['a sphere', sphere({ radius: 40 }), [0, 0, 0]],
    ['an icosphere', icosphere({ radius: 40, detail: 2 }), [0, 0, 0]],
    ['a cylinder', cylinder({ radius: 40, height: 80 }), [0, 0, 0]],
  ])('stands upright and unmirrored on %s', (_, shape, rotation) => {
    expect(cornersOf(draw(flatScene(unlit(shape, { map: squares }, { rotation }))))).toEqual([RED, GREEN, BLUE, WHITE])
  })

  test('goes round a sphere once, and no triangle runs back across the seam', () => {
    for (const shape of [sphere(), icosphere({ detail: 2 })]) {
      const us = cornerUvsOf(shape.buffers).filter((_, i) => i % 2 === 0)
      for (let i = 0; i < us.length; i += 3) {
        expect(Math.max(...us.subarray(i, i + 3)) - Math.min(...us.subarray(i, i + 3))).toBeLessThan(0.3)
      }
    }
  })

  test('follows given uvs, and stays on vertices that move', () => {
    const vertices = [-40, -40, 0, 40, -40, 0, 40, 40, 0, -40, 40, 0]
    const mirrored = new Geometry({ vertices, faces: [[0, 1, 2, 3]], uvs: [1, 0, 0, 0, 0, 1, 1, 1] })
    expect(cornersOf(draw(flatScene(unlit(mirrored, { map: squares }))))).toEqual([GREEN, RED, WHITE, BLUE])
    const turned = card()
    turned.update((positions) => positions.forEach((value, i) => (positions[i] = -value)))
    expect(cornersOf(draw(flatScene(unlit(turned, { map: squares }))))).toEqual([WHITE, BLUE, GREEN, RED])
  })

  test.each([
    [{ repeat: 2 }, [BLUE, WHITE, BLUE, WHITE]],
    [{ repeat: 2, wrap: 'mirror' }, [BLUE, WHITE, WHITE, BLUE]],
    [{ repeat: 2, wrap: 'clamp' }, [BLUE, WHITE, WHITE, WHITE]],
    [{ offset: [0.5, 0.5] }, [GREEN, GREEN, RED, RED]],
    [{ repeat: [-1, 1] }, [WHITE, WHITE, BLUE, BLUE]],
    // A quarter turn brings the top left corner to the bottom left.
    [{ rotation: Math.PI / 2 }, [RED, RED, BLUE, BLUE]],
  ])('takes %j', (options, bottomRow) => {
    const pixel = drawCard({ map: squares.with(options) })
    expect([10, 30, 50, 70].map((x) => pixel(x, 70))).toEqual(bottomRow)
  })

  test('is blended between the centres of its texels', () => {
    const pixel = drawCard({ map: createTexture(quadrants(), { wrap: 'clamp' }) })
    const share = (30.5 - 20) / 40
    expect(pixel(30, 5)).toEqual(near([255 * (1 - share), 255 * share, 0, 255]))
  })

  test('lends no colour from its transparent texels', () => {
    const map = createTexture(paintPixels(2, 1, (x) => (x ? [0, 255, 0, 0] : RED)))
    expect(drawCard({ map })(40, 40)).toEqual(near([255, 0, 0, 124], 3))
  })

  test('is drawn in perspective', () => {
    // A floor 100 below the eye, from 200 to 600 away. With a lens of 90°, its middle is 100 / 400 · 40 below the horizon.
    const floor = unlit(plane({ width: 400, height: 400 }), { map: squares }, { position: [0, -100, -400] })
    floor.rotation = [-Math.PI / 2, 0, 0]
    const pixel = draw(new Scene().add(new CameraNode({ position: [0, 0, 0], target: [0, 0, -1], fov: 90 }), floor))
    expect([pixel(35, 49), pixel(35, 50)]).toEqual([RED, BLUE])
  })

  test.each(['smooth', 'nearest'])(
    'with the %s filter, fades to its mean in the distance instead of shimmering',
    (filter) => {
      for (const offset of [0, 0.004]) {
        const pixel = drawCard({
          map: createTexture(checkers(64), { filter, repeat: [5.3, 11.7], offset: [offset, 0] }),
        })
        for (let x = 2; x < 78; x++) expect(pixel(x, x)).toEqual(near([127.5, 127.5, 127.5, 255]))
      }
    },
  )

  test('stays sharp across a face that is squeezed one way', () => {
    const stripes = paintPixels(80, 240, (x) => (x % 2 ? WHITE : BLACK))
    const pixel = drawCard({ map: createTexture(stripes) })
    expect([pixel(10, 40), pixel(11, 40)]).toEqual([near(BLACK), near(WHITE)])
  })

  test('is sampled for each cell of text', () => {
    const map = createTexture(checkers(2), { filter: 'nearest' })
    const text = toText(flatScene(unlit(card(), { map })), { ...SIZE, columns: 8, rows: 4 })
    const [dark, light] = [text[0], text[7]]
    expect(dark).not.toBe(light)
    expect(text.split('\n')[0]).toBe(dark.repeat(4) + light.repeat(4))
    expect(text.split('\n')[3].padEnd(8)).toBe(light.repeat(4) + dark.repeat(4))
  })
})

describe('a material', () => {
  const lit = (material) =>
    draw(
      flatScene(
        new LightNode({ type: 'directional', diffuse: [0.5, 0.5, 0.5] }),
        new MeshNode({ geometry: card(), material: new Material(material) }),
      ),
    )

  test('multiplies its map by its colour and the light, and then adds what it emits', () => {
    const pixel = lit({ map: squares, color: [1, 0.4, 1], emissive: [0, 0, 0.2] })
    expect([pixel(60, 20), pixel(60, 60)]).toEqual([near([0, 51, 51, 255]), near([127.5, 51, 178.5, 255])])
  })

  test('emits its emissiveMap, in white unless told otherwise', () => {
    expect(cornersOf(lit({ color: 'black', emissiveMap: squares }))).toEqual([RED, GREEN, BLUE, WHITE])
    expect(lit({ color: 'black', emissiveMap: squares, emissive: 'red' })(60, 60)).toEqual(RED)
  })

  test('with alphaTest has holes that show what is behind, and let the pointer through', () => {
    const map = createTexture(
      paintPixels(2, 1, (x) => [255, 0, 0, x ? 100 : 160]),
      { filter: 'nearest' },
    )
    const wall = unlit(card(), { color: 'blue' }, { name: 'wall', position: [0, 0, -10] })
    const scene = flatScene(unlit(card(), { map, alphaTest: 0.5 }, { name: 'leaf' }), wall)
    expect(cornersOf(draw(scene)).slice(0, 2)).toEqual([near(RED), BLUE])
    const namesAt = (x) => pick(new Frame().update(scene, SIZE), x, 40).map(({ node }) => node.name)
    expect([namesAt(20), namesAt(60)]).toEqual([['leaf', 'wall'], ['wall']])
  })

  test('gives shaders the coordinates', () => {
    const material = new ShaderMaterial({
      vertex: ({ uv, varying }) => void (varying[0] = uv[0]),
      fragment: ({ uv, varying, color }) => void Object.assign(color, [uv[0], uv[1], varying[0], 1]),
    })
    const [u, v] = [20.5 / 80, 1 - 10.5 / 80]
    const pixel = draw(flatScene(new MeshNode({ geometry: card(), material })))
    expect(pixel(20, 10)).toEqual(near([u * 255, v * 255, u * 255, 255]))
  })
})

test.each([
  [() => new Material({ map: 'wood.png' }), /<material>.*map.*"wood.png".*useTexture/],
  [() => new Geometry({ vertices: [0, 0, 0], uvs: [0, 0, 1, 1] }), /uvs.*each of the 1 vertices/],
  [() => new Geometry({ vertices: [0, 0, 0], uvs: [[0, NaN]] }), /uvs\[0\].*finite/],
  [() => squares.with({ wrap: 'tile' }), /wrap: "tile".*"mirror"/],
  [() => squares.with({ repeat: [1, 2, 3] }), /repeat: \[1, 2, 3\]/],
  [() => createTexture({ width: 2, height: 2, data: [0, 0, 0, 0] }), /four bytes/],
  [() => createTexture({ width: 9000, height: 9000, data: [] }), /8,192 × 8,192/],
  [
    () => createTexture({ width: 1, height: 1, data: [0, 0, 0, 255] }, { repaet: 2 }),
    'cannot take repaet: 2. Use one of these options: wrap',
  ],
])('bad input is refused by name: %#', (attempt, message) => expect(attempt).toThrow(message))
