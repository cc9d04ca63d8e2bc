import type { Rgba } from '../../src/color/color.ts'
import type { Picture } from '../../src/scene/picture.ts'
import { element, idFor, toHex } from '../backgrounds/svg-art.ts'

const SIZE = 256
const STOPS = 48

/**
 * A round picture whose colour runs outwards, from 0 at `source` to 1 all around its rim.
 * `source` is right of and below the centre, in radii.
 */
export function glow(colorAt: (outwards: number) => Rgba, source = [0, 0]): Picture {
  const colors = Array.from({ length: STOPS + 1 }, (_, i) => colorAt(stopAt(i)))
  let bitmap: ReturnType<Picture['bitmap']>
  return {
    width: SIZE,
    height: SIZE,
    bitmap: () => (bitmap ??= { width: SIZE, height: SIZE, data: paint(colors, source) }),
    svg() {
      const id = idFor([colors, source])
      const stops = colors.map((color, i) =>
        element('stop', { offset: round(stopAt(i)), 'stop-color': toHex(color), 'stop-opacity': round(color[3]) }),
      )
      return element('g', {}, [
        element('radialGradient', { id, fx: 0.5 + source[0] / 2, fy: 0.5 + source[1] / 2 }, stops),
        element('circle', { cx: SIZE / 2, cy: SIZE / 2, r: SIZE / 2, fill: `url(#${id})` }),
      ])
    },
  }
}

/** Stops crowd towards the rim, where the colour changes fastest. */
const stopAt = (index: number) => Math.sqrt(index / STOPS)

const round = (value: number) => Math.round(value * 1000) / 1000

/** What SVG's radial gradient with a focal point does. */
function paint(colors: Rgba[], [sourceX, sourceY]: number[]): Uint8ClampedArray {
  const data = new Uint8ClampedArray(SIZE * SIZE * 4)
  const room = 1 - sourceX * sourceX - sourceY * sourceY
  for (let i = 0; i < SIZE * SIZE; i++) {
    const x = (((i % SIZE) + 0.5) / SIZE) * 2 - 1 - sourceX
    const y = ((Math.floor(i / SIZE) + 0.5) / SIZE) * 2 - 1 - sourceY
    const along = x * sourceX + y * sourceY
    const outwards = (along + Math.sqrt(along * along + room * (x * x + y * y))) / room
    const at = Math.min(1, outwards) ** 2 * STOPS
    const [from, to] = [colors[Math.floor(at)], colors[Math.ceil(at)]]
    for (let c = 0; c < 4; c++) data[i * 4 + c] = (from[c] + (to[c] - from[c]) * (at % 1)) * 255
  }
  return data
}
