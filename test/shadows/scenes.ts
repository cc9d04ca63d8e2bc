import {
  box,
  CameraNode,
  cone,
  createTexture,
  Geometry,
  GroupNode,
  icosphere,
  LightNode,
  Material,
  MeshNode,
  noise,
  plane,
  Scene,
  seededRandom,
  sunShadows,
  torus,
} from 'lambent/core'
import { paintPixels } from '../support/images.ts'

export const SIZE = { width: 240, height: 180, background: 'black' }

/** On white, its red is the sun's light and its blue the ambient. */
export const sun = (direction, softness = 0, more = {}) =>
  new LightNode({
    type: 'directional',
    direction,
    diffuse: 'red',
    ambient: 'blue',
    shadows: sunShadows({ softness }),
    ...more,
  })

export const white = (geometry, options = {}, material = {}) =>
  new MeshNode({ geometry, material: new Material({ color: 'white', ...material }), ...options })

export const sceneOf = (...nodes) => new Scene().add(...nodes)

/** A unit is a pixel, and the origin is at 120, 90. */
export const straightOn = () => new CameraNode({ projection: 'orthographic', position: [0, 0, 500] })
export const wall = (options = {}, material = {}) => white(plane({ width: 400, height: 400 }), options, material)
export const card = (options = {}, material = {}) =>
  white(plane({ width: 40, height: 30 }), { position: [-60, 40, 50], ...options }, material)
export const floor = (size = 600) => white(plane({ width: size, height: size }), { rotation: [-Math.PI / 2, 0, 0] })

/** Each unit that it travels towards the wall takes it 1 right and 0.5 down. Its cosine with the wall is 2/3. */
export const SLANT = [1, -0.5, -1]

const inBox = (x, y, left, bottom, right, top) => x > left && x < right && y > bottom && y < top
const onCard = (x, y) => inBox(x, y, -80, 25, -40, 55)
const inCardShadow = (x, y) => inBox(x, y, -30, 0, 10, 30)
const litUnless = (isShaded) => (x, y) => (isShaded(x, y) ? 0 : 2 / 3)

const frame = createTexture(
  paintPixels(64, 64, (x, y) => [255, 255, 255, x >= 16 && x < 48 && y >= 16 && y < 48 ? 0 : 255]),
)

