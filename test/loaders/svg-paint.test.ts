import { CameraNode, MeshNode, Scene, toPNG } from 'lambent/core'
import { loadModel, type LoadedModel } from 'lambent/loaders'
import { describe, expect, test } from 'vitest'
import { frontAreaOf, openEdgesOf, pointsOf, volumeOf } from '../shapes/measure.ts'
import { decodePng } from '../support/decode-png.ts'

const { abs, hypot, min, max, PI, sqrt } = Math
const SQUARE = 'width="100" height="100"'
const BLACK_TO_RED = '<stop/><stop offset="1" stop-color="red"/>'

const svg = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${body}</svg>`
const total = ({ parts }: LoadedModel, measure: typeof volumeOf) =>
  parts.reduce((sum, { geometry }) => sum + measure(geometry), 0)

const reachOf = ({ parts }: LoadedModel) =>
  [0, 1, 2].flatMap((axis) => [
    min(...parts.map(({ geometry }) => geometry.bounds.min[axis])),
    max(...parts.map(({ geometry }) => geometry.bounds.max[axis])),
  ])

async function read(body: string, bevel?: number) {
  const model = await loadModel(svg(body), { bevel })
  expect(model.warnings).toEqual([])
  return model
}

/** Antialiasing mixes neighbours along the sides of triangles, so a pixel may have any colour from that near. */
const AROUND = [0, -0.75, 0.75]
  .flatMap((by) => [
    [by, 0],
    [0, by],
  ])
  .slice(1)

/** The most by which the unlit picture of the `viewBox`, on black, differs from `expected`, out of 255. */
function errorOf({ parts }: LoadedModel, expected: (x: number, y: number) => number[] | null, side = 1) {
  const camera = new CameraNode({ projection: 'orthographic', position: [50, -50, 200 * side], target: [50, -50, 0] })
  const scene = new Scene().add(camera)
  for (const part of parts) scene.add(new MeshNode({ ...part, material: part.material.set({ shading: 'unlit' }) }))
  const { data } = decodePng(toPNG(scene, { width: 100, height: 100, background: 'black' }))
  let error = 0
  for (let y = 1; y < 99; y++) {
    for (let x = 1; x < 99; x++) {
      const colors = AROUND.map(([dx, dy]) => expected(50 + (x + 0.5 + dx - 50) * side, y + 0.5 + dy))
      if (!colors.every((color) => color !== null)) continue
      for (let i = 0; i < 3; i++) {
        const values = colors.map((color) => 255 * min(1, max(0, color[i])))
        const found = data[(y * 100 + x) * 4 + i]
        error = max(error, min(...values) - found, found - max(...values))
      }
    }
  }
  return error
}

describe('gradients', () => {
  const linear = (attributes: string, stops = BLACK_TO_RED) =>
    `<linearGradient id="a" ${attributes}>${stops}</linearGradient>`
  const radial = (attributes: string) => `<radialGradient id="a" ${attributes}>${BLACK_TO_RED}</radialGradient>`
  const stop = (offset: number | string, color: string) => `<stop offset="${offset}" stop-color="${color}"/>`
  /** The share of the way from (30, 50) to the circle of radius 50 around (50, 50). */
  const fromFocus = (x: number, y: number) => {
    const length = hypot(x - 30, y - 50)
    const along = (20 * (x - 30)) / length
    return length / (along + sqrt(along ** 2 + 50 ** 2 - 20 ** 2))
  }

  test.each<[string, string, (x: number, y: number) => number | null]>([
    ['run across the box', linear(''), (x) => x / 100],
    ['keep their end colours', linear('x1="0" x2="0" y1="25%" y2=".75"'), (_, y) => (y - 25) / 50],
    ['take user units', linear('gradientUnits="userSpaceOnUse" x2="40" y2="40"'), (x, y) => (x + y) / 80],
    ['take a transform', linear('gradientTransform="rotate(90) scale(2)"'), (_, y) => y / 200],
    ['reflect', linear('x2=".25" spreadMethod="reflect"'), (x) => 1 - abs((x % 50) / 25 - 1)],
    [
      'repeat',
      linear('x1=".5" x2=".75" spreadMethod="repeat"'),
      (x) => (abs((x % 25) - 12.5) < 11.8 ? (x % 25) / 25 : null),
    ],
    [
      'show a thin stripe',
      linear('', stop(0.3, '#000') + stop('33%', 'red') + stop(0.36, '#000')),
      (x) => 1 - abs(x - 33) / 3,
    ],
    [
      'step at stops out of order',
      linear('', stop(0.4, '#000') + stop(0.1, 'red')),
      (x) => (abs(x - 40) > 1 ? x - 40 : null),
    ],
    ['fade', linear('', '<stop stop-color="red" stop-opacity="0"/>' + stop(1, 'red')), (x) => x / 100],
    [
      'inherit',
      `${linear('x2="0" y2="1"').replace('"a"', '"b"')}<linearGradient id="a" href="#b" y1=".5"/>`,
      (_, y) => y / 50 - 1,
    ],
    ['ring a middle', radial(''), (x, y) => hypot(x - 50, y - 50) / 50],
    ['make a small spot', radial('cx=".7" cy=".2" r=".1"'), (x, y) => hypot(x - 70, y - 20) / 10],
    ['start from a circle', radial('fr=".2"'), (x, y) => (hypot(x - 50, y - 50) - 20) / 30],
    ['ring a focus', radial('fx=".3"'), fromFocus],
  ])('%s, at the front and at the back', async (_, gradient, redAt) => {
    const model = await read(`${gradient}<rect ${SQUARE} fill="url(#a)"/>`)
    const expected = (x: number, y: number) => (redAt(x, y) === null ? null : [redAt(x, y)!, 0, 0])
    for (const side of [1, -1]) expect(errorOf(model, expected, side)).toBeLessThan(7)
    expect(openEdgesOf(model.parts[0].geometry)).toEqual([])
    expect(total(model, volumeOf)).toBeCloseTo(100 * 100 * 12, 0)
  })

  test('follow the box and the transform of their shape, stroke or not', async () => {
    const line =
      '<path d="M10 0L40 50" stroke="url(#a)" stroke-width="200" stroke-linecap="square" transform="scale(2)"/>'
    expect(errorOf(await read(linear('') + line), (x) => [(x - 20) / 60, 0, 0])).toBeLessThan(7)
  })

  test('see the variables and the colour around their stops', async () => {
    const gradient = linear('', stop(0, 'var(--a)') + stop(1, 'currentColor'))
    const model = await read(`<g style="--a: red" color="blue">${gradient}</g><rect ${SQUARE} fill="url(#a)"/>`)
    expect(errorOf(model, (x) => [1 - x / 100, 0, x / 100])).toBeLessThan(3)
  })

  test.each([linear('x2="0"'), radial('r="0"'), linear('', stop(0, 'red'))])(
    '%s is its last colour',
    async (gradient) => {
      const [{ material, geometry }] = (await read(`${gradient}<rect ${SQUARE} fill="url(#a)"/>`)).parts
      expect([material.color, geometry.faceCount]).toEqual([[1, 0, 0, 1], 6])
    },
  )

  test('take no more triangles than a straight blend needs', async () => {
    const { parts } = await read(`${linear('y2="1"')}<rect ${SQUARE} fill="url(#a)"/>`)
    expect(parts[0].geometry.triangles.length / 3).toBe(12)
  })

  test('that repeat without end stop at a limit, and say so', async () => {
    const { warnings } = await loadModel(
      svg(`${radial('r="1e-5" spreadMethod="repeat"')}<rect ${SQUARE} fill="url(#a)"/>`),
    )
    expect(warnings).toEqual([expect.stringContaining('too fine')])
  }, 30_000)
})

describe('see-through paint', () => {
  const ground = `<rect id="ground" ${SQUARE} fill="#f80"/>`

  test.each([
    [`<rect ${SQUARE} fill="blue" opacity=".25"/>`, [0.75, 0.4, 0.25]],
    [`<g opacity=".5"><rect ${SQUARE} fill="lime"/><rect ${SQUARE} fill="blue"/></g>`, [0.5, 0.267, 0.5]],
    [`<rect ${SQUARE} fill="#888" style="mix-blend-mode: multiply"/>`, [0.533, 0.284, 0]],
    [`<rect ${SQUARE} fill="#888" style="mix-blend-mode: screen"/>`, [1, 0.782, 0.533]],
    [`<mask id="m"><rect ${SQUARE} fill="lime"/></mask><rect ${SQUARE} mask="url(#m)"/>`, [0.285, 0.152, 0]],
  ])('%s is mixed into the part under it', async (body, color) => {
    const { parts } = await read(ground + body)
    expect(parts.map(({ name, material }) => [name, material.color])).toEqual([
      ['ground', [...color, 1].map((value) => expect.closeTo(value, 2))],
    ])
  })

  test('does not blend with what lies outside an isolated group', async () => {
    const blue = `<rect ${SQUARE} fill="blue" style="mix-blend-mode: multiply"/>`
    const { parts } = await read(`${ground}<g style="isolation: isolate">${blue}</g>`)
    expect(parts.map(({ material }) => material.color)).toEqual([[0, 0, 1, 1]])
  })

  test('keeps its name, and stays see-through where nothing is behind it', async () => {
    const { parts } = await read(`${ground}<rect id="veil" x="80" width="50" height="10" fill="#fff" opacity=".5"/>`)
    expect(parts.map(({ name, geometry, material }) => [name, frontAreaOf(geometry), material.color[3]])).toEqual([
      ['ground', 9800, 1],
      ['veil', 200, 1],
      ['veil', 300, 0.5],
    ])
  })
})

describe('clip paths and masks', () => {
  const clip = (content: string, attributes = '') => `<clipPath id="a" ${attributes}>${content}</clipPath>`
  const mask = (content: string, attributes = '') => `<mask id="a" ${attributes}>${content}</mask>`
  const clipped = `<rect ${SQUARE} clip-path="url(#a)"/>`
  const masked = `<rect ${SQUARE} mask="url(#a)"/>`
  const small = 'width="20" height="20"'
  const whiten = '<filter id="f"><feColorMatrix values="0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0"/></filter>'

  test.each([
    [clip('<circle r="50" fill="none"/>') + clipped, 625 * PI],
    [clip(`<rect ${small}/><rect x="10" y="10" ${small}/>`) + clipped, 700],
    [clip('<path d="M0 0h30v30H0zm10 10h10v10H10z"/>', 'clip-rule="evenodd"') + clipped, 800],
    [clip(`<rect ${small}/>`, 'transform="translate(90)"') + clipped, 200],
    [`${clip(`<rect ${small}/>`)}<g transform="scale(2)">${clipped}</g>`, 1600],
    [
      `${clip('<rect width=".5" height=".5"/>', 'clipPathUnits="objectBoundingBox"')}<g clip-path="url(#a)"><rect ${small}/><rect x="80" y="80" ${small} fill="none"/></g>`,
      400,
    ],
    [
      `${clip(`<rect ${small}/>`, 'clip-path="url(#b)"')}<clipPath id="b"><rect x="15" ${SQUARE}/></clipPath>${clipped}`,
      100,
    ],
    [`<defs><rect id="b" ${small}/></defs>${clip('<use href="#b" x="-5"/>')}${clipped}`, 300],
    [`${clip('<circle r="1"/>')}<rect x="-1e9" y="-1e9" width="2e9" height="2e9" clip-path="url(#a)"/>`, PI],
    [mask(`<rect ${SQUARE} fill="#fff"/><rect ${small}/>`) + masked, 9600],
    [mask(`<rect ${small}/>`, 'style="mask-type: alpha"') + masked, 400],
    [mask('<path d="M0 50h100" stroke="white" stroke-width="4"/>') + masked, 400],
    [mask(`<rect ${SQUARE} fill="#fff"/>`, 'x="0" width="25%"') + masked, 2500],
    [mask('<rect width=".1" height=".5" fill="#fff"/>', 'maskContentUnits="objectBoundingBox"') + masked, 500],
    [whiten + mask(`<g filter="url(#f)"><rect ${small}/></g>`) + masked, 400],
  ])('%s', async (body, area) => {
    const model = await read(body)
    expect(total(model, frontAreaOf) / area).toBeCloseTo(1, 2)
    expect(model.parts.map(({ material }) => material.color)).toEqual([[0, 0, 0, 1]])
  })

  test('an empty clip path hides all', async () => {
    await expect(loadModel(svg(clip('') + clipped))).rejects.toThrow('no filled or stroked shape')
  })

  test.each([
    [clipped, 'names no <clipPath>'],
    [mask(`<rect ${SQUARE} fill="#fff" mask="url(#a)"/>`) + masked, 'refers to itself'],
    [`<filter id="a"><feGaussianBlur/></filter><rect ${SQUARE} filter="url(#a)"/>`, 'filter is ignored'],
    [`<rect ${SQUARE} style="mix-blend-mode: hue"/>`, 'mix-blend-mode: hue'],
  ])('%s is drawn whole, with a warning', async (body, words) => {
    const model = await loadModel(svg(body))
    expect([total(model, frontAreaOf), model.warnings]).toEqual([10_000, [expect.stringContaining(words)]])
  })
})

describe('bevels', () => {
  const halves = (gap: number) => `<linearGradient id="a" x2="0" y2="1">${BLACK_TO_RED}</linearGradient>
    <rect width="50" height="100" fill="url(#a)"/><rect x="${50 + gap}" width="${50 - gap}" height="100" fill="blue"/>`

  test.each([0, 0.05])('round only the outside of colours that are %f apart', async (gap) => {
    const model = await read(halves(gap), 4)
    const points = model.parts.flatMap(({ geometry }) => pointsOf(geometry))
    const fromEdge = ([x, y]: number[]) => min(x, 100 - x, -y, 100 + y)
    expect(min(...points.map(fromEdge))).toBeCloseTo(0, 3)
    for (const point of points) {
      if (fromEdge(point) > 3.5) expect(abs(point[2])).toBeCloseTo(6, 3)
      if (fromEdge(point) < 0.01) expect(abs(point[2])).toBeLessThan(3.5)
    }
    // Each of the eight edges loses a square less a quarter of a circle.
    const lost = (100 - gap) * 100 * 12 - total(model, volumeOf)
    expect(lost / (800 * 16 * (1 - PI / 4))).toSatisfy((share: number) => share > 0.75 && share < 1)
    for (const { geometry } of model.parts) expect(openEdgesOf(geometry)).toEqual([])
    expect(errorOf(model, (x, y) => (abs(x - 50) < 1 ? null : x < 50 ? [y / 100, 0, 0] : [0, 0, 1]))).toBeLessThan(3)
  })

  test.each([
    ['a hairline', '<path d="M0 0h60v60H0zM60 30h40" stroke="red" stroke-width=".2"/>'],
    ['a needle', '<path d="M0 0L100 .5L0 1z"/>'],
    ['a star that crosses itself', '<path d="M50 0L79 90L2 35H98L21 90z" fill-rule="evenodd" stroke="red"/>'],
    [
      'a ring under a bar',
      '<circle r="40" fill="none" stroke="red" stroke-width="3"/><path d="M-50-50L50 50" stroke="blue"/>',
    ],
  ])('leave %s watertight and of its size', async (_, body) => {
    const plain = await read(body)
    for (const bevel of [0.5, 100]) {
      const model = await read(body, bevel)
      model.parts.forEach(({ geometry }) => expect(openEdgesOf(geometry)).toEqual([]))
      expect(reachOf(model)).toEqual(reachOf(plain).map((value) => expect.closeTo(value, 1)))
      expect(total(model, frontAreaOf) / total(plain, frontAreaOf)).toBeCloseTo(1, 2)
      expect(total(model, volumeOf) / total(plain, volumeOf)).toSatisfy((share: number) => share > 0.5 && share < 1)
    }
  })

  test('a part can be made again with another bevel, or without its colours', async () => {
    const [part] = (await read(halves(0), 4)).parts
    const sharp = part.reshape!({ bevel: 0, plain: true })
    expect([volumeOf(sharp), sharp.buffers.vertexColors]).toEqual([expect.closeTo(60_000), null])
    expect(volumeOf(part.reshape!({ plain: true }))).toBeCloseTo(volumeOf(part.geometry), 0)
  })

  test.each([-1, NaN, '2'])('%s is refused', async (bevel) => {
    await expect(read(halves(0), bevel as number)).rejects.toThrow(/loadModel cannot take bevel/)
  })
})
