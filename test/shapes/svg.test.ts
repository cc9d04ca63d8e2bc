import fc from 'fast-check'
import { extrusion, LambentError, seededRandom } from 'lambent/core'
import { svgOutline, type SvgOutlineOptions } from 'lambent/loaders'
import { expect, test } from 'vitest'
import { extrudeSvg } from '../../src/loaders/svg/extrude-svg.ts'
import { frontAreaOf, openEdgesOf, volumeOf } from './measure.ts'

const { PI } = Math
const file = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 50">${body}</svg>`

function solidArea(source: string, options?: SvgOutlineOptions) {
  const solid = extrusion({ outline: svgOutline(source, { tolerance: 0.00002, ...options }), depth: 1 })
  expect(openEdgesOf(solid)).toEqual([])
  return volumeOf(solid)
}

test.each([
  ['relative lines', 'm1 1h4v3h-4z', 12, 12],
  ['leading zeros', 'M00 0H04V-003H0z', 12, 12],
  ['arcs with packed flags', 'M0 0a5 5 0 1010 0a5 5 0 10-10 0', 25 * PI, 25 * PI],
  // Archimedes: a parabola fills two thirds of the triangle of its control points.
  ['quadratics', 'M0 0Q3 6 6 0T12 0z', 24, 24],
  // ∫ 3h·t(1−t) · 6w·t(1−t) dt = 0.6wh
  ['cubics', 'M0 0C0 5 4 5 4 0S8-5 8 0z', 24, 24],
  ['a hole wound against its outline', 'M0 0h6v6h-6zM2 2v2h2v-2z', 32, 32],
  ['a hole wound with it', 'M0 0h6v6h-6zM2 2h2v2h-2z', 36, 32],
  ['overlapping subpaths', 'M0 0h4v4h-4zm2 2h4v4h-4z', 28, 24],
  ['a bow tie', 'M0 0L4 4V0L0 4z', 8, 8],
  ['drawing on after a close', 'M0 0h2v2zh-2v-2z', 4, 4],
])('%s', (_, data, nonzero, evenodd) => {
  expect(solidArea(data) / nonzero).toBeCloseTo(1, 2)
  expect(solidArea(data, { fillRule: 'evenodd' }) / evenodd).toBeCloseTo(1, 2)
})

test('flips y, then centres and sizes', () => {
  const corners = (options: SvgOutlineOptions) => svgOutline('M10 10h4l-4 2z', options)[0].map(String).sort()
  expect(corners({ center: false })).toEqual(['10,-10', '10,-12', '14,-10'])
  expect(corners({ size: 100 })).toEqual(['-50,-25', '-50,25', '50,25'])
})

test('self-crossing polygons cover the area that counting crossings gives', () => {
  const random = seededRandom(1)
  const polygons = fc.array(fc.tuple(fc.nat(40), fc.nat(40)), { minLength: 5, maxLength: 10 })
  const property = fc.property(polygons, (points) => {
    let area = 0
    for (let y = 0.01; y < 40; y += 0.02) {
      const crossings = points.flatMap(([ax, ay], i) => {
        const [bx, by] = points.at(i - 1)!
        return ay > y === by > y ? [] : ax + ((y - ay) / (by - ay)) * (bx - ax)
      })
      crossings.sort((a, b) => a - b).forEach((x, i) => (area += (i % 2 ? x : -x) * 0.02))
    }
    fc.pre(area > 1)
    const solid = extrusion({ outline: svgOutline(`M${points}z`, { fillRule: 'evenodd' }), depth: 1 })
    expect(volumeOf(solid)).toBeCloseTo(area, 1)
    // Off the grid no corner lies on another side, which is what it takes to be closed by index too.
    const nudged = points.map((point) => point.map((value) => value + random()))
    expect(openEdgesOf(extrusion({ outline: svgOutline(`M${nudged}z`, { fillRule: 'evenodd' }) }))).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})

test.each([
  ['<rect width="50%" height="10" rx="2"/>', 500 - (4 - PI) * 4],
  ['<circle r="3"/><ellipse cx="20" rx="4" ry="2"/>', 17 * PI],
  ['<polygon points="0,0 4,0 0,3"/><rect width="9" height="9" display="none"/>', 6],
  ['<g transform="scale(2 3)"><rect transform="rotate(30 1 1),skewX(20)" width="2" height="2"/></g>', 24],
  ['<defs><rect id="a" width="2" height="2"/></defs><use href="#a"/><use href="#a" x="1"/>', 6],
  ['<symbol id="a" viewBox="0 0 1 1"><rect width="1" height="1"/></symbol><use href="#a" width="5" height="9"/>', 25],
  ['<svg x="50" y="9" width="4" height="3"><circle r="20"/></svg>', 12],
  ['<svg width="4" height="3"><rect width="50%" height="100%"/></svg>', 6],
  ['<svg width="4" height="3" overflow="visible"><rect width="10" height="10"/></svg>', 100],
  ['<symbol id="a" viewBox="0 0 1 1"><circle r="9"/></symbol><use href="#a" x="20" width="5" height="9"/>', 45],
  ['<line x2="10" stroke="red" stroke-width="2" stroke-linecap="round"/>', 20 + PI],
  ['<rect width="10" height="10" fill="none" stroke="red" stroke-width="2" transform="scale(-2 1)"/>', 160],
])('a file with %s', (body, area) => expect(solidArea(file(body)) / area).toBeCloseTo(1, 2))

test('a file becomes coloured parts that do not overlap', () => {
  const warnings: string[] = []
  const body = `<style>/* a */ .b, .c { fill: #00f } @media print { .b { fill: red } }</style>
    <g fill="red" id="back"><rect width="10" height="10"/></g>
    <rect class="b" fill="red" width="5" height="10" transform="translate(5-0)"/>
    <rect x="20" width="2" height="2" class="b" style="fill: currentColor" color="lime"/><text>A</text><text>B</text>`
  const parts = extrudeSvg(file(body), (message) => warnings.push(message))
  expect(parts.map(({ name, geometry, material }) => [name, frontAreaOf(geometry), material.color])).toEqual([
    ['back', 50, [1, 0, 0, 1]],
    ['rect', 50, [0, 0, 1, 1]],
    ['rect', 4, [0, 1, 0, 1]],
  ])
  expect(warnings).toEqual(['<text> is skipped. Convert it to paths.'])
})

test('reads a file with a byte-order mark, a prolog and entities of its own', () => {
  const saved = `\uFEFF<?xml version="1.0"?>\n<!-- c --><!DOCTYPE svg [<!ENTITY a "b">]>${file('<rect id="&a;" width="1" height="1"/>')}`
  expect(solidArea(saved)).toBeCloseTo(1, 6)
})

test.each([
  ['M0 0L5 5X', 'offset 8, at "X"'],
  ['M0 0L5', 'offset 6, its end: a number is missing'],
  ['L5 5', 'offset 0'],
  ['M0 0L1e99 5 0 5', 'beyond'],
  ['', 'no area'],
  [file('\n\n<path d="M0 0 Lx"/>'), '<path> on line 3 is not valid at offset 6'],
  [file('<g>'), 'line 1, column'],
  [file('<g transform="spin(4)"/>'), 'bad transform'],
  [file('<g id="a"><use href="#a"/></g>'), 'refers to itself'],
  ['<html/>', 'its root is <html>'],
])('refuses %j', (source, message) => {
  expect(() => svgOutline(source)).toThrow(LambentError)
  expect(() => svgOutline(source)).toThrow(message)
})