/** Scenes seen `straightOn`, each with the sun's light at every x, y as worked out by hand. */
export const WORKED = {
  'a card before a wall': [() => [wall(), card()], litUnless(inCardShadow)],
  'a card with its back to the sun': [() => [wall(), card({ rotation: [0, Math.PI, 0] })], litUnless(inCardShadow)],
  // The slope is z = y / 2. A ray from x, y, 100 meets it after t = (100 − y / 2) / 0.75. Its normal is (0, −1, 2) / √5.
  'a point on a slope': [
    () => [
      wall({ rotation: [Math.atan(0.5), 0, 0] }),
      white(new Geometry({ vertices: [-110, 80, 100, -110, 50, 100, -80, 80, 100], faces: [[0, 1, 2]] })),
    ],
    (x, y) => {
      if (x > -110 && y < 80 && y - x > 160) return 2 / 3
      const travelled = 100 - y / 2
      const [fromX, fromY] = [x - travelled, y + travelled / 2]
      return fromX > -110 && fromY < 80 && fromY - fromX > 160 ? 0 : 1 / Math.sqrt(5)
    },
  ],
  'a mirrored mesh': [
    () => [wall({ scale: [-1, 1, 1] }), white(box({ from: [40, 25, 49.9], to: [80, 55, 50] }), { scale: [-1, 1, 1] })],
    litUnless(inCardShadow),
  ],
  'a caster outside the view': [() => [wall(), card({ position: [-1010, 515, 1000] })], litUnless(inCardShadow)],
  'a wall a hundred thousand units wide': [() => [wall({ scale: 250 }), card()], litUnless(inCardShadow)],
  // A fin along x = −60 from the wall to z = 50. Its shadow is a parallelogram that starts at its foot.
  'a shadow that starts at its object': [
    () => [wall(), white(plane({ width: 50, height: 60 }), { position: [-60, 0, 25], rotation: [0, Math.PI / 2, 0] })],
    litUnless((x, y) => x > -60 && x < -10 && Math.abs(y + (x + 60) / 2) < 30),
  ],
  'a decal in the plane of its wall': [() => [wall(), card({ position: [0, 0, 0] })], litUnless(() => false)],
  'a mesh that casts none': [() => [wall(), card({ castShadow: false })], litUnless(() => false)],
  'a group that receives none': [
    () => [new GroupNode({ receiveShadow: false }).add(wall()), card()],
    litUnless(() => false),
  ],
  'a mesh that overrules its group': [
    () => [new GroupNode({ castShadow: false }).add(wall(), card({ castShadow: true }))],
    litUnless(inCardShadow),
  ],
  'a hidden mesh': [() => [wall(), card({ visible: false })], litUnless(() => false)],
  'clear glass': [() => [wall(), card({}, { opacity: 0.4 })], litUnless(() => false)],
  'dense glass': [() => [wall(), card({}, { opacity: 0.6 })], litUnless(inCardShadow)],
  'a shadow on glass': [
    () => [wall({}, { opacity: 0.5 }), card()],
    (x, y) => (onCard(x, y) ? 2 / 3 : inCardShadow(x, y) ? 0 : 1 / 3),
  ],
  'a cut-out': [
    () => [wall(), card({}, { map: frame, alphaTest: 0.5 })],
    litUnless((x, y) => inCardShadow(x, y) && !inBox(x, y, -20, 7.5, 0, 22.5)),
  ],
  'a smooth wall': [() => [wall({}, { smooth: true }), card()], litUnless(inCardShadow)],
  'a textured wall': [
    () => {
      const greens = createTexture(paintPixels(16, 16, (x, y) => [255, (x + y) % 2 ? 255 : 0, 255, 255]))
      return [wall({}, { map: greens }), card()]
    },
    litUnless(inCardShadow),
  ],
  'the back of a wall': [
    () => [wall({ rotation: [0, Math.PI, 0] }, { side: 'double' }), card()],
    litUnless(inCardShadow),
  ],
}

/**
 * Counts the pixels whose red is not the light that `expected` gives for their column and row. It looks at one in `step` each way,
 * and passes over those within a pixel of a change in that light.
 */
export function countWrong(pixelAt, expected, step = 1) {
  let wrong = 0
  for (let row = 0; row < SIZE.height; row += step) {
    for (let column = 0; column < SIZE.width; column += step) {
      const [x, y] = [column + 0.5, row + 0.5]
      const light = expected(x, y)
      if (Math.abs(pixelAt(column, row)[0] - light * 255) <= 6) continue
      const around = Array.from({ length: 25 }, (_, i) => [(i % 5) / 2 - 1, Math.floor(i / 5) / 2 - 1])
      if (around.every(([dx, dy]) => Math.abs(expected(x + dx, y + dy) - light) < 0.01)) wrong++
    }
  }
  return wrong
}

export const onScreen = (lightAt) => (x, y) => lightAt(x - SIZE.width / 2, SIZE.height / 2 - y)

/** Solids that cut through each other and a rough floor, in a low sun. */
export function jumble(seed: number, material = {}) {
  const random = seededRandom(seed)
  const within = (size: number) => (random() - 0.5) * size
  const shapes = [
    box({ size: 40 }),
    torus({ radius: 30, segments: [10, 5] }),
    cone({ radius: 20, height: 70, segments: 7, open: true }),
    icosphere({ radius: 25, detail: 0 }),
  ]
  const ground = plane({ width: 400, height: 400, segments: 6, modifiers: [noise({ amplitude: 30, seed })] })
  return [
    new CameraNode({ position: [40, 130, 170], target: [0, 0, 0] }),
    white(ground, { rotation: [-Math.PI / 2, 0, 0] }),
    ...Array.from({ length: 8 }, (_, i) =>
      white(
        shapes[i % 4],
        {
          position: [within(200), 25 + within(50), within(160)],
          rotation: [within(6), within(6), 0],
          scale: [i % 3 ? 1 : -1.2, 1, 1],
        },
        { side: 'double', ...material },
      ),
    ),
  ]
}
