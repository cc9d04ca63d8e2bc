import fc from 'fast-check'
import { LambentError } from 'lambent/core'
import { loadModel, type LoadedModel } from 'lambent/loaders'
import { describe, expect, test } from 'vitest'
import { areasOf } from './fixtures.ts'

const RED = [1, 0, 0, 1]
const BLUE = [0, 0, 1, 1]
const BAR = 'x="40" y="20" width="20" height="10"'

const svg = (body: string, root = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 50" ${root}>${body}</svg>`
const near = (numbers: number[]) => numbers.map((n) => expect.closeTo(n, 2))
const colorsOf = ({ parts }: LoadedModel) => parts.map(({ material }) => material.color)

async function read(text: string) {
  const model = await loadModel(text)
  expect(model.warnings).toEqual([])
  return model
}

/** Left, top, right and bottom of the first part, with y down as in the file. */
function boxOf({ parts }: LoadedModel) {
  const { min, max } = parts[0].geometry.bounds
  return [min[0], -max[1], max[0], -min[1]]
}

const frontAreasOf = ({ parts }: LoadedModel) =>
  parts.map((part) => areasOf({ parts: [part], warnings: [] }).reduce((sum, area) => sum + Math.max(0, area), 0))

describe('strokes', () => {
  const stroked = (data: string, pen: string) => svg(`<path d="${data}" fill="none" stroke="red" ${pen}/>`)

  test.each(['M9 9z', 'M9 9h0', 'M9 9h0z', 'M9 9ZZ', 'M0 0m9 9z'])('%s is only its caps', async (data) => {
    const load = (cap: string) => loadModel(stroked(data, `stroke-width="2" stroke-linecap="${cap}"`))
    expect(frontAreasOf(await load('round'))[0]).toBeCloseTo(Math.PI, 1)
    expect(frontAreasOf(await load('square'))).toEqual([4])
    await expect(load('butt')).rejects.toThrow('no filled or stroked shape')
  })

  test('a closed line ends in its joins, not its caps', async () => {
    const load = (pen: string) => read(stroked('M0 0H10ZZ', `stroke-width="2" ${pen}`))
    expect(frontAreasOf(await load('stroke-linecap="square"'))).toEqual([20])
    expect(frontAreasOf(await load('stroke-linejoin="round"'))[0]).toBeCloseTo(20 + Math.PI, 1)
  })

  test('a stroke too thin to see does not fill its path', async () => {
    await expect(loadModel(stroked('M0 0H9V9z', 'stroke-width="1e-9"'))).rejects.toThrow('no filled or stroked shape')
  })

  test('degenerate paths give a model or one of our errors', async () => {
    const number = fc.constantFrom(0, 0, 0, 1, 1, -1, 5, 1e-9, 1e-200, 1e-320, 1e9)
    const command = fc.constantFrom(
      ...'zZZ',
      'M# #',
      'm# #',
      'L# #',
      'h#',
      'v#',
      'q# # # #',
      't# #',
      'c# # # # # #',
      'a# # 0 1 1 # #',
    )
    const shape = fc.record({
      commands: fc.array(command, { maxLength: 6 }),
      numbers: fc.array(number, { minLength: 11, maxLength: 11 }),
      cap: fc.constantFrom('butt', 'round', 'square'),
      join: fc.constantFrom('miter', 'round', 'bevel'),
      extra: fc.constantFrom(
        '',
        '',
        'transform="scale(# #)"',
        'stroke-miterlimit="#"',
        'vector-effect="non-scaling-stroke"',
      ),
    })
    const property = fc.asyncProperty(fc.array(shape, { minLength: 1, maxLength: 2 }), async (shapes) => {
      const paths = shapes.map(({ commands, numbers, cap, join, extra }) => {
        let used = 0
        const pen = `stroke="red" stroke-width="#" stroke-linecap="${cap}" stroke-linejoin="${join}"`
        return `<path d="M# #${commands.join('')}" ${pen} ${extra}/>`.replace(/#/g, () => `${numbers[used++ % 11]}`)
      })
      await loadModel(svg(paths.join(''))).then(
        ({ parts }) => expect(parts.every(({ geometry }) => geometry.positions.every(Number.isFinite))).toBe(true),
        (error) => expect(error).toBeInstanceOf(LambentError),
      )
    })
    await fc.assert(property, { seed: 1, numRuns: 500 })
  })

  test.each([
    ['normal', [RED, BLUE], [18 * 8, 22 * 12 - 18 * 8]],
    ['markers stroke', [BLUE, RED], [22 * 12 - 200, 200]],
  ])('paint-order: %s decides which covers the other', async (order, colors, areas) => {
    const model = await read(
      svg(`<g paint-order="${order}"><rect ${BAR} fill="red" stroke="blue" stroke-width="2"/></g>`),
    )
    expect([colorsOf(model), frontAreasOf(model)]).toEqual([colors, areas])
  })

  test.each([
    ['', 1],
    ['width="200" height="100"', 0.5],
    ['height="25"', 2],
  ])('a non-scaling stroke is as wide as the pixels of <svg %s>', async (root, half) => {
    const pen = 'fill="none" stroke="red" stroke-width="2" vector-effect="non-scaling-stroke"'
    const model = await read(
      svg(`<g transform="scale(20 10)"><rect x="1" y="1" width="2" height="2" ${pen}/></g>`, root),
    )
    expect(boxOf(model)).toEqual(near([20 - half, 10 - half, 60 + half, 30 + half]))
  })
})

test.each([
  ['rotate(0.25turn)', [-30, 40, -20, 60]],
  ['rotate(100grad)', [-30, 40, -20, 60]],
  ['rotateZ(1.5707963rad)', [-30, 40, -20, 60]],
  ['scale(50%)', [20, 10, 30, 15]],
  ['scaleX(2) scaleY(50%)', [80, 10, 120, 15]],
  ['translate(10%, 10%)', [50, 25, 70, 35]],
  ['translateX(1in) translateY(3pt)', [136, 24, 156, 34]],
  ['skew(0.125turn)', [60, 20, 90, 30]],
  ['rotate(90deg); transform-origin: 50px 25px', [45, 15, 55, 35]],
  ['rotate(90deg); transform-origin: center', [45, 15, 55, 35]],
  ['scale(2); transform-origin: bottom left', [80, -10, 120, 10]],
  ['scale(2); transform-origin: top', [30, 40, 70, 60]],
  ['scale(2); transform-box: fill-box', [40, 20, 80, 40]],
  ['scale(2); transform-box: fill-box; transform-origin: 100% 50%', [20, 15, 60, 35]],
  ['translate(100%); transform-box: fill-box', [60, 20, 80, 30]],
  ['scale(var(--by)); --by: 2', [80, 40, 120, 60]],
])('transform: %s', async (css, box) => {
  expect(boxOf(await read(svg(`<rect ${BAR} style="transform: ${css}"/>`)))).toEqual(near(box))
})

test.each([
  `<rect ${BAR} fill="var(--a, var(--b, rgb(255, 0, 0)))"/>`,
  `<style>:root { --a: red } rect { fill: var(--a, blue) }</style><rect ${BAR}/>`,
  `<g style="--a: red; --b: var(--a)"><rect ${BAR} style="--a: blue; fill: var(--b)"/></g>`,
  `<rect ${BAR} style="--a: var(--b); --b: var(--a); fill: var(--a, red)"/>`,
  `<rect ${BAR} style="fill: light-dark(rgb(255, 0, 0), rgb(0, 0, 255))"/>`,
  `<rect ${BAR} fill="url(#gone) red"/>`,
  `<rect ${BAR} fill="#f00 icc-color(a, 0, 0, 1)"/>`,
  `<g color="red" fill="currentColor"><rect ${BAR} color="currentColor" fill=""/></g>`,
  `<style>rect { fill: red !important }</style><rect ${BAR} style="fill: blue"/>`,
  `<rect ${BAR} style="/* a */ FILL: red"/><circle r="9" display=" none"/>`,
  `<switch><title/><foreignObject requiredExtensions="a"/><rect ${BAR} fill="red"/><circle r="9"/></switch>`,
])('%s is one red part', async (body) => {
  expect(colorsOf(await read(svg(body)))).toEqual([RED])
})

test.each([
  ['<g style="transform: rotateY(9deg)"/>', 'transform "rotateY(9deg)" of the <g> on line 1 is ignored'],
  ['<g style="transform: translate(calc(1px + 2%))"/>', 'is ignored'],
  ['<g transform="scale(2)" transform-origin="calc(1px) 0"/>', 'transform-origin'],
  ['<g style="transform: scale(2); transform-box: fill-box"/>', 'transform-box'],
  ['<g style="rotate: 9deg"/>', 'rotate'],
  ['<g marker-end="url(#a)"/>', 'marker-end'],
  ['<g fill="var(--brand)"/>', 'var(--brand)'],
  ['<g systemLanguage="de"/>', 'systemLanguage'],
  ['<style>@media screen { g { fill: red } }</style>', '@media screen'],
])('%s is warned of', async (body, words) => {
  expect((await loadModel(svg(`${body}<rect ${BAR}/>`))).warnings).toEqual([expect.stringContaining(words)])
})

test('variables that multiply each other have no value', async () => {
  const chain = Array.from({ length: 30 }, (_, i) => `--v${i + 1}: var(--v${i}) var(--v${i})`).join(';')
  expect(colorsOf(await read(svg(`<rect ${BAR} style="--v0: a; ${chain}; fill: var(--v30, red)"/>`)))).toEqual([RED])
})

describe('entities', () => {
  const defining = (subset: string, body: string) => `<!DOCTYPE svg [${subset}]>\n${svg(body)}`

  test('stand for styles, other entities and markup; the first definition counts', async () => {
    const subset = `<!-- <!ENTITY c "lime"> --><!ENTITY c "red"><!ENTITY c "lime">
      <!ENTITY st0 'font-family:"A";fill:&c;'><!ENTITY dot "<circle r='5' fill='blue'/>">`
    expect(colorsOf(await read(defining(subset, `<rect ${BAR} style="&st0;"/>&dot;`)))).toEqual([RED, BLUE])
  })

  test('leave line numbers as they are', async () => {
    const text = defining('<!ENTITY a "\n\n">', '&a;\n<path d="Mx"/>')
    await expect(loadModel(text)).rejects.toThrow('<path> on line 5')
  })

  test('are never read from another file', async () => {
    const asked: string[] = []
    const text = defining('<!ENTITY more SYSTEM "more.xml">', `&more;<rect ${BAR}/>`)
    const { warnings } = await loadModel(text, { resolve: (name) => void asked.push(name) })
    expect([warnings, asked]).toEqual([[expect.stringContaining('&more; is not defined')], []])
  })

  const tenfold = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i} "${`&e${i + 1};`.repeat(10)}">`).join('')
  test.each([
    [`${tenfold}<!ENTITY e12 "a">`, /line 2 takes entities past 10,000,000 characters/],
    ['<!ENTITY e0 "&e0;">', /&e0; on line 2 refers to itself/],
  ])('are refused when they grow without bound: %#', async (subset, message) => {
    await expect(loadModel(defining(subset, '&e0;'))).rejects.toThrow(message)
  })
})

test.each(['transform="null"', 'style="transform:revert"', 'visibility="Visible"'])(
  '%s changes nothing',
  async (set) => {
    expect(boxOf(await read(svg(`<rect ${BAR} ${set}/>`)))).toEqual(near([40, 20, 60, 30]))
  },
)

test('a length that is calculated is warned of', async () => {
  const { warnings } = await loadModel(svg(`<rect ${BAR} stroke="red" stroke-width="calc(2px * 3)"/>`))
  expect(warnings).toEqual([expect.stringMatching(/stroke-width.*calc/)])
})
