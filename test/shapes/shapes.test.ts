import fc from 'fast-check'
import * as core from 'lambent/core'
import { describe, expect, test } from 'vitest'
import { SHAPES } from '../../src/geometry/shapes/catalogue.ts'
import { edgesOf } from '../../src/geometry/topology.ts'
import { areaOf, frontAreaOf, openEdgesOf, pointsOf, polygonArea, volumeOf } from './measure.ts'

const { arrow, box, cone, cylinder, disc, extrusion, icosphere, lathe, pipe, plane, pyramid, sphere, torus } = core
const { PI, sin, cos, sqrt } = Math
const edgeCount = (geometry: core.Geometry) => edgesOf(geometry.buffers.topology).vertices.length / 2
const square = (half: number, x = 0, y = 0) => [
  [x - half, y - half],
  [x + half, y - half],
  [x + half, y + half],
  [x - half, y + half],
]
const can = [[0, 0], [10, 0], [10, 30], [0, 30]] // prettier-ignore
const washer = [...square(2, 10), [8, -2]]

const SOLIDS: [string, () => core.Geometry, volume: number, eulerCharacteristic?: number][] = [
  ['box', () => box({ size: [2, 3, 4] }), 24, 2],
  ['tetrahedron', () => core.tetrahedron({ radius: 3 }), 8 * sqrt(3), 2],
  ['pyramid', () => pyramid({ size: [2, 3, 4] }), 8, 2],
  ['icosahedron', () => icosphere({ radius: sin(0.4 * PI), detail: 0 }), (5 * (3 + sqrt(5))) / 12, 2],
  ['octahedron', () => sphere({ radius: 3, segments: [4, 2] }), 36, 2],
  ['cylinder', () => cylinder({ radius: 5, height: 7, segments: [9, 3] }), polygonArea(5, 9) * 7, 2],
  ['frustum', () => cylinder({ radius: 4, topRadius: 2, height: 3 }), polygonArea(1, 24) * (16 + 8 + 4), 2],
  ['upturned cone', () => cylinder({ radius: 0, topRadius: 2, height: 3 }), polygonArea(2, 24), 2],
  ['cone', () => cone({ radius: 5, height: 6, segments: [7, 3] }), polygonArea(5, 7) * 2, 2],
  // Pappus's theorem, with a polygon for the centroid's path.
  ['torus', () => torus({ radius: 10, tube: 2, segments: [12, 5] }), polygonArea(2, 5) * 10 * 12 * sin(PI / 6), 0],
  [
    'half torus',
    () => torus({ radius: 10, tube: 2, segments: [6, 5], sweep: PI }),
    polygonArea(2, 5) * 60 * sin(PI / 6),
    2,
  ],
  ['lathe', () => lathe({ profile: can, segments: 8 }), polygonArea(10, 8) * 30, 2],
  ['lathe from the top', () => lathe({ profile: [...can].reverse(), segments: 8 }), polygonArea(10, 8) * 30, 2],
  ['part of a lathe', () => lathe({ profile: can, segments: 6, sweep: 1.5 * PI }), polygonArea(10, 8) * 22.5, 2],
  ['lathed loop', () => lathe({ profile: washer, segments: 8 }), (polygonArea(12, 8) - polygonArea(8, 8)) * 4, 0],
  [
    'part of a loop',
    () => lathe({ profile: washer, segments: 2, sweep: PI / 2 }),
    polygonArea(12, 8) - polygonArea(8, 8),
    2,
  ],
  ['pipe', () => pipe({ from: [1, 2, 3], to: [3, 5, 9], radius: 2 }), polygonArea(2, 12) * 7, 2],
  ['pipe along z', () => pipe({ from: [0, 0, 5], to: [0, 0, 0], radius: 2 }), polygonArea(2, 12) * 5, 2],
  [
    'mitred pipe',
    () =>
      pipe({
        path: [
          [0, 0, 0],
          [9, 0, 0],
          [9, 0, 0],
          [9, 8, 0],
          [9, 8, 7],
        ],
        radius: 2,
      }),
    polygonArea(2, 12) * 24,
    2,
  ],
  [
    'closed pipe',
    () => pipe({ path: [...square(5), [-5, -5]].map(([x, y]) => [x, y, 0]), radius: 1 }),
    polygonArea(1, 12) * 40,
    0,
  ],
  [
    'arrow',
    () => arrow({ to: [0, 6, 8], radius: 1, headRadius: 2, headLength: 3 }),
    polygonArea(1, 12) * 7 + polygonArea(2, 12),
    2,
  ],
  ['arrow that is all head', () => arrow({ to: [3, 0, 0], headRadius: 2 }), polygonArea(2, 12), 2],
  [
    'concave extrusion',
    () =>
      extrusion({
        outline: [
          [0, 0],
          [0, 2],
          [1, 2],
          [1, 1],
          [2, 1],
          [2, 0],
          [0, 0],
        ],
        depth: 2,
      }),
    6,
    2,
  ],
  [
    'extrusion with points in line',
    () =>
      extrusion({
        outline: [
          [0, 0],
          [1, 0],
          [2, 0],
          [2, 1],
          [1, 1],
          [1, 2],
          [0, 2],
          [0, 1],
        ],
        depth: 2,
      }),
    6,
    2,
  ],
  [
    'extrusion with holes in line',
    () => extrusion({ outline: [square(9), square(1, -4), square(1), square(1, 4)], depth: 1 }),
    312,
  ],
  [
    'island in a hole, and a neighbour',
    () => extrusion({ outline: [square(1), square(3).reverse(), square(2), square(1, 9)], depth: 1 }),
    28,
  ],
]

