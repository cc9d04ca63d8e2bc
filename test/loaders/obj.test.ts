import { loadModel } from 'lambent/loaders'
import { describe, expect, test } from 'vitest'
import { areasOf, CRATE_MTL, CRATE_OBJ, join, TRIANGLE, TRIANGLE_OBJ, trianglesOf, utf8 } from './fixtures.ts'

const VERTICES = 'v 0 0 0\nv 2 0 0\nv 0 3 0\n'
const firstPart = async (text: string) => (await loadModel(text)).parts[0]

describe('faces', () => {
  test.each([
    '1 2 3',
    '1/1 2/1 3/1',
    '1//1 2//1 3//1',
    '1/1/1 2/1/1 3/1/1',
    '-3/-1/-1 -2/-1/-1 -1/-1/-1',
    '1// 2// 3//',
  ])('reads f %s', async (corners) => {
    expect(trianglesOf(await loadModel(`${VERTICES}vt 0 0\nvn 0 0 1\nf ${corners}\n`))).toEqual([TRIANGLE])
  })

  test('counts negative indices from where they stand, and lets positive ones look ahead', async () => {
    const model = await loadModel(`f 1 2 3\n${VERTICES}f -3 -2 -1\nv 9 9 9\n`)
    expect(trianglesOf(model)).toEqual([TRIANGLE, TRIANGLE])
    expect(model.parts[0].geometry.bounds.max).toEqual([2, 3, 0])
  })

  test.each([
    ['an L', ['2 1', '1 1', '1 2', '0 2', '0 0', '2 0'], 3],
    ['a dart', ['0 0', '2 1', '4 0', '2 3'], 4],
  ])('keeps %s as one face of the right area, from any first corner', async (_, points, area) => {
    for (let turn = 0; turn < points.length; turn++) {
      const corners = points.map((_, i) => ((i + turn) % points.length) + 1)
      const model = await loadModel(`${points.map((point) => `v ${point} 0\n`).join('')}f ${corners.join(' ')}`)
      expect(model.parts[0].geometry.faceCount).toBe(1)
      expect(Math.min(...areasOf(model))).toBeGreaterThanOrEqual(0)
      expect(areasOf(model).reduce((a, b) => a + b)).toBe(area)
    }
  })

  test('covers a bent polygon', async () => {
    expect(areasOf(await loadModel('v 0 0 0\nv 2 0 1\nv 2 2 0\nv 0 2 1\nf 1 2 3 4'))).toEqual([2, 2])
  })

  test('culls back faces only of a closed surface that is wound outwards', async () => {
    const side = async (text: string) => (await firstPart(text)).material.side
    expect(await side(CRATE_OBJ)).toBe('front')
    expect(await side(CRATE_OBJ.replace('f 3 4 8 7', ''))).toBe('double')
    expect(await side(CRATE_OBJ.replace('f 3 4 8 7', 'f 7 8 4 3'))).toBe('double')
    expect(await side(CRATE_OBJ.replaceAll('6.0', '-6.0'))).toBe('double')
  })
})

test('gives lines and points parts of their own', async () => {
  const { parts } = await loadModel(`${TRIANGLE_OBJ}l 1 2 3\nl 3 1\np 2 3\n`)
  expect(parts.map(({ geometry }) => geometry.faceCount)).toEqual([1, 0, 0])
  expect([...parts[1].geometry.lines]).toEqual([0, 1, 1, 2, 2, 0])
  expect([...parts[2].geometry.positions]).toEqual([2, 0, 0, 0, 3, 0])
  expect([...(await firstPart(VERTICES)).geometry.positions]).toEqual(TRIANGLE.flat())
})

test.each(['1', '255'])('reads vertex colours up to %s, and takes no weight for one', async (full) => {
  const { geometry, material } = await firstPart(`v 0 0 0 1\nv 2 0 0 ${full} 0 0\nv 0 3 0 0 0 ${full} 0\nf 1 2 3`)
  expect([...geometry.buffers.vertexColors!]).toEqual([1, 1, 1, 1, 1, 0, 0, 1, 0, 0, 1, 0])
  expect(material.color).toEqual([1, 1, 1])
})

test('joins a group that comes back, and splits it by material', async () => {
  const face = 'f 1 2 3\n'
  const { parts } = await loadModel(
    `${VERTICES}o Car\ng default\n${face}g Left door\n${face}g Roof\n${face}g Left door\n${face}usemtl Glass\n${face}`,
  )
  const found = parts.map(({ name, geometry }) => `${name}: ${geometry.faceCount}`)
  expect(found).toEqual(['Car: 1', 'Left door: 2', 'Roof: 1', 'Left door: 1'])
})

describe('smoothing', () => {
  // Two faces, facing +z and +y, that meet along the x axis.
  const fold = (first: string, second: string) =>
    firstPart(`v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n${first}\nf 1 2 3\n${second}\nf 2 1 4`)

  test('blends normals within a group only', async () => {
    const joined = await fold('s 1', '')
    expect(joined.material.smooth).toBe(true)
    expect(joined.geometry.normals[1]).toBeCloseTo(joined.geometry.normals[2])
    for (const other of ['s 2', 's off', 's 0']) {
      expect([...(await fold('s 1', other)).geometry.normals.subarray(0, 3)]).toEqual([0, 0, 1])
    }
    expect((await fold('', '')).material.smooth).toBe(false)
  })

  test('uses given normals at unit length, unless one is undefined', async () => {
    const given = (second: string) => firstPart(`${VERTICES}vn 0 0 5\nvn ${second}\nf 1//1 2//2 3//1`)
    expect([...(await given('2 0 0')).geometry.normals]).toEqual([0, 0, 1, 1, 0, 0, 0, 0, 1])
    expect([...(await given('nan -nan(ind) -1.#IND')).geometry.normals]).toEqual([0, 0, 1, 0, 0, 1, 0, 0, 1])
    expect((await given('0 0 5')).material.smooth).toBe(false)
  })
})

