import { describe, expect, test } from 'vitest'
import { asciiBackend, toText } from 'lambent/core'
import { HEIGHT, WIDTH } from '../../support/stage.ts'
import { difference, isNearEdge, photograph, TOLERANCE, type Image } from './compare.ts'
import { EVEN, VARYING } from './material-scenes.ts'
import { OVERLAP, randomScene } from './overlap-scenes.ts'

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

// A line narrower than a cell is snapped to cells on purpose. Small cells are narrower than any line here; ordinary ones are not.
const GRIDS = [
  { cells: 'small', columns: 40, rows: 30, names: Object.keys(SCENES) },
  { cells: 'a page’s', columns: 33, rows: 13, names: Object.keys(OVERLAP) },
  { cells: 'a terminal’s', columns: 30, rows: 11, names: Object.keys(OVERLAP) },
]
const GOLD = [255, 215, 0]

describe.each(GRIDS)(
  'text shows what WebGL shows at the centres of $cells cells',
  ({ cells, columns, rows, names }) => {
    test.each(names)('%s', async (name) => {
      const scene = SCENES[name]()
      const [webgl, blocks] = await photograph(scene, [asciiBackend], {
        ascii: { mode: 'blocks', color: true, columns },
      })
      const halves = 2 * (document.querySelector('pre')?.innerText.split('\n').filter(Boolean).length ?? 0)
      const inked = toText(scene, { columns, rows, width: WIDTH, height: HEIGHT, charset: '#' }).split('\n')
      const snapsLines = cells !== 'small' && name.startsWith('lines')
      const isUnsettled = (x: number, y: number) =>
        isNearEdge(webgl, x, y) || (snapsLines && isNearColor(webgl, GOLD, x, y, HEIGHT / rows))
      const wrong: string[] = []
      let compared = 0
      for (let column = 0; column < columns; column++) {
        const x = Math.floor(((column + 0.5) * WIDTH) / columns)
        for (let half = 0; half < halves; half++) {
          const y = Math.floor(((half + 0.5) * HEIGHT) / halves)
          if (isUnsettled(x, y)) continue
          compared++
          if (difference(webgl(x, y), blocks(x, y)) > TOLERANCE) wrong.push(`colour at ${x}, ${y}`)
        }
        for (let row = 0; row < rows; row++) {
          const y = Math.floor(((row + 0.5) * HEIGHT) / rows)
          if (isUnsettled(x, y)) continue
          compared++
          if ((inked[row][column] !== ' ') !== difference(webgl(x, y), [0, 0, 0]) > 0) wrong.push(`ink at ${x}, ${y}`)
        }
      }
      expect(compared).toBeGreaterThan(columns * rows)
      expect((100 * wrong.length) / compared, wrong.join('; ')).toBeLessThan(0.3)
    })
  },
)

/** Whether a colour shows within `reach` pixels above or below a point. */
function isNearColor(image: Image, color: number[], x: number, y: number, reach: number): boolean {
  for (let row = Math.max(0, Math.floor(y - reach)); row < Math.min(HEIGHT, y + reach); row++) {
    if (difference(image(x, row), color) <= TOLERANCE) return true
  }
  return false
}