test.each(SOLIDS)('%s is watertight, wound outward and of the right volume', (_, make, volume, euler) => {
  const geometry = make()
  expect(openEdgesOf(geometry)).toEqual([])
  expect(volumeOf(geometry) / volume).toBeCloseTo(1, 5)
  // V − E + F counts polygons, so it fails if a diagonal is an edge or a vertex is left over.
  if (euler !== undefined) expect(pointsOf(geometry).length - edgeCount(geometry) + geometry.faceCount).toBe(euler)
})

test.each(Object.entries(SHAPES).filter(([name]) => name !== 'geometry'))('<%s> shows with no props', (name, shape) => {
  const geometry = shape()
  const { min, max } = geometry.bounds
  const size = Math.max(...max.map((value, axis) => value - min[axis]))
  expect(size).toBeGreaterThanOrEqual(100)
  expect(size).toBeLessThanOrEqual(200)
  expect(frontAreaOf(geometry)).toBeGreaterThan(2000)
  if (name !== 'plane' && name !== 'disc') expect(openEdgesOf(geometry)).toEqual([])
  expect(shape().positions).toBe(geometry.positions)
})

test('spheres lie on their radius and approach 4πr³/3', () => {
  for (const geometry of [sphere({ radius: 2, segments: 96 }), icosphere({ radius: 2, detail: 4 })]) {
    expect(pointsOf(geometry).every((point) => Math.abs(Math.hypot(...point) - 2) < 1e-6)).toBe(true)
    expect(volumeOf(geometry) / ((32 * PI) / 3)).toBeCloseTo(1, 2)
  }
  expect(icosphere({ detail: 2 }).faceCount).toBe(320)
})

test('a plane splits along "/", and outlines its diagonals only when asked', () => {
  const cell = plane({ width: 2, height: 2 })
  const shared = [...cell.triangles.subarray(0, 3)].filter((index) => cell.triangles.subarray(3).includes(index))
  expect(shared.map((index) => pointsOf(cell)[index]).sort()).toEqual([
    [-1, -1, 0],
    [1, 1, 0],
  ])
  const grid = plane({ width: 30, height: 10, segments: [3, 2] })
  expect([grid.faceCount, frontAreaOf(grid), edgeCount(grid)]).toEqual([12, 300, 17])
  expect(edgeCount(plane({ segments: [3, 2], diagonals: true }))).toBe(23)
})

test.each([
  [{ segments: 8 }, polygonArea(10, 8), 8],
  [{ segments: 8, innerRadius: 5 }, polygonArea(10, 8) * 0.75, 16],
  [{ segments: 6, sweep: 1.5 * PI }, polygonArea(10, 8) * 0.75, 8],
  [{ segments: 2, innerRadius: 5, start: 1, sweep: PI / 2 }, (polygonArea(10, 8) * 0.75) / 4, 6],
])('a disc with %j is one polygon facing +z', (options, area, edges) => {
  const geometry = disc({ radius: 10, ...options })
  expect(frontAreaOf(geometry)).toBeCloseTo(area, 3)
  expect([geometry.faceCount, edgeCount(geometry)]).toEqual([1, edges])
})

