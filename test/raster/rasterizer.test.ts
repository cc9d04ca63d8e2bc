import {
  box,
  Frame,
  LightNode,
  Material,
  MeshNode,
  plane,
  Projector,
  Scene,
  ShaderMaterial,
  sphere,
} from 'lambent/core'
import { describe, expect, test } from 'vitest'
import { FragmentSampler } from '../../src/pipeline/fragment-sampler.ts'
import { Rasterizer } from '../../src/raster/rasterizer.ts'
import { flatScene, segment, unlit } from '../support/flat-scenes.ts'

const SIZE = 100

function draw(scene: Scene, antialias = false) {
  const frame = new Frame().update(scene, { width: SIZE, height: SIZE })
  const raster = new Rasterizer()
  raster.draw(frame, new Projector().project(frame), { width: SIZE, height: SIZE, antialias })
  const bytes = new Uint8Array(raster.color.buffer)
  const pixel = (x: number, y: number) => [...bytes.subarray((y * SIZE + x) * 4, (y * SIZE + x + 1) * 4)]
  const alphas = Array.from(raster.color, (color) => color >>> 24)
  return { raster, pixel, alphas, area: alphas.reduce((sum, alpha) => sum + alpha / 255, 0) }
}

const square = (size: number, segments = 1) => plane({ width: size, height: size, segments: [segments, segments] })
const RED = [255, 0, 0, 255]
const BLUE = [0, 0, 255, 255]

function expectNear(actual: number[], expected: number[], tolerance = 1) {
  expect(Math.max(...actual.map((value, i) => Math.abs(value - expected[i]))), `${actual}`).toBeLessThanOrEqual(
    tolerance,
  )
}

describe('faces', () => {
  test('cover the samples whose centres they hold', () => {
    // From 29.6 to 70.4: the centres 30.5 to 69.5.
    expect(draw(flatScene(unlit(square(40.8)))).area).toBe(1600)
  })

  test.for([0, Math.PI / 4, 0.3].flatMap((turn) => [true, false].map((antialias) => ({ turn, antialias }))))(
    'leave no gap and no overlap in a translucent sheet: %o',
    ({ turn, antialias }) => {
      // Unturned, the grid's edges and diagonals run exactly through sample centres.
      const sheet = unlit(square(200, 40), { opacity: 0.5 }, { rotation: [0, 0, turn], position: [0.5, 0.5, 0] })
      expect([...new Set(draw(flatScene(sheet), antialias).alphas)]).toHaveLength(1)
      expectNear(draw(flatScene(sheet), antialias).pixel(3, 3), [128, 128, 128, 128])
    },
  )

  test('the later of two in one plane wins at every angle', () => {
    for (let turn = -1.3; turn < 1.3; turn += 0.13) {
      const rotation: [number, number, number] = [turn / 2, turn, 0.2]
      const decal = () => unlit(square(30, 3), { color: 'blue' }, { rotation })
      const blues = (scene: Scene) => draw(scene).raster.color.filter((color) => color === (0xffff0000 | 0)).length
      expect(blues(new Scene().add(unlit(square(60), { color: 'red' }, { rotation }), decal()))).toBe(
        blues(new Scene().add(decal())),
      )
    }
  })

  const crossing = (opacity: number) =>
    flatScene(
      unlit(square(80), { color: 'red', opacity }, { rotation: [0, 0.5, 0] }),
      unlit(square(80), { color: 'blue', opacity }, { rotation: [0, -0.5, 0] }),
    )

  test('that cross each show where they are nearer', () => {
    const { pixel } = draw(crossing(1))
    expect([pixel(49, 50), pixel(50, 50)]).toEqual([RED, BLUE])
  })

  test('that cross blend in the right order on both sides', () => {
    const { pixel } = draw(crossing(0.5))
    expectNear(pixel(30, 50), [128, 0, 64, 191])
    expectNear(pixel(70, 50), [64, 0, 128, 191])
  })

  test('add up, and saturate, when additive', () => {
    const glow = () => unlit(square(50), { color: [0.2, 0.6, 0], blending: 'additive' })
    expect(draw(flatScene(glow(), glow())).pixel(50, 50)).toEqual([102, 255, 0, 255])
  })

  test('of a higher layer cover nearer ones', () => {
    const far = unlit(square(50), { color: 'blue' }, { position: [0, 0, -100], layer: 1 })
    expect(draw(flatScene(far, unlit(square(50), { color: 'red' }))).pixel(50, 50)).toEqual(BLUE)
  })
})