describe('materials', () => {
  const paint = (statements: string) =>
    loadModel(`mtllib a.mtl\nusemtl Material #25\n${TRIANGLE_OBJ}`, {
      resolve: () => `newmtl Material #24\nKd 0 1 0\nnewmtl Material #25\n${statements}\n`,
    })

  test.each([
    ['Kd 0.25 0.5 1\nKa 0 0 0', { color: [0.25, 0.5, 1], ambient: null, shading: 'lambert' }],
    ['Kd 0,5', { color: [0.5, 0.5, 0.5] }],
    ['Ks 1 1 0\nNs 40', { shading: 'phong', specular: [1, 1, 0], shininess: 40 }],
    ['Ks 1 1 0\nNs 40\nillum 1', { shading: 'lambert' }],
    ['Tr 0.25', { opacity: 0.75 }],
    ['d 0.25\nTr 0.5', { opacity: 0.25 }],
    ['Tr 0.5\nd -halo 0.25', { opacity: 0.25 }],
    ['Tr 1', { opacity: 1 }],
    ['Kd 0 0 0\nmap_Kd wood.png', { color: [0.8, 0.8, 0.8] }],
  ])('reads %j', async (statements, expected) => {
    const { material } = (await paint(statements)).parts[0]
    for (const [prop, value] of Object.entries(expected)) expect(material).toHaveProperty(prop, value)
  })

  test('warns of a texture, a bad statement, a missing library and an undefined material', async () => {
    expect((await paint('Kd red\nmap_Kd wood.png')).warnings).toEqual([
      expect.stringMatching(/"a.mtl".*line 4: "red" is not/),
      expect.stringContaining('"wood.png"'),
    ])
    expect((await loadModel(CRATE_OBJ)).warnings).toEqual([expect.stringContaining('"crate.mtl" is missing')])
    const { warnings } = await loadModel(CRATE_OBJ, { resolve: () => CRATE_MTL.replace('Blue', 'Navy') })
    expect(warnings).toEqual([expect.stringContaining('"Blue" is not defined')])
  })

  test('tells spaces within library names from spaces between them', async () => {
    const asked: string[] = []
    await loadModel(`mtllib my paints.MTL more.mtl\n${TRIANGLE_OBJ}`, { resolve: (name) => void asked.push(name) })
    expect(asked).toEqual(['my paints.MTL', 'more.mtl'])
  })

  test('matches a name across code pages, and says when it guessed one', async () => {
    const name = [0x43, 0x61, 0x66, 0xe9, 0x80]
    const source = join(utf8('mtllib a.mtl\no '), name, utf8('\nusemtl '), name, utf8(`\n${TRIANGLE_OBJ}`))
    const { parts, warnings } = await loadModel(source, { resolve: () => 'newmtl Café€\nKd 1 0 0' })
    expect([parts[0].name, parts[0].material.color]).toEqual(['Café€', [1, 0, 0]])
    expect(warnings).toEqual([expect.stringContaining('`encoding`')])
  })

  test('takes no Shift JIS character for a line continuation', async () => {
    const model = await loadModel(join(utf8('o '), [0x95, 0x5c], utf8(`\n${TRIANGLE_OBJ}`)), { encoding: 'shift_jis' })
    expect([model.parts[0].name, model.warnings, trianglesOf(model)]).toEqual(['表', [], [TRIANGLE]])
  })
})

test.each([
  [`${VERTICES}f 1 2 4\n`, /line 4: it names vertex 4, but the file has 3/],
  [`${VERTICES}f 1 2 4294967297\n`, /line 4: it names vertex 4294967297/],
  [`${VERTICES}f 0 1 2\n`, /line 4: "0" names no vertex/],
  [`${VERTICES}f -4 1 2\n`, /line 4: "-4" names no vertex/],
  [`${VERTICES}f 1 2 3.5\n`, /line 4: "3.5" names no vertex/],
  [`${VERTICES}f 1 2\n`, /line 4: a face needs 3/],
  [`${VERTICES}f 1 2`, /line 4: .*truncated/],
  [`${VERTICES}vn 0 0 1\nf 1//1 2//1 3`, /line 5: .*truncated/],
  ['v 0 0 0\r\nv 1 2', /line 2: .*truncated/],
  ['v 0 0 0\rv 1 2\rv 1 1 1', /line 2: a number is missing/],
  ['v 1,2,3\n', /line 1: "1,2,3" has a comma/],
  ['v 1, 2, 3\n', /line 1: "1," has a comma/],
  ['v 0.5 0 0\nv 1,250 0 0\n', /line 2: .*mixes decimal commas and decimal points/],
  ['v 0 0 1.#INF\n', /line 1: "1.#INF" is not a finite number/],
  ['v 0 0 0\nv 1\x002 0 0\n', /line 2: .* is not a finite number/],
  ['v 1e39 0 0\n', /line 1: "1e39" is not a finite number/],
  ['v 0 0 0\nv1 2 3\n', /line 2: "v1" is no statement/],
  [`${VERTICES}f ${'1 2 3 '.repeat(3334)}\n`, /line 4: it has more than 10,000 corners/],
  [CRATE_MTL, /it is an MTL library/],
])('refuses bad file %#', async (text, message) => {
  await expect(loadModel(text)).rejects.toThrow(message)
})
