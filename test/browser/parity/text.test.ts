import { expect, test } from 'vitest'
import { asciiBackend, toText } from 'lambent/core'
import { HEIGHT, WIDTH } from '../../support/stage.ts'
import { difference, isNearEdge, photograph, TOLERANCE } from './compare.ts'
import { EVEN, VARYING } from './material-scenes.ts'
import { OVERLAP, randomScene } from './overlap-scenes.ts'

// A line narrower than a cell is snapped to cells on purpose, so these cells are smaller than any line here is wide.
const [columns, rows] = [40, 30]
const { smooth, picture, shader } = VARYING
const SCENES = {
  ...OVERLAP,
  layers: EVEN.layers,
  smooth,
  picture,
  shader,
  'random 1': () => randomScene(1),
  'random 2': () => randomScene(2),
}

test.each(Object.entries(SCENES))('text shows what WebGL shows at cell centres: %s', async (_, create) => {
  const scene = create()
  const [webgl, blocks] = await photograph(scene, [asciiBackend], { ascii: { mode: 'blocks', color: true, columns } })
  const halves = 2 * (document.querySelector('pre')?.innerText.split('\n').filter(Boolean).length ?? 0)
  const inked = toText(scene, { columns, rows, width: WIDTH, height: HEIGHT, charset: '#' }).split('\n')
  const wrong: string[] = []
  let compared = 0
  for (let column = 0; column < columns; column++) {
    const x = Math.floor(((column + 0.5) * WIDTH) / columns)
    for (let half = 0; half < halves; half++) {
      const y = Math.floor(((half + 0.5) * HEIGHT) / halves)
      if (isNearEdge(webgl, x, y)) continue
      compared++
      if (difference(webgl(x, y), blocks(x, y)) > TOLERANCE) wrong.push(`colour at ${x}, ${y}`)
    }
    for (let row = 0; row < rows; row++) {
      const y = ((row + 0.5) * HEIGHT) / rows
      if (isNearEdge(webgl, x, y)) continue
      compared++
      if ((inked[row][column] !== ' ') !== difference(webgl(x, y), [0, 0, 0]) > 0) wrong.push(`ink at ${x}, ${y}`)
    }
  }
  expect(compared).toBeGreaterThan(1000)
  expect((100 * wrong.length) / compared, wrong.join('; ')).toBeLessThan(0.3)
})
