import { expect, test } from 'vitest'
import { box, CameraNode, GroupNode, plane, type Vec3 } from 'lambent/core'
import { mesh, sceneOf, unlit } from '../../support/stage.ts'
import { BLACK, BLUE, expectColor, GREEN, open, RED, WHITE } from './look.ts'

const square = (side: number) => plane({ width: side, height: side, segments: [1, 1] })
const segment = (from: Vec3, to: Vec3) => ({ vertices: [from, to], lines: [[0, 1]] })
const flatView = () => new CameraNode({ projection: 'orthographic' })

test('clips exactly at near and far', () => {
  // The ramp's distance is 180 − y.
  const ramp = mesh(
    { vertices: [-50, -80, -80, 50, -80, -80, 50, 80, 80, -50, 80, 80], faces: [[0, 1, 2, 3]] },
    unlit('#f00'),
  )
  const at = open(
    sceneOf(new CameraNode({ projection: 'orthographic', position: [0, 0, 180], near: 150, far: 220 }), ramp),
  ).look()
  expect([30, 29, -40, -41].map((y) => at(0, y)[0])).toEqual([0, 255, 255, 0])
})

test('tells faces a thousandth apart, a million units from the origin', () => {
  const group = new GroupNode({ position: [1e6, 0, 0] })
  group.add(
    new CameraNode({ position: [0, 0, 10] }),
    mesh(square(4), unlit('#f00'), { position: [0, 0, 0.001] }),
    mesh(square(8), unlit('#00f')),
  )
  const at = open(sceneOf(group)).look()
  expectColor(at(0, 0), RED)
  expectColor(at(50, 0), BLUE)
})

test.each([
  ['a few', 0, 1],
  ['thousands of', 3000, 1],
  ['translucent', 0, 0.999],
])('the later of coplanar meshes wins at any angle, among %s meshes', (_, crowd, opacity) => {
  const shape = square(60)
  // The first and the last are drawn by one call, before the one between them.
  const wall = mesh(shape, unlit('#00f', { opacity }), { scale: 3 })
  const poster = mesh(square(110), unlit('#0f0', { opacity }), { rotation: [0, 0, 0.4], position: [5, 3, 0] })
  const sticker = mesh(shape, unlit('#f00', { opacity }), { rotation: [0, 0, 1], position: [-3, 1, 0] })
  const others = Array.from({ length: crowd }, (_, i) =>
    mesh(box({ size: 1 }), {}, { position: [(i % 60) - 30, i / 60, -300] }),
  )
  const group = new GroupNode().add(wall, poster, sticker)
  const { look } = open(sceneOf(group, ...others))
  for (let turn = -1.35; turn < 1.4; turn += 0.45) {
    group.set({ rotation: [turn / 3, turn, 0] })
    const at = look()
    for (let i = 0; i < 60; i++) expectColor(at((i % 4) - 2, Math.floor(i / 4) - 7), RED)
  }
})

test('thousands of later meshes stay behind a face just in front of them', () => {
  const group = new GroupNode({ rotation: [0, 0.9, 0] }).add(mesh(square(150), unlit('#f00'), { position: [0, 0, 2] }))
  for (let i = 0; i < 2500; i++)
    group.add(mesh(square(2), unlit('#00f'), { position: [(i % 50) * 2 - 50, Math.floor(i / 50) * 2 - 50, 0] }))
  const at = open(sceneOf(group)).look()
  for (let y = -40; y < 40; y += 3) expectColor(at(y / 2, y), RED)
})

test.each([1, 2])('lines have their width in CSS pixels, and round caps, at pixel ratio %i', (pixelRatio) => {
  const at = open(sceneOf(mesh(segment([-50, 0, 0], [50, 0, 0]), { strokeWidth: 20 })), { pixelRatio }).look()
  for (const [x, y] of [
    [0, 9],
    [0, -10],
    [58, 0],
    [55, 5],
    [-59, 0],
  ])
    expectColor(at(x, y), WHITE)
  for (const [x, y] of [
    [0, 10],
    [0, -11],
    [60.5, 0],
    [58, 8],
    [-62, 0],
  ])
    expectColor(at(x, y), BLACK)
})

test('a line thinner than a pixel has as much ink as its width', () => {
  const at = open(sceneOf(mesh(segment([-50, 0.3, 0], [50, 0.3, 0]), { strokeWidth: 0.25 }))).look()
  expect(Math.abs(at(0, -1)[0] + at(0, 0)[0] + at(0, 1)[0] - 64)).toBeLessThan(4)
})

test('a line that passes behind the eye is cut there', () => {
  const at = open(sceneOf(mesh(segment([0, -20, 0], [0, -20, 500]), { strokeWidth: 4 }))).look()
  expectColor(at(0, -85), WHITE)
  expectColor(at(0, 40), BLACK)
})

test('points shrink with distance, and outlined ones are rings', () => {
  const at = open(
    sceneOf(
      mesh({ vertices: [-100, 0, -180] }, { pointSize: 40 }),
      mesh({ vertices: [50, 0, 0] }, { pointSize: 40, points: 'outlined', strokeWidth: 4 }),
    ),
  ).look()
  expect([-50, -42, -39, 50, 66, 69, 73].map((x) => at(x, 0)[0])).toEqual([255, 255, 0, 0, 0, 255, 0])
})