describe('antialiasing', () => {
  /** The share of a pixel for which `inside` holds, in scene coordinates. */
  function coverage(column: number, row: number, inside: (x: number, y: number) => boolean) {
    let count = 0
    for (let i = 0; i < 256; i++)
      count += +inside(column + ((i & 15) + 0.5) / 16 - 50, 50 - row - ((i >> 4) + 0.5) / 16)
    return count / 256
  }

  function worstError(value: (x: number, y: number) => number, inside: (x: number, y: number) => boolean) {
    let worst = 0
    for (let y = 1; y < SIZE - 1; y++)
      for (let x = 1; x < SIZE - 1; x++) worst = Math.max(worst, Math.abs(value(x, y) / 255 - coverage(x, y, inside)))
    return worst
  }

  const beyond = (turn: number) => (x: number, y: number) => x * Math.cos(turn) + y * Math.sin(turn) > 0

  // A box filter along one axis is off by at most an eighth, at 45°.
  test.for([0.05, 0.4, 1.3, 2.9, 4.5])('gives a silhouette at %f radians its coverage', (turn) => {
    const half = unlit(
      square(400),
      {},
      { rotation: [0, 0, turn], position: [200 * Math.cos(turn), 200 * Math.sin(turn), 0] },
    )
    const { pixel } = draw(flatScene(half), true)
    expect(worstError((x, y) => pixel(x, y)[3], beyond(turn))).toBeLessThan(0.125)
  })

  test.for([0.2, 1.4, 3.5])('gives a crease and an intersection at %f radians their coverage', (turn) => {
    const rotation: [number, number, number] = [0, 0, turn]
    const vertices = [-300, 0, 300].flatMap((x) => [x, -300, 0, x, 300, 0])
    const faces = [[0, 2, 3, 1], [2, 4, 5, 3]] // prettier-ignore
    const crease = flatScene(unlit({ vertices, faces, faceColors: ['black', 'red'] }, {}, { rotation }))
    const slope = { vertices: [-300, -300, -90, 300, -300, 90, 300, 300, 90, -300, 300, -90], faces: [[0, 1, 2, 3]] }
    const cut = flatScene(unlit(square(400), { color: 'black' }), unlit(slope, { color: 'red' }, { rotation }))
    for (const { pixel } of [draw(crease, true), draw(cut, true)])
      expect(worstError((x, y) => pixel(x, y)[0], beyond(turn))).toBeLessThan(0.125)
  })

  test('smooths a silhouette behind glass', () => {
    const glass = unlit(square(400), { color: 'blue', opacity: 0.5 }, { position: [0, 0, 90] })
    const { pixel } = draw(flatScene(unlit(sphere({ radius: 40, segments: [96, 48] })), glass), true)
    expect(
      worstError(
        (x, y) => pixel(x, y)[0] * 2,
        (x, y) => Math.hypot(x, y) < 40,
      ),
    ).toBeLessThan(0.3)
  })

  // With no antialiasing the error would reach a half.
  test('follows a silhouette made of slivers', () => {
    const { pixel } = draw(flatScene(unlit(sphere({ radius: 40, segments: [96, 48] }))), true)
    expect(
      worstError(
        (x, y) => pixel(x, y)[3],
        (x, y) => Math.hypot(x, y) < 40,
      ),
    ).toBeLessThan(0.3)
  })
})

