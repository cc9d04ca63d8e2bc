import {
  circle,
  cylinder,
  Geometry,
  gradient,
  Material,
  noise,
  plane,
  polyline,
  seededRandom,
  sphere,
  toon,
  twist,
} from 'lambent/core'
import { expect, test } from 'vitest'
import { openEdgesOf, pointsOf } from './measure.ts'

test('twist turns each point in proportion to its height', () => {
  const options = { height: 100, segments: [4, 4] }
  const twisted = pointsOf(cylinder({ ...options, modifiers: [twist({ angle: 2 })] }))
  pointsOf(cylinder(options)).forEach(([x, y, z], i) => {
    const [cos, sin] = [Math.cos(y / 50), Math.sin(y / 50)]
    expect(twisted[i]).toEqual([x * cos + z * sin, y, z * cos - x * sin].map((value) => expect.closeTo(value, 4)))
  })
})

test('noise moves points along their normals, within its amplitude, by its seed', () => {
  const land = (seed: number) =>
    pointsOf(plane({ segments: 20, modifiers: [noise({ amplitude: 10, octaves: 3, seed })] }))
  expect(land(1).map(([x, y]) => [x, y, 0])).toEqual(pointsOf(plane({ segments: 20 })))
  const highest = Math.max(...land(1).map(([, , z]) => Math.abs(z)))
  expect(highest).toBeLessThanOrEqual(10)
  expect(highest).toBeGreaterThan(4)
  expect(land(2)).not.toEqual(land(1))
  expect(openEdgesOf(sphere({ modifiers: [noise()] }))).toEqual([])
})

test('modifiers run in order, leave the plain shape alone, and share buffers when equal', () => {
  const add = (positions: Float32Array) => positions.forEach((value, i) => (positions[i] = value + 1))
  const double = (positions: Float32Array) => positions.forEach((value, i) => (positions[i] = value * 2))
  expect(plane({ modifiers: [add, double] }).positions[2]).toBe(2)
  expect(plane().positions[2]).toBe(0)
  const rock = () => sphere({ modifiers: [twist(), noise({ seed: 4 })] })
  expect(rock().positions).toBe(rock().positions)
})

test('seeded numbers repeat, spread evenly, and differ for near seeds', () => {
  expect(Array.from({ length: 5 }, seededRandom(3))).toEqual(Array.from({ length: 5 }, seededRandom(3)))
  expect(new Set([0, 1, 1.5, -1, 2 ** 32].map((seed) => seededRandom(seed)())).size).toBe(5)
  const tenths = Array(10).fill(0)
  for (const value of Array.from({ length: 10_000 }, seededRandom(1))) tenths[Math.floor(value * 10)]++
  // Four standard deviations of the binomial count.
  for (const count of tenths) expect(Math.abs(count - 1000)).toBeLessThan(120)
})

test('polylines and circles join their points', () => {
  const points = [[0, 0, 0], [1, 0, 0], [1, 1, 0]] // prettier-ignore
  expect([...new Geometry(polyline(points)).lines]).toEqual([0, 1, 1, 2])
  expect([...new Geometry(polyline(points, { closed: true })).lines]).toEqual([0, 1, 1, 2, 2, 0])
  expect(new Geometry(polyline([], { closed: true })).lines).toHaveLength(0)
  const ring = new Geometry(circle({ radius: 5, segments: 7 }))
  expect(ring.lines).toHaveLength(14)
  for (const point of pointsOf(ring)) expect(Math.hypot(...point)).toBeCloseTo(5, 5)
})

test('ramps blend or band, follow the theme, and are the same function for the same colours', () => {
  expect(gradient('black', 'red', 'white')(0.75)).toEqual([1, 0.5, 0.5, 1])
  expect([0, 0.33, 0.34, 1].map((k) => toon('navy', 'teal', 'gold')(k))).toEqual(['navy', 'navy', 'teal', 'gold'])
  expect(gradient('red', [0, 0, 1])).toBe(gradient('red', [0, 0, 1]))
  const { ramp } = new Material({ ramp: gradient('black', 'var(--x)') }).surface(() => 'lime')
  expect([...ramp!.subarray(51 * 3, 52 * 3)]).toEqual([0, expect.closeTo(0.2, 6), 0])
  expect(() => toon('red', 'bleu')).toThrow('<toon> cannot take colors[1]={"bleu"}')
})
