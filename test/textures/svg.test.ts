import { box, createTexture, toSVG } from 'lambent/core'
import { expect, test } from 'vitest'
import { flatScene, unlit } from '../support/flat-scenes.ts'
import { checkers, paintPixels, quadrants } from '../support/images.ts'

const draw = (...nodes) => toSVG(flatScene(...nodes), { width: 200, height: 200 })
const triangle = (uvs?) => ({ vertices: [-50, -50, 0, 50, -50, 0, 0, 50, 0], faces: [[0, 1, 2]], uvs })

test('a face within one colour of a palette is written as if it had that colour', () => {
  const painted = draw(unlit(triangle([0.6, 0.6, 0.9, 0.6, 0.7, 0.9]), { map: createTexture(quadrants(16)) }))
  expect(painted).toBe(draw(unlit(triangle(), { color: '#00ff00' })))
})

test('a face on a ramp is one gradient', () => {
  const map = createTexture(paintPixels(8, 256, (_, y) => [y, 0, 255 - y, 255]))
  const svg = draw(unlit(triangle([0.5, 0.2, 0.5, 0.2, 0.5, 0.8]), { map }))
  expect(svg).not.toContain('<image')
  expect(svg.match(/<linearGradient/g)).toHaveLength(1)
})

test('one odd texel in a face is enough to bring the image', () => {
  const map = createTexture(paintPixels(64, 64, (x, y) => [x === 29 && y === 43 ? 255 : 0, 0, 0, 255]))
  expect(draw(unlit(triangle(), { map }))).toContain('<image')
})

test('an image is embedded once, however many faces and options use it', () => {
  const map = createTexture(checkers(8))
  const boxes = [1, 3].map((repeat) =>
    unlit(
      box({ size: 50 }),
      { map: map.with({ repeat }) },
      { position: [repeat * 40 - 80, 0, 0], rotation: [1, 1, 0] },
    ),
  )
  expect(draw(...boxes).match(/data:image\/png;base64/g)).toHaveLength(1)
})