test('open shapes have only their sides', () => {
  const sides = 6 * 5 * 10
  expect(areaOf(cylinder({ radius: 5, height: 10, segments: 6, open: true }))).toBeCloseTo(sides, 3)
  expect(areaOf(pipe({ from: [0, 0, 0], to: [0, 10, 0], radius: 5, segments: 6, open: true }))).toBeCloseTo(sides, 3)
  expect(areaOf(extrusion({ outline: square(2), depth: 0 }))).toBe(16)
})

test('a knotted pipe meets itself without a twist', () => {
  const path = Array.from({ length: 121 }, (_, i) => (i / 60) * PI).map((t) => [
    sin(t) + 2 * sin(2 * t),
    cos(t) - 2 * cos(2 * t),
    -sin(3 * t),
  ])
  const points = pointsOf(pipe({ path, radius: 0.4, segments: 8 }))
  const gap = (a: number[], b: number[]) => Math.hypot(...a.map((value, axis) => value - b[axis]))
  expect(points).toHaveLength(960)
  const stretches = points.map((point, i) => gap(point, points[(i + 8) % 960]) / gap(path[i >> 3], path[(i >> 3) + 1]))
  expect(Math.max(...stretches)).toBeLessThan(1.4)
})

test('any scatter of holes on a grid, wound any way, extrudes watertight', () => {
  const cells = fc.uniqueArray(fc.tuple(fc.nat(24), fc.boolean()), { selector: ([cell]) => cell })
  const property = fc.property(cells, (holes) => {
    const rings = holes.map(([cell, flip]) =>
      square(flip ? 1 : -1, (cell % 5) * 4 - 8, Math.floor(cell / 5) * 4 - 8)[flip ? 'reverse' : 'slice'](),
    )
    const geometry = extrusion({ outline: [...rings, square(11)], depth: 1 })
    expect(volumeOf(geometry)).toBeCloseTo(484 - holes.length * 4, 6)
    expect(openEdgesOf(geometry)).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 60 })
})

describe('refuses', () => {
  test.each([
    [() => plane({ segments: [1e5, 1e5] }), /<plane> cannot take segments=.*limit/],
    [() => sphere({ segments: 1e9 }), /<sphere> cannot take segments=.*limit/],
    [() => icosphere({ detail: 12 }), /<icosphere> cannot take detail=\{12\}.*limit/],
    [() => cone({ segments: [3, 1e9] }), /<cone> cannot take segments=.*limit/],
    [() => torus({ segments: 1e9 }), /<torus> cannot take segments=.*limit/],
    [() => disc({ segments: 1e9 }), /<disc> cannot take segments=.*limit/],
    [() => lathe({ segments: 1e9 }), /<lathe> cannot take segments=.*limit/],
    [() => pipe({ segments: 1e9 }), /<pipe> cannot take segments=.*limit/],
    [() => plane({ width: NaN }), /<plane> cannot take width=\{NaN\}/],
    [() => plane({ segments: [2.5, 1] }), /<plane> cannot take segments=\{\[2.5, 1\]\}/],
    [() => sphere({ radius: -1 }), /<sphere> cannot take radius=\{-1\}/],
    [() => torus({ radius: 5, tube: 6 }), /<torus> cannot take tube=\{6\}. Use a number from 0 to 5/],
    [() => disc({ sweep: 180 }), /<disc> cannot take sweep=\{180\}/],
    [
      () =>
        lathe({
          profile: [
            [1, 0],
            [-1, 5],
          ],
        }),
      /<lathe> cannot take profile\[1\]\[0\]=\{-1\}/,
    ],
    [
      () =>
        pipe({
          path: [
            [0, 0],
            [1, 1],
          ],
        }),
      /<pipe> cannot take path\[0\]=\{\[0, 0\]\}/,
    ],
    [() => extrusion({ outline: 'M0 0h1v1z' as never }), /<extrusion> cannot take outline="?\{"M0 0h1v1z"\}/],
  ])('%s', (make, message) => expect(make).toThrow(message))
})
