import { Material } from 'lambent/core'
import { expect, test } from 'vitest'

test.each(['rec2020', 'a98-rgb', 'prophoto-rgb', 'xyz', 'xyz-d65', 'xyz-d50'])(
  'color(%s …) is read as the browser reads it',
  (space) => {
    for (const channels of ['0.5 40% 0.3', '0.1 0.12 0.2', '1 0 none']) {
      const color = `color(${space} ${channels})`
      const context = new OffscreenCanvas(1, 1).getContext('2d')!
      context.fillStyle = color
      context.fillRect(0, 0, 1, 1)
      const { diffuse } = new Material({ color }).surface()
      const { data } = context.getImageData(0, 0, 1, 1)
      for (let i = 0; i < 4; i++) expect(Math.abs(diffuse[i] * 255 - data[i]), color).toBeLessThan(2)
    }
  },
)
