import { expect, test } from 'vitest'
import { box, CameraNode, cylinder, LightNode, torus } from 'lambent/core'
import { HEIGHT, mesh, sceneOf, WIDTH } from '../../support/stage.ts'
import { difference } from '../parity/compare.ts'
import { open } from './look.ts'

const SADDLE = {
  vertices: [-40, -40, 30, 40, -40, -30, 40, 40, 30, -40, 40, -30],
  faces: [[0, 1, 2, 3]],
  faceColors: ['gold'],
}

// An edit that moves nothing makes flat and creased faces pulled, and a far horizon does so for all smooth ones and for lines.
test.each([
  ['flat polygons', box({ size: 60 }), {}],
  ['their backs', box({ size: 60 }), { side: 'back' }],
  ['both sides of a bent polygon', SADDLE, { side: 'double' }],
  ['creased faces', cylinder({ radius: 30, height: 60 }), { smooth: true, shading: 'phong' }],
  ['smooth backs', torus({ radius: 35 }), { smooth: true, side: 'back' }],
  ['thin lines', box({ size: 60 }), { wireframe: true }],
])('%s look the same from attributes as pulled, mirrored or not', (_, shape, material) => {
  const camera = new CameraNode()
  const meshes = [-1, 1].map((x) =>
    mesh(
      shape,
      { color: 'tomato', ...material },
      { position: [x * 55, 0, 0], rotation: [0.5, 1, 0], scale: [x, 1, 1] },
    ),
  )
  const { look } = open(sceneOf(camera, new LightNode({ position: [60, 90, 200], ambient: '#444' }), ...meshes))
  const indexed = look()
  camera.horizon = 1e5
  for (const { geometry } of meshes) geometry.update(() => {})
  const pulled = look()
  let [inked, wrong] = [0, 0]
  for (let y = -HEIGHT / 2; y < HEIGHT / 2; y++) {
    for (let x = -WIDTH / 2; x < WIDTH / 2; x++) {
      if (pulled(x, y)[0] > 0) inked++
      if (difference(indexed(x, y), pulled(x, y)) > 1) wrong++
    }
  }
  expect(inked).toBeGreaterThan(1000)
  expect(wrong).toBeLessThan(inked / 200)
})