describe('lines and points', () => {
  test.for([0.5, 1, 8])('a line %f wide has the area of a rectangle and two round caps', (strokeWidth) => {
    const { area } = draw(flatScene(unlit(segment([-24, -18, 0], [24, 18, 0]), { strokeWidth })), true)
    expect(area / (60 * strokeWidth + Math.PI * (strokeWidth / 2) ** 2)).toBeCloseTo(1, 1)
  })

  test('a disc and a ring have their areas', () => {
    const area = (points: 'filled' | 'outlined') =>
      draw(flatScene(unlit({ vertices: [0, 0, 0] }, { points, pointSize: 40, strokeWidth: 3 })), true).area
    expect(area('filled') / (Math.PI * 400)).toBeCloseTo(1, 2)
    expect(area('outlined') / (Math.PI * 40 * 3)).toBeCloseTo(1, 2)
  })

  test('a wide line stays whole on a steep face, and is hidden by a face in front', () => {
    const line = () => unlit(segment([-30, 0, 0], [30, 0, 0]), { color: 'blue', strokeWidth: 10 })
    const { pixel } = draw(flatScene(line(), unlit(square(300), { color: 'red' }, { rotation: [1.4, 0, 0] })))
    expect([44, 45, 54, 55].map((y) => pixel(50, y))).toEqual([RED, BLUE, BLUE, RED])
    const wall = unlit(square(300), { color: 'red' }, { position: [0, 0, 10] })
    expect(draw(flatScene(wall, line())).pixel(50, 50)).toEqual(RED)
  })

  test('glass tints a line behind it and not one in front', () => {
    const at = (z: number) => unlit(segment([-30, z, z], [30, z, z]), { color: 'blue', strokeWidth: 4 })
    const { pixel } = draw(flatScene(at(20), at(-20), unlit(square(90), { color: 'red', opacity: 0.5 })), true)
    expect(pixel(50, 30)).toEqual(BLUE)
    expectNear(pixel(50, 70), [128, 0, 127, 255])
  })
})

describe('varying colour', () => {
  test('stays within 5/255 of sampling every pixel, highlights included', () => {
    const material = new Material({ color: 'teal', shading: 'phong', shininess: 60, smooth: true })
    const ball = new MeshNode({ geometry: sphere({ radius: 45, segments: [10, 6] }), material })
    const { raster, pixel } = draw(flatScene(ball, new LightNode({ position: [60, 60, 200] })))
    const sampler = new FragmentSampler()
    sampler.begin(raster.frame)
    raster.owner.forEach((owner, at) => {
      if (owner < 0) return
      sampler.select(raster.primitives, owner)
      const { red, green, blue } = sampler.at((at % SIZE) + 0.5, Math.floor(at / SIZE) + 0.5)
      expectNear(pixel(at % SIZE, Math.floor(at / SIZE)), [red * 255, green * 255, blue * 255, 255], 5.5)
    })
  })

  test('a fragment shader runs once for each sample that shows', () => {
    let calls = 0
    const shaded = new MeshNode({
      geometry: box({ size: 40 }),
      material: new ShaderMaterial({ fragment: () => void calls++ }),
    })
    draw(flatScene(shaded, unlit(square(20), {}, { position: [0, 0, 50] })))
    expect(calls).toBe(40 * 40 - 20 * 20)
  })

  test("what is behind shows through a shader's holes, from the first frame", () => {
    const material = new ShaderMaterial({
      fragment: ({ color, x }) => void Object.assign(color, [1, 0, 0, x < 50 ? 0 : 1]),
    })
    const behind = unlit(square(80), { color: 'blue' }, { position: [0, 0, -10] })
    const { pixel } = draw(flatScene(new MeshNode({ geometry: square(80), material }), behind))
    expect([pixel(49, 50), pixel(50, 50)]).toEqual([BLUE, RED])
  })
})
