import { describe, expect, test } from 'vitest'
import { canvasBackend, svgBackend, type Backend, type RenderOptions, type Scene } from 'lambent/core'
import { canvasPaths, canvasPixels, CPU_BACKENDS, judgeAgainst, photograph } from './compare.ts'
import { EVEN, VARYING } from './material-scenes.ts'
import { CROSSING, OVERLAP, randomScene } from './overlap-scenes.ts'

const MOST_PERCENT_WRONG = 0.3

async function expectParity(scene: Scene, backends: Backend[], options?: Partial<RenderOptions>) {
  const [webgl, ...images] = await photograph(scene, backends, options)
  const percentWrong = judgeAgainst(webgl)
  expect(
    percentWrong(() => [0, 0, 0]),
    'WebGL drew something',
  ).toBeGreaterThan(0.5)
  images.forEach((image, i) => expect.soft(percentWrong(image), backends[i].name).toBeLessThan(MOST_PERCENT_WRONG))
}

describe('Canvas 2D and SVG draw what WebGL draws', () => {
  test.each(Object.entries({ ...OVERLAP, ...EVEN }))('%s', (_, create) => expectParity(create(), CPU_BACKENDS))

  test.each(Object.entries(VARYING))('%s', (_, create) =>
    expectParity(create(), [canvasPixels, canvasBackend, svgBackend]),
  )

  test.each([1, 2, 3, 4, 5, 6, 7, 8])('random scene %i', (seed) =>
    expectParity(randomScene(seed), CPU_BACKENDS, { ordering: seed % 2 ? 'auto' : 'exact' }),
  )
})

test.each(Object.entries(CROSSING))('sorting by depth fails %s', async (_, create) => {
  const [webgl, ...images] = await photograph(create(), [canvasPaths, svgBackend], { ordering: 'depth' })
  const percentWrong = judgeAgainst(webgl)
  for (const image of images) expect(percentWrong(image)).toBeGreaterThan(MOST_PERCENT_WRONG)
})
