import { describe, expect, test } from 'vitest'
import { canvasBackend, svgBackend, type Backend, type RenderOptions, type Scene } from 'lambent/core'
import { HEIGHT, WIDTH } from '../../support/stage.ts'
import { canvasPaths, canvasPixels, CPU_BACKENDS, difference, judgeAgainst, photograph, TOLERANCE } from './compare.ts'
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

test.each([...Object.entries(CROSSING), ['smooth shading', VARYING[Object.keys(VARYING)[0]]]])(
  'in chunky pixels, SVG draws %s as Canvas 2D does',
  async (_, create) => {
    const [, canvas, svg] = await photograph(create(), [canvasBackend, svgBackend], { pixelScale: 5 })
    // The middle of each chunky pixel is compared, those on edges too.
    const middles = Array.from({ length: (WIDTH * HEIGHT) / 25 }, (_, i) => [
      ((i * 5) % WIDTH) + 2,
      Math.floor((i * 5) / WIDTH) * 5 + 2,
    ])
    const wrong = middles.filter(([x, y]) => difference(canvas(x, y), svg(x, y)) > 3 * TOLERANCE)
    const broken = middles.filter(([x, y]) => difference(svg(x - 2, y - 2), svg(x + 2, y + 2)) > 12 * TOLERANCE)
    expect((100 * (wrong.length + broken.length)) / middles.length).toBeLessThan(MOST_PERCENT_WRONG)
  },
)
