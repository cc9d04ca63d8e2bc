import fc from 'fast-check'
import { extrusion } from 'lambent/core'
import { loadModel, pathOutline, svgOutline } from 'lambent/loaders'
import { expect, test } from 'vitest'
import { frontAreaOf } from './measure.ts'

type Ring = number[][]

const sidesOf = (rings: Ring[]) => rings.flatMap((ring) => ring.map((to, i) => [...ring.at(i - 1)!, ...to]))

/** Exact: between two heights at which sides end or cross, the width that is inside changes linearly. */
function windingArea(rings: Ring[], isInside = (winding: number) => winding !== 0) {
  const sides = sidesOf(rings)
  const crossings = sides.flatMap(([ax, ay, bx, by]) =>
    sides.map(([cx, cy, dx, dy]) => {
      const share = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / ((bx - ax) * (dy - cy) - (by - ay) * (dx - cx))
      return share > 0 && share < 1 ? ay + share * (by - ay) : ay
    }),
  )
  const heights = [...new Set(crossings)].sort((a, b) => a - b)
  let area = 0
  for (let i = 1; i < heights.length; i++) {
    const y = (heights[i - 1] + heights[i]) / 2
    const met = sides
      .filter(([, ay, , by]) => ay > y !== by > y)
      .map(([ax, ay, bx, by]) => [ax + ((y - ay) / (by - ay)) * (bx - ax), Math.sign(by - ay)])
      .sort(([a], [b]) => a - b)
    for (let k = 1, winding = 0; k < met.length; k++) {
      winding += met[k - 1][1]
      if (isInside(winding)) area += (met[k][0] - met[k - 1][0]) * (heights[i] - heights[i - 1])
    }
  }
  return area
}

const toData = (rings: Ring[]) => rings.map((ring) => `M${ring}`).join('')
const svg = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg">${body}</svg>`
const modelAreas = async (body: string) =>
  (await loadModel(svg(body))).parts.map(({ geometry }) => frontAreaOf(geometry))
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0)

const hair = fc.constantFrom(0, 1e-9, -1e-6, 3e-5, -1e-4, 0.001, -0.001, 0.01)
const corner = fc.tuple(fc.nat(10), fc.nat(10)).map(([x, y]) => [x * 10, y * 10])

/** Corners, some followed by a point nearly on the way to the next, and then one that nearly closes the ring. */
const awkwardRing = fc
  .tuple(
    fc.array(fc.tuple(corner, fc.constantFrom(null, 0, 0.5, 1, 1.2), hair, hair), { minLength: 3, maxLength: 6 }),
    hair,
    hair,
  )
  .map(([steps, dx, dy]) => {
    const ring = steps.flatMap(([[x, y], share, offX, offY], i) => {
      const [nextX, nextY] = steps[(i + 1) % steps.length][0]
      return share === null
        ? [[x, y]]
        : [
            [x, y],
            [x + (nextX - x) * share + offX, y + (nextY - y) * share + offY],
          ]
    })
    return [...ring, [ring[0][0] + dx, ring[0][1] + dy]]
  })
const awkwardRings = fc.array(awkwardRing, { minLength: 1, maxLength: 2 })

test('an outline that nearly closes keeps its corners', async () => {
  const data = 'M50.001 90L10 50L30 10L90 90H50'
  for (const outline of [pathOutline(data), svgOutline(data), svgOutline(svg(`<path d="${data}"/>`))]) {
    expect(frontAreaOf(extrusion({ outline }))).toBeCloseTo(2800, 1)
  }
  expect(sum(await modelAreas(`<path d="${data}"/>`))).toBeCloseTo(2800, 1)
})

test('nearly closed and nearly collinear outlines cover what they wind around', () => {
  const property = fc.property(awkwardRings, fc.constantFrom('nonzero', 'evenodd'), (rings, fillRule) => {
    const area = windingArea(rings, (winding) => (fillRule === 'nonzero' ? winding : winding % 2) !== 0)
    fc.pre(area > 1)
    const outline = pathOutline(toData(rings), { fillRule })
    expect(windingArea(outline)).toBeCloseTo(area, 0)
    expect(frontAreaOf(extrusion({ outline }))).toBeCloseTo(area, 0)
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
})

test('such outlines, painted over each other, leave each the area that is not covered', async () => {
  const property = fc.asyncProperty(awkwardRing, awkwardRing, async (under, over) => {
    // Many turns of one ring outweigh those of the other, whichever way they run.
    const both = windingArea([under, ...Array(20).fill(over)])
    const covered = windingArea([over])
    fc.pre(covered > 1 && both - covered > 1)
    const areas = await modelAreas(`<path d="M${under}"/><path d="M${over}" fill="red"/>`)
    expect(areas).toEqual([expect.closeTo(both - covered, 0), expect.closeTo(covered, 0)])
  })
  await fc.assert(property, { seed: 1, numRuns: 50 })
})

test('a lattice of strokes covers its lines and none of its cells', () => {
  const cell = fc.tuple(fc.nat(4), fc.nat(3), fc.boolean(), hair, hair)
  const property = fc.property(fc.array(cell, { minLength: 2, maxLength: 8 }), (cells) => {
    const rings = cells.map(([column, row, isReversed, dx, dy]) => {
      const [x, y] = [column * 40 + (row % 2) * 20 + dx, row * 34.641 + dy]
      const ring = [
        [x, y],
        [x + 20, y + 34.641],
        [x, y + 69.282],
        [x - 20, y + 34.641],
      ]
      return isReversed ? ring.reverse() : ring
    })
    const outline = svgOutline(svg(`<path d="${rings.map((ring) => `M${ring}z`).join('')}" fill="none" stroke="red"/>`))
    // A mitred stroke of width 1 lies between the rhombus grown and shrunk by half of that. Its sides are 17.32 from its middle.
    const bands = rings.flatMap((ring) => {
      const middle = [0, 1].map((axis) => (ring[0][axis] + ring[2][axis]) / 2)
      const grown = (by: number) =>
        ring.map((point) => point.map((value, axis) => middle[axis] + (value - middle[axis]) * (1 + by / 17.3205)))
      const band = [grown(0.5), grown(-0.5).reverse()]
      return ring[0][1] < ring[2][1] && ring[1][0] > ring[0][0] ? band : band.map((side) => side.reverse())
    })
    expect(frontAreaOf(extrusion({ outline }))).toBeCloseTo(windingArea(bands), 0)
  })
  fc.assert(property, { seed: 1, numRuns: 50 })
})

test('pathOutline refuses a file, and names the function that takes one', () => {
  expect(() => pathOutline(svg(''))).toThrow(/markup.*svgOutline/)
})
