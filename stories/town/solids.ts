// The few solids that the town is built from. Each stands on y = 0, and is about a unit across.
import { box, cone, cylinder, Geometry, icosphere, type Modifier } from 'lambent/core'

const standUp: Modifier = (positions) => {
  for (let i = 1; i < positions.length; i += 3) positions[i] += 0.5
}
const upright = { height: 1, radius: 0.5, modifiers: [standUp] }

/** An outline in x and y, counter-clockwise, drawn out along z. */
function prism(outline: number[][]): Geometry {
  const count = outline.length
  const front = outline.map((_, i) => i)
  return new Geometry({
    vertices: [0.5, -0.5].flatMap((z) => outline.flatMap(([x, y]) => [x, y, z])),
    faces: [
      front,
      front.map((i) => 2 * count - 1 - i),
      ...front.map((i) => [i, i + count, ((i + 1) % count) + count, (i + 1) % count]),
    ],
  })
}

/** Rings of x, y, z points from the lowest up, each counter-clockwise from above, with a lid on the last. */
export function loft(rings: number[][][], colorOf?: (band: number, side: number) => string): Geometry {
  const count = rings[0].length
  const lid = rings[0].map((_, i) => (rings.length - 1) * count + i)
  const faces = [lid]
  const faceColors = [colorOf?.(rings.length - 1, 0) ?? 'white']
  for (let band = 0; band < rings.length - 1; band++) {
    for (let side = 0; side < count; side++) {
      const [a, b] = [band * count + side, band * count + ((side + 1) % count)]
      faces.push([a, b, b + count], [a, b + count, a + count])
      faceColors.push(...[0, 1].map(() => colorOf?.(band, side) ?? 'white'))
    }
  }
  return new Geometry({ vertices: rings.flat(2), faces, faceColors })
}

/** The height of a roof. */
export const PITCH = 12

const wallsOf = (height: number) =>
  prism([
    [-0.5, 0],
    [0.5, 0],
    [0.5, height],
    [0, height + PITCH],
    [-0.5, height],
  ])

/** The gabled walls of houses, by their height to the eaves. These are not scaled along y. */
export const WALLS = { 17: wallsOf(17), 27: wallsOf(27) }

const DECK = [
  [0, -0.5],
  [-0.4, -0.45],
  [-0.5, 0.05],
  [0, 0.6],
  [0.5, 0.05],
  [0.4, -0.45],
]

export const SOLIDS = {
  block: box({ from: [-0.5, 0, -0.5], to: [0.5, 1, 0.5] }),
  /** Its ridge runs along z at y = 1, and it rests on walls at x = ±0.5. */
  roof: prism([
    [0, 1],
    [0.6, -0.2],
    [0.6, 0.02],
    [0, 1.22],
    [-0.6, 0.02],
    [-0.6, -0.2],
  ]),
  spire: cone({ ...upright, radius: Math.SQRT1_2, segments: 4 }),
  cone: cone({ ...upright, segments: 7 }),
  cap: cone({ ...upright, segments: 8 }),
  drum: cylinder({ ...upright, segments: 8 }),
  tower: cylinder({ ...upright, topRadius: 0.4, segments: 8 }),
  ball: icosphere({ radius: 0.55, detail: 0, modifiers: [standUp] }),
  pane: new Geometry({ vertices: [-0.5, 0, 0, 0.5, 0, 0, 0.5, 1, 0, -0.5, 1, 0], faces: [[0, 1, 2, 3]] }),
  sail: prism([
    [0, 0],
    [1, 0],
    [0, 1],
  ]),
  hull: loft([0.65, 1].map((width, y) => DECK.map(([x, z]) => [x * width, y, z * (0.5 + width / 2)]))),
}
