import { Geometry, toSVG } from 'lambent/core'
import { expect, test } from 'vitest'
import { mesh, sceneOf } from '../pipeline/scenes.ts'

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
