import { cylinder, Frame, LightNode, plane, Projector, toSVG } from 'lambent/core'
import { expect, test } from 'vitest'
import { mesh, sceneOf, unlit } from '../support/stage.ts'

test('translucent patches meet on the side that two triangles share, to a hundredth of a pixel', () => {
  const vertices = [-100, 37, 0, -100, -37, 0, 100, -37, 0, 100, 37, 0]
  const quad = mesh(
    { vertices, faces: [[0, 1, 2, 3]], vertexColors: ['#f008', '#00fe', '#0f09', '#000d'] },
    unlit('white'),
  )
  const paths = toSVG(sceneOf(quad), { width: 200, height: 74 }).matchAll(/ d="M([^"]+)z"/g)
  // In tenths of a pixel, how far each corner is from the diagonal y = 0.37 x.
  const gaps = [...paths].flatMap(([, d]) =>
    [...d.matchAll(/(\S+) (\S+)/g)].map(([, x, y]) => Math.abs(+y - 0.37 * +x)),
  )
  const onDiagonal = gaps.filter((gap) => gap < 0.6)
  expect(onDiagonal.length).toBeGreaterThan(20)
  expect(Math.max(...onDiagonal)).toBeLessThan(0.1)
})

test("a smooth solid's flat cap is one polygon, with no slivers to poke over its rim", () => {
  const scene = sceneOf(mesh(cylinder({ segments: 24 }), { smooth: true }, { rotation: [Math.PI / 2, 0, 0] }))
  const { count, start } = new Projector().project(new Frame().update(scene, { width: 400, height: 400 }))
  expect([count, start[1]]).toEqual([1, 24])
})

test('a small highlight is found wherever it falls on a large face', () => {
  for (let i = 0; i < 25; i++) {
    const light = new LightNode({
      type: 'directional',
      direction: [((i % 5) - 2) * 0.1, (Math.floor(i / 5) - 2) * 0.1, -1],
    })
    const shiny = { smooth: true, shading: 'phong', shininess: 400, color: 'black', specular: 'white' }
    const face = mesh(plane({ width: 280, height: 280, segments: [1, 1] }), shiny)
    // The light's mirror image lies on the face, and there the colour is white.
    expect(toSVG(sceneOf(light, face), { width: 400, height: 400 })).toMatch(/="#[ef]\w[ef]\w[ef]\w"/)
  }
})
