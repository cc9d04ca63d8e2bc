import { box, cone, Geometry, Material, MeshNode, plane, sphere, toSVG } from 'lambent/core'
import { expect, test } from 'vitest'
import { mesh, sceneOf } from '../pipeline/scenes.ts'
import { flatScene, unlit } from '../support/flat-scenes.ts'

/** How far right, in pixels from the centre, each of two quads is painted: the red one first, then the blue. */
function rightEdges(first, second) {
  const vertices = [first, second].flatMap(([left, right, leftZ = 0]) => [
    left,
    -20,
    leftZ,
    right,
    -20,
    0,
    right,
    20,
    0,
    left,
    20,
    leftZ,
  ])
  const geometry = new Geometry({
    vertices,
    faces: [
      [0, 1, 2, 3],
      [4, 5, 6, 7],
    ],
    faceColors: ['red', 'blue'],
  })
  const svg = toSVG(sceneOf(mesh(geometry)), { width: 200, height: 100 })
  return ['#ff0000', '#0000ff'].map((color) => {
    const steps = new RegExp(`d="([^"]+)" fill="${color}"`)
      .exec(svg)[1]
      .match(/-?\d+/g)
      .filter((_, i) => i % 2 === 0)
    let x = 0
    return Math.max(...steps.map((step) => (x += Number(step)))) / 10 - 100
  })
}

test('a face reaches 0.9 pixels under a later neighbour, whose own edges stay put', () => {
  expect(rightEdges([-30, 0], [0, 30])).toEqual([expect.closeTo(0.9), 30])
})

test('but not out past a sliver at the silhouette', () => {
  const [red, blue] = rightEdges([-30, 0], [0, 0.4])
  expect(red).toBeGreaterThan(0)
  expect(red).toBeLessThanOrEqual(blue)
})

test('a face that is hidden up to a fold draws back from it', () => {
  expect(rightEdges([-30, 0, -20], [-40, 0])).toEqual([expect.closeTo(-0.9), 0])
})

test('faces that another cuts in two still meet along all of their seam', () => {
  const wall = unlit(plane({ width: 60, height: 40, segments: [1, 2] }), { color: 'red' })
  const blade = unlit(plane({ width: 150, height: 90 }), { color: 'blue' }, { rotation: [0, 0.7, 0] })
  const svg = toSVG(flatScene(wall, blade), { width: 200, height: 100 })
  const pieces = [...svg.matchAll(/d="([^"]+)" fill="#ff0000"/g)].flatMap(([, d]) => d.split('z').slice(0, -1))
  const areas = pieces.map((piece) => {
    const steps = piece.match(/-?\d+/g).map((step) => Number(step) / 10)
    let [x, y, twice] = [0, 0, 0]
    for (let i = 2; i < steps.length; i += 2) {
      twice += x * steps[i + 1] - y * steps[i]
      x += steps[i]
      y += steps[i + 1]
    }
    return twice / 2
  })
  expect(areas).toHaveLength(8)
  expect(areas.reduce((sum, area) => sum + area)).toBeGreaterThanOrEqual(60 * 40)
})

test.each([
  ['sphere', sphere({ radius: 40, segments: 48 })],
  ['cone', cone({ radius: 25, height: 80, segments: 32 })],
  ['box', box({ size: 50 })],
])('no path of a %s reaches past its outline', (_, geometry) => {
  for (const tilt of [0.02, 0.4, 1.1]) {
    const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)]
    const node = new MeshNode({ geometry, material: new Material({ smooth: true }), rotation: [tilt, 0, 0] })
    const drawn = [...toSVG(flatScene(node), { width: 200, height: 100 }).matchAll(/M([^z]+)z/g)].flatMap(
      ([, path]) => {
        const steps = path.match(/-?\d+/g).map((step) => Number(step) / 10)
        let [x, y] = [-100, 50]
        return steps.flatMap((step, i) => (i % 2 ? [] : [[(x += step), (y -= steps[i + 1])]]))
      },
    )
    const p = geometry.positions
    const vertices = Array.from({ length: p.length / 3 }, (_, i) => [p[i * 3], p[i * 3 + 1] * cos - p[i * 3 + 2] * sin])
    // A convex shape is known by how far it goes in each direction. Paths are rounded to a tenth of a pixel.
    for (let angle = 0; angle < 6.28; angle += 0.05) {
      const extent = (points) => Math.max(...points.map(([x, y]) => x * Math.cos(angle) + y * Math.sin(angle)))
      expect(Math.abs(extent(drawn) - extent(vertices))).toBeLessThan(0.08)
    }
  }
})

test("a sliver's bleed keeps near the colours of its corners", () => {
  // The sliver is a twentieth of a pixel high, and reaches under the faces on both sides.
  const geometry = new Geometry({
    vertices: [-40, 0, 0, 40, 0, 0, 0, 0.05, 0, 0, -30, 0, 0, 30, 0],
    faces: [
      [0, 1, 2],
      [0, 3, 1],
      [0, 2, 4],
      [2, 1, 4],
    ],
    vertexColors: ['#808080', '#808080', '#909090', '#808080', '#909090'],
  })
  const material = new Material({ shading: 'unlit' })
  const svg = toSVG(sceneOf(new MeshNode({ geometry, material })), { width: 200, height: 100 })
  const greys = [...svg.matchAll(/(?:color|fill)="#(\w\w)\w{4}"/g)].map(([, red]) => parseInt(red, 16))
  expect(greys.length).toBeGreaterThan(3)
  expect(greys.filter((grey) => grey < 0x70 || grey > 0xa0)).toEqual([])
})
