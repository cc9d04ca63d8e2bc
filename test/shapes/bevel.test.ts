import fc from 'fast-check'
import { box, extrusion, type Geometry } from 'lambent/core'
import { svgOutline } from 'lambent/loaders'
import { expect, test } from 'vitest'
import { cornerNormalsOf } from '../../src/geometry/normals.ts'
import { frontAreaOf, openEdgesOf, pointsOf, volumeOf } from './measure.ts'

const { PI, sin, cos } = Math
const numRuns = 40
const ring = (...flat: number[]) => Array.from({ length: flat.length / 2 }, (_, i) => flat.slice(i * 2, i * 2 + 2))
const rectangle = (x: number, y: number, w: number, h: number) => ring(x, y, x + w, y, x + w, y + h, x, y + h)
const frontOf = (geometry: Geometry) => pointsOf(geometry).filter(([, , z]) => z === geometry.bounds.max[2])

/** A fold would be seen from the front as well as what it covers, and so add to the area. */
function expectSound(outline: number[][] | number[][][], depth: number, bevel: number) {
  const [plain, bevelled] = [extrusion({ outline, depth }), extrusion({ outline, depth, bevel })]
  expect(openEdgesOf(bevelled)).toEqual([])
  for (const end of ['min', 'max'] as const) {
    plain.bounds[end].forEach((value, axis) => expect(bevelled.bounds[end][axis]).toBeCloseTo(value, 4))
  }
  expect(frontAreaOf(bevelled) / frontAreaOf(plain)).toBeCloseTo(1, 3)
  expect(volumeOf(bevelled)).toBeLessThan(volumeOf(plain) * 1.00001)
  expect(volumeOf(bevelled)).toBeGreaterThan(volumeOf(plain) / 2)
}

test('a bevel takes a quarter round from each edge', () => {
  const geometry = extrusion({ outline: rectangle(0, 0, 1000, 1000), depth: 10, bevel: 2 })
  // Four tangents to a quarter circle enclose 4·tan(π/16) r², where the circle has π/4.
  const section = 2 ** 2 * (1 - 4 * Math.tan(PI / 16))
  expect((1e7 - volumeOf(geometry)) / (8000 * section)).toBeCloseTo(1, 2)
})

test('a thin stroke narrows the bevel there, and nowhere else', () => {
  const key = ring(0, 0, 100, 0, 100, 49, 200, 49, 200, 51, 100, 51, 100, 100, 0, 100)
  const front = frontOf(extrusion({ outline: key, depth: 40, bevel: 10 }))
  expect(front.some(([x, y]) => Math.abs(x - 10) + Math.abs(y - 10) < 1e-4)).toBe(true)
  expect(front.some(([x, y]) => x > 189 && y > 49.6 && y < 50)).toBe(true)
  expectSound(key, 40, 10)
})

test('a corner tighter than the bevel does not narrow it', () => {
  const outline = svgOutline('M2 0H98a2 2 0 0 1 2 2V98a2 2 0 0 1-2 2H2a2 2 0 0 1-2-2V2a2 2 0 0 1 2-2z')
  const reaches = frontOf(extrusion({ outline, depth: 40, bevel: 10 })).map(([x, y]) => Math.max(x, -x, y, -y))
  expect(Math.min(...reaches)).toBeGreaterThan(39)
  expect(Math.min(...reaches)).toBeLessThan(40.01)
})

test.each([
  ['a needle', ring(0, 0, 100, 0.5, 0, 1)],
  ['a slit', ring(0, 0, 100, 0, 100, 100, 50.1, 100, 50, 8, 49.9, 100, 0, 100)],
  ['points in line', ring(0, 0, 1, 0, 2, 0, 50, 0, 50, 50, 0, 50)],
  ['a pinhole by the edge', [rectangle(0, 0, 100, 100), rectangle(50, 1, 0.5, 0.5)]],
  ['holes that touch', [rectangle(0, 0, 100, 100), rectangle(20, 20, 30, 30), rectangle(50, 50, 30, 30)]],
  ['a crescent', svgOutline('M0 0a50 50 0 1 0 60 60A45 45 0 0 1 0 0z')],
  ['a heart', svgOutline('M50 30C50 0 0 0 0 35S50 80 50 95C50 80 100 70 100 35S50 0 50 30z')],
])('%s survives any bevel', (_, outline) => {
  for (const bevel of [0.1, 3, 20, 1000]) expectSound(outline, 60, bevel)
})

test('any jagged ring with a hole stays watertight, unfolded and of its size', () => {
  const radii = fc.array(fc.integer({ min: 12, max: 100 }), { minLength: 5, maxLength: 30 })
  const around = (all: number[], scale: number) =>
    all.map((radius, i) => [cos, sin].map((wave) => wave((i / all.length) * 2 * PI) * radius * scale))
  const property = fc.property(radii, radii, fc.integer({ min: 1, max: 40 }), (outer, hole, bevel) =>
    expectSound([around(outer, 1), around(hole, 0.09)], 50, bevel),
  )
  fc.assert(property, { numRuns, seed: 1 })
})

test('any curved scribble stays watertight, unfolded and of its size', () => {
  const numbers = fc.array(fc.integer({ min: 0, max: 9973 }), { minLength: 20, maxLength: 20 })
  const property = fc.property(fc.noBias(numbers), fc.integer({ min: 1, max: 20 }), ([x, y, ...rest], bevel) => {
    const outline = svgOutline(`M${x} ${y}C${rest.join(' ')}z`, { size: 200, tolerance: 0.003 })
    expectSound(outline, 30, bevel)
  })
  fc.assert(property, { numRuns, seed: 1 })
})

test('any rounded box is watertight, fills its corners’ box, and has the volume of a box swept by a ball', () => {
  const side = fc.integer({ min: 1, max: 40 })
  const property = fc.property(side, side, side, side, (w, h, d, asked) => {
    const geometry = box({ from: [w + 3, -2, 5], to: [3, h - 2, d + 5], radius: asked / 2 })
    expect(openEdgesOf(geometry)).toEqual([])
    expect([...geometry.bounds.min, ...geometry.bounds.max]).toEqual([3, -2, 5, w + 3, h - 2, d + 5])
    const r = Math.min(asked, w, h, d) / 2
    const [a, b, c] = [w, h, d].map((length) => length - 2 * r)
    const steiner = a * b * c + 2 * r * (a * b + b * c + c * a) + PI * r * r * (a + b + c) + (4 / 3) * PI * r ** 3
    expect(volumeOf(geometry) / steiner).toBeGreaterThan(1)
    expect(volumeOf(geometry) / steiner).toBeLessThan(1.05)
  })
  fc.assert(property)
})

test('smooth shading leaves the flat faces flat', () => {
  for (const geometry of [box({ radius: 20 }), extrusion({ bevel: 8 })]) {
    const normals = cornerNormalsOf(geometry.buffers)
    for (let corner = 0; corner < geometry.buffers.topology.faceStarts[1] * 3; corner++) {
      expect(normals[corner * 3 + 2]).toBeCloseTo(1, 6)
    }
  }
})

test('a bad bevel or radius is named', () => {
  expect(() => extrusion({ bevel: -1 })).toThrow('<extrusion> cannot take bevel={-1}')
  expect(() => box({ radius: NaN })).toThrow('<box> cannot take radius={NaN}')
})
