import { canvasBackend, plane } from 'lambent/core'
import { expect, test } from 'vitest'
import { mesh, sceneOf, show, unlit } from '../support/stage.ts'

// Chunky pixels always take the rasteriser, and are not antialiased. Nineteen are two whole groups of eight and a rest.
const COUNT = 19
const CHUNK = 4

test.each([
  ['empty', 0],
  ['opaque', 1],
])('one translucent pixel keeps its colour at every place among %s ones', (_, opacity) => {
  const square = plane({ width: CHUNK, height: CHUNK })
  for (let place = 0; place < COUNT; place++) {
    const squares = Array.from({ length: COUNT }, (_, at) =>
      mesh(square, at === place ? unlit('#ff0000', { opacity: 0.4 }) : unlit('#0000ff', { opacity }), {
        position: [(at - (COUNT - 1) / 2) * CHUNK, 0, 0],
      }),
    )
    const options = { width: COUNT * CHUNK, height: CHUNK, pixelScale: CHUNK, background: 'transparent' }
    const { element } = show(canvasBackend, sceneOf(...squares), options).renderer
    const { data } = element.getContext('2d').getImageData(0, 0, COUNT, 1)
    const others = [0, 0, 255 * opacity, 255 * opacity]
    expect([...data]).toEqual(squares.flatMap((_, at) => (at === place ? [255, 0, 0, 102] : others)))
  }
})
