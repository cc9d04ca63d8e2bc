import { expect, test } from 'vitest'
import { CameraNode, canvasBackend, LightNode, svgBackend, webglBackend } from 'lambent/core'
import cases from '../../fixtures/flat-lighting.json'
import { screenshot } from '../../support/screenshot.ts'
import { createStage, mesh, sceneOf, show } from '../../support/stage.ts'
import { difference } from '../parity/compare.ts'

const BACKENDS = [webglBackend, canvasBackend, svgBackend]
const [width, height] = [400, 280]

test.each(cases)('$name', async ({ vertices, faces, material, lights, colors }) => {
  const scene = sceneOf(
    new CameraNode({ projection: 'orthographic' }),
    ...lights.map((light) => new LightNode(light)),
    mesh({ vertices, faces }, material),
  )
  const container = createStage()
  for (const backend of BACKENDS) show(backend, scene, { width, height }, { container })
  const shot = await screenshot(container)
  BACKENDS.forEach(({ name }, i) =>
    faces.forEach((face, f) => {
      const [x, y] = [0, 1].map((axis) => face.reduce((sum, vertex) => sum + vertices[vertex][axis], 0) / 3)
      const seen = shot.pixel((i + 0.5) * width + x, height / 2 - y)
      expect(difference(seen, colors[f]), `${name}, face ${f}`).toBeLessThanOrEqual(2)
    }),
  )
})