test('lines and points win whole over the face that they lie on, but not over one in front', () => {
  const slope = mesh(square(300), unlit('#00f'), { rotation: [-1.1, 0, 0] })
  const scene = sceneOf(
    flatView(),
    mesh(segment([-100, 0, 0], [20, 0, 0]), { color: '#f00', strokeWidth: 16 }),
    mesh({ vertices: [70, 0, 0] }, { color: '#f00', pointSize: 16 }),
    slope,
    mesh(square(30), unlit('#0f0'), { position: [-60, 0, 3] }),
  )
  const at = open(scene).look()
  for (const [x, y] of [
    [0, 7],
    [0, -8],
    [70, 6],
    [70, -7],
  ])
    expectColor(at(x, y), RED)
  expectColor(at(-60, 2), GREEN)
  // The wide line has not moved the place where the square sinks into the slope, at y = −1.5.
  expectColor(at(-60, -10), BLUE)
})

test('blends translucent faces from back to front, whatever their meshes', () => {
  const pane = (z: number) => [-40, -40, z, 40, -40, z, 40, 40, z, -40, 40, z]
  const sandwich = {
    vertices: [...pane(20), ...pane(-20)],
    faces: [
      [0, 1, 2, 3],
      [4, 5, 6, 7],
    ],
    faceColors: ['#f00', '#00f'],
  }
  const at = open(
    sceneOf(mesh(sandwich, unlit('white', { opacity: 0.5 })), mesh(square(80), unlit('#0f0', { opacity: 0.5 }))),
  ).look()
  for (let x = -20; x < 20; x++) expectColor(at(x, x), [127.5, 64, 32])
})

test('a long translucent solid shows its back before its front', () => {
  const { positions, triangles } = box({ size: [40, 40, 400] })
  const faces = Array.from({ length: 12 }, (_, i) => [...triangles.subarray(i * 3, i * 3 + 3)])
  // The right side is red, and all others are blue.
  const faceColors = faces.map((_, i) => (i >> 1 === 2 ? '#f00' : '#00f'))
  const bar = mesh({ vertices: positions, faces, faceColors }, unlit('white', { opacity: 0.5, side: 'double' }), {
    rotation: [0, -0.3, 0],
    position: [0, 0, -100],
  })
  const at = open(sceneOf(flatView(), bar)).look()
  for (let x = -35; x < 75; x += 5) for (const y of [-15, 15]) expectColor(at(x, y), [127.5, 0, 64])
})

test('adds light, and draws a higher layer over all', () => {
  const glow = (color: string) => mesh(square(100), unlit(color, { blending: 'additive', opacity: 0.5 }))
  const at = open(
    sceneOf(mesh(square(40), unlit('#0f0'), { position: [0, 0, -90], layer: 1 }), glow('#f00'), glow('#f0f')),
  ).look()
  expectColor(at(30, 0), [255, 0, 127.5])
  expectColor(at(0, 0), GREEN)
})

test('degenerate input draws nothing', () => {
  const scene = sceneOf(
    mesh(
      {
        vertices: [0, 0, 0, 0, 0, 0, 50, 50, 0, 25, 25, 0],
        faces: [
          [0, 1, 2],
          [0, 3, 2],
        ],
      },
      { side: 'double' },
    ),
    mesh(box(), { side: 'double', opacity: 0.5 }, { scale: 0 }),
    mesh({ vertices: [0, 0, 180] }, { pointSize: 50 }),
    mesh(square(1e18), unlit('#f00'), { position: [0, 0, -10], rotation: [0, Math.PI, 0] }),
  )
  const at = open(scene).look()
  for (let i = -80; i < 80; i += 4) expectColor(at(i, i), BLACK, 0)
})

test('with chunky pixels, a thin line and a small point fill one rather than fade', () => {
  const line = mesh(segment([-100, 45, 0], [100, 45, 0]), unlit('#f00'))
  const point = mesh({ vertices: [5, -45, 0] }, unlit('#00f', { pointSize: 1 }))
  const at = open(sceneOf(flatView(), line, point), { pixelScale: 10 }).look()
  expectColor(at(0, 44), RED)
  expectColor(at(5, -46), BLUE)
})

const floorFor = (distance) =>
  mesh(square(distance * 20), unlit('#0f0'), { position: [0, -distance / 5, 0], rotation: [-Math.PI / 2, 0, 0] })
const roomFor = (distance) => mesh(box({ size: distance * 3 }), unlit('#0f0', { side: 'back' }))

test.each([
  ['floor', 1e3, floorFor],
  ['floor', 2e6, floorFor],
  ['room', 1e3, roomFor],
  ['room', 2e6, roomFor],
])('a %s that passes behind an eye %i away costs no precision', (_, distance, surround) => {
  const poster = mesh(square(distance / 10), unlit('#f00'), { position: [0, 0, distance / 1000] })
  const panels = Array.from({ length: 12 }, () => mesh(square(distance / 4), unlit('#00f')))
  const at = open(sceneOf(new CameraNode({ position: [0, 0, distance] }), surround(distance), poster, ...panels)).look()
  expectColor(at(0, 0), RED)
  expectColor(at(15, 0), BLUE)
  expectColor(at(0, -89), GREEN)
})

test('a wall that passes close by the eye is drawn into the corners of a wide view', () => {
  const wall = mesh(square(1e4), unlit('#f00'), {
    position: [50, 0, 0],
    rotation: [0, -Math.PI / 2, 0],
    scale: [1, 3, 9],
  })
  const at = open(sceneOf(new CameraNode({ position: [0, 0, 500], fov: 150 }), wall)).look()
  for (const y of [-89, 0, 89]) expectColor(at(119, y), RED)
})
