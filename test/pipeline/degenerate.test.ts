import { box, CameraNode, Geometry, icosphere, LightNode, plane, toPNG, toSVG, toText } from 'lambent/core'
import { expect, test } from 'vitest'
import { mesh, sceneOf, SIZE } from './scenes.ts'

const flat = new Geometry({
  vertices: [0, 0, 0, 10, 0, 0, 20, 0, 0, 0, 0, 0],
  faces: [
    [0, 1, 2],
    [0, 0, 0],
    [0, 1, 2, 3],
  ],
  lines: [[0, 3]],
})

const CASES = {
  'zero-area faces': (material) => [mesh(flat, {}, material)],
  'zero scale': (material) => [0, [0, 1, 1], [1, 1, 0], [0, 0, 1]].map((scale) => mesh(box(), { scale }, material)),
  'a zero quaternion': (material) => [mesh(box(), { quaternion: [0, 0, 0, 0] }, material)],
  'a light on a centroid': (material) => [mesh(box(), {}, material), new LightNode({ position: [0, 0, 50] })],
  'a camera looking along up': (material) => [
    mesh(box(), {}, material),
    new CameraNode({ position: [0, 300, 0], target: [0, 0, 0] }),
  ],
  'a camera on its target': (material) => [
    mesh(box(), {}, material),
    new CameraNode({ position: [0, 0, 0], target: [0, 0, 0] }),
  ],
  'a camera scaled to nothing': (material) => [mesh(box(), {}, material), new CameraNode({ scale: 0 })],
  'a camera in a face': (material) => [mesh(box(), {}, material), new CameraNode({ position: [50, 0, 50] })],
  'huge coordinates': (material) =>
    [1e9, 1e14, 1e18].flatMap((size) => [
      mesh(plane({ width: size, height: size, segments: [1, 1] }), { rotation: [-1.5, 0.1, 0] }, material),
      mesh(box(), { scale: size ** 8, rotation: [1, 1, 1] }, material),
      mesh(box(), { position: [size, 0, -size] }, material),
    ]),
  'tiny coordinates': (material) => [mesh(icosphere({ radius: 1e-30 }), {}, material)],
  'many copies in one place': (material) =>
    Array.from({ length: 30 }, (_, i) => mesh(box(), { rotation: [0.5, i * 1e-7, 0] }, material)),
}

const MATERIALS = [
  { shading: 'phong', stroke: 'red' },
  { shading: 'phong', smooth: true, opacity: 0.5 },
  { shading: 'hsl', wireframe: true, points: true },
]

test.each(Object.keys(CASES))('%s: no NaN, and no hang', (name) => {
  for (const material of MATERIALS) {
    const crossing = mesh(box({ size: [200, 20, 20] }), { rotation: [0.2, 0.7, 0.3] }, { side: 'double' })
    const scene = sceneOf(...CASES[name]({ side: 'double', ...material }), crossing)
    const svg = toSVG(scene, SIZE)
    expect(svg).toContain('<path')
    expect(svg + toText(scene, { columns: 40, rows: 15 })).not.toMatch(/NaN|Infinity|undefined|\de\+/)
    expect(toPNG(scene, { width: 64, height: 48 }).length).toBeGreaterThan(100)
  }
})

test('a NaN written by an edit is reported, not drawn', () => {
  const node = mesh(box())
  node.geometry.update((positions) => (positions[4] = NaN))
  expect(() => toSVG(sceneOf(node), SIZE)).toThrow('<geometry> has positions[4] = NaN')
})
