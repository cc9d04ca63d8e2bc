import { loadModel } from 'lambent/loaders'
import { describe, expect, test } from 'vitest'
import { gltf, textStl, TRIANGLE, TRIANGLE_OBJ, type Point } from './fixtures.ts'

describe('a model far from the origin', () => {
  const SURVEY = [512345, 5412345, 300]
  const moved = (by: Point, scale = 1) => TRIANGLE.map((corner) => corner.map((value, i) => value * scale + by[i]))
  const obj = (corners: Point[]) => `${corners.map((corner) => `v ${corner.join(' ')}\n`).join('')}f 1 2 3\n`

  // Floats between 2²² and 2²³ are 0.5 apart.
  test.each([
    ['OBJ', obj(moved(SURVEY))],
    ['OBJ that rounds to one point', obj(moved(SURVEY, 1e-6))],
    ['OBJ on the negative side', obj(moved([0, 0, -5412345]))],
    ['text STL', textStl([moved(SURVEY)])],
    ['glTF', gltf(undefined, { nodes: [{ mesh: 0, translation: SURVEY }] }).glb],
  ])('is warned of in %s', async (_, source) => {
    expect((await loadModel(source)).warnings).toEqual([expect.stringMatching(/32-bit.*up to 0\.25\. Move the model/)])
  })

  test('is refused in an SVG of which rounding leaves nothing', async () => {
    await expect(loadModel('<svg><rect x="1e12" width="1" height="1"/></svg>')).rejects.toThrow(
      'too far from the origin',
    )
  })

  test.each([
    ['large enough to hide the rounding', obj(moved(SURVEY, 1000))],
    ['only a hundred times its size away', obj(moved([300, 0, 0]))],
    ['a single point', 'v 1 2 3\n'],
  ])('is not warned of when it is %s', async (_, source) => {
    expect((await loadModel(source)).warnings).toEqual([])
  })
})

test.each([
  ['Kd 204 51 0', { color: [0.8, 0.2, 0] }, '"Kd 204 51 0", which is read as 0–255'],
  ['Ks 51\nNs 9', { specular: [0.2, 0.2, 0.2] }, '"Ks 51 51 51", which is read as 0–255'],
  ['Kd 2 0.5 -1', { color: [1, 0.5, 0] }, '"Kd 2 0.5 -1", which is clamped'],
  ['d 50', { opacity: 1 }, '"d 50", which is clamped'],
])('an MTL with %j is brought into range, with a warning', async (statement, look, message) => {
  const resolve = () => `newmtl a\n${statement}\n`
  const { parts, warnings } = await loadModel(`mtllib a.mtl\nusemtl a\n${TRIANGLE_OBJ}`, { resolve })
  expect(parts[0].material).toMatchObject(look)
  expect(warnings).toEqual([expect.stringContaining(message)])
})
