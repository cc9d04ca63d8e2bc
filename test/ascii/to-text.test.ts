import { box, MeshNode, plane, ShaderMaterial, sphere, toText, type SceneNode, type TextOptions } from 'lambent/core'
import { describe, expect, test } from 'vitest'
import { Typesetter } from '../../src/backends/ascii/typesetter.ts'
import { Frame } from '../../src/pipeline/frame.ts'
import { flatScene, segment, textPicture, unlit } from '../support/flat-scenes.ts'

// A cell is 8 × 16 pixels.
const rowsOf = (nodes: SceneNode[], options: TextOptions) => toText(flatScene(...nodes), options).split('\n')
const wall = (grey: number) => unlit(plane({ width: 4000, height: 4000 }), { color: [grey, grey, grey] })
const rectangle = (width: number, height: number) => plane({ width, height })
const MODES = ['fine', 'shade', 'edges', 'blocks', 'braille'] as const
const inked = (rows: string[]) => rows.join('').replace(/[ \u2800]/g, '')

describe('shade', () => {
  test('covers the cells whose centres a sphere covers', () => {
    const rows = rowsOf([unlit(sphere({ radius: 150, segments: [64, 32] }), { color: 'black' })], {})
    expect(rows.map((row) => row.length)).toEqual(Array(24).fill(80))
    rows.forEach((row, y) =>
      [...row].forEach((character, x) => {
        const distance = Math.hypot((x + 0.5) * 8 - 320, (y + 0.5) * 16 - 192)
        if (Math.abs(distance - 150) > 1) expect(character !== ' ').toBe(distance < 150)
      }),
    )
  })

  const steps = (options: TextOptions) =>
    [0.1, 0.35, 0.6, 0.9]
      .map((grey) => rowsOf([wall(grey)], { columns: 1, rows: 1, charset: '<&𝕏#', ...options }))
      .join('')

  test('runs up the charset on dark paper and down it on light', () => {
    for (const dark of [{}, { background: 'navy' }, { theme: () => 'white' }]) expect(steps(dark)).toBe('<&𝕏#')
    for (const light of [{ paper: 'light' as const }, { background: 'ivory' }, { theme: () => 'black' }])
      expect(steps(light)).toBe('#𝕏&<')
  })

  test.for([0, 0.25, 0.7, 1])('dithers a grey of %f to that share of ink', (grey) => {
    expect(inked(rowsOf([wall(grey)], { columns: 8, rows: 8, charset: ' #', dither: true })).length).toBe(
      Math.round(grey * 64),
    )
  })

  test('gives a wide character two cells', () => {
    expect(rowsOf([wall(1)], { columns: 5, rows: 1, charset: '🌕' })).toEqual(['🌕🌕 '])
  })
})

describe('edges', () => {
  const line = (x: number, y: number) => unlit(segment([4 - x, 8 - y, 0], [4 + x, 8 + y, 0]))
  const size = { mode: 'edges', columns: 8, rows: 4 } as const

  test.for([
    [0, 900, '||||'],
    [900, 0, '--------'],
    [400, 800, '////'],
    [400, -800, '\\\\\\\\'],
  ] as const)('draws a line toward %i, %i as %s', ([x, y, expected]) =>
    expect(inked(rowsOf([line(x, y)], size))).toBe(expected),
  )

  test('outlines a face, and leaves it empty', () => {
    // Its sides run down the middles of columns 1 and 6, and along the feet of rows 0 and 2.
    const rows = rowsOf([unlit(rectangle(40, 32))], size)
    expect(rows.map((row) => row.slice(2, 6))).toEqual(['____', '    ', '____', '    '])
    expect(rows[1]).toBe(' |    | ')
  })

  test('draws a crease between faces of one colour, but not a diagonal', () => {
    const corner = unlit(box({ size: 400 }), {}, { rotation: [0, Math.PI / 4, 0], position: [4, 0, 0] })
    expect(rowsOf([corner], size)).toEqual(Array(4).fill('    |   '))
  })

  test('leaves no row of a sphere open', () => {
    const rows = rowsOf([unlit(sphere({ radius: 150, segments: [64, 32] }))], { mode: 'edges' }).slice(3, 21)
    for (const row of rows) expect(row).toMatch(/^ +\S+ +\S+ +$/)
  })
})

test('blocks tells the halves of a cell apart', () => {
  const frame = new Frame().update(flatScene(unlit(rectangle(99, 32))), { width: 8, height: 48 })
  expect(new Typesetter().configure({ mode: 'blocks', color: true }).set(frame, 1, 3).toString()).toBe('▄\n█\n▀')
})

test('braille numbers its dots as Unicode does, and pads with U+2800', () => {
  const dot = (x: number, y: number) => unlit(rectangle(3, 3), {}, { position: [x * 4 - 6, 6 - y * 4, 0] })
  const cells = [0, 1].flatMap((x) =>
    [0, 1, 2, 3].map((y) => rowsOf([dot(x, y)], { mode: 'braille', columns: 2, rows: 1 })[0]),
  )
  expect(cells).toEqual([...'⠁⠂⠄⡀⠈⠐⠠⢀'].map((pattern) => `${pattern}\u2800`))
})

describe.for(MODES)('%s', (mode) => {
  const size = { mode, columns: 10, rows: 3 }

  test('never loses a hairline or a speck, wherever it falls', () => {
    for (let i = 0; i < 150; i++) {
      const [x, y] = [((i * 7.31) % 50) - 25, ((i * 3.77) % 30) - 15]
      const length = i % 3 === 0 ? 0.5 : i % 14
      const look = { color: 'black', strokeWidth: 0.1, pointSize: 0.1 }
      const hair = segment([x, y, 0], [x + length * Math.cos(i), y + length * Math.sin(i) * 0.6, 0])
      for (const geometry of [hair, { vertices: [x, y, 0] }])
        expect(inked(rowsOf([unlit(geometry, look)], { ...size, charset: ' #' })), `case ${i}`).not.toBe('')
    }
  })

  test("uses a material's glyph, and a shader's", () => {
    expect(rowsOf([unlit(rectangle(99, 99), { glyph: '♥' })], size)[1]).toBe('♥'.repeat(10))
    const material = new ShaderMaterial({
      fragment: (point) => void (point.glyph = '01234567\x1b9'[Math.floor(point.x / 8)]),
    })
    expect(rowsOf([new MeshNode({ geometry: rectangle(99, 99), material })], size)[1]).toBe('01234567\ufffd9')
  })

  const label = (...lines: string[]) => unlit(rectangle(10, 10), { picture: textPicture(lines) })
  const plain = (rows: string[]) => rows.map((row) => row.replaceAll('\u2800', ' '))

  test('writes a label at its centre, with wide, joined and control characters', () => {
    expect(plain(rowsOf([label('<b>&', '日本', 'e\u0301\x1b\u202e\t')], size))).toEqual([
      '   <b>&   ',
      '   日本   ',
      '   e\u0301\ufffd\ufffd    ',
    ])
  })

  test.each(['abc', 'abcde'])('keeps all of %s over a wide charset', (word) => {
    const wall = unlit(rectangle(999, 999), {}, { position: [0, 0, -5] })
    expect(plain(rowsOf([wall, label(word)], { ...size, charset: '日本' }))[1]).toContain(word)
  })

  test("starts a left-aligned label at its mesh's left side", () => {
    const aligned = unlit(rectangle(64, 10), { picture: textPicture(['a', 'bcd', 'ef'], 'left') })
    expect(plain(rowsOf([aligned], size)).map((row) => row.trimEnd())).toEqual([' a', ' bcd', ' ef'])
  })

  test('hides a label behind what is in front, or in a higher layer, only', () => {
    const cover = (z: number, layer = 0) => unlit(rectangle(40, 99), { glyph: '#' }, { position: [20, 0, z], layer })
    const middle = (node: SceneNode) => rowsOf([node, label('abcd')], size)[1].slice(3, 7)
    expect([cover(5), cover(-5), cover(-5, 1)].map(middle)).toEqual(['ab##', 'abcd', 'ab##'])
  })
})

test.for([
  { mode: 'dots' },
  { charset: '' },
  { charset: 'a\n' },
  { columns: 1e9 },
  { rows: 0 },
  { fontSize: NaN },
  { color: 'red' },
])('refuses %o', (options) => expect(() => rowsOf([], options as TextOptions)).toThrow(`${Object.keys(options)[0]}={`))

test.for(MODES)('%s leaves a view of no size blank', (mode) => {
  const nodes = [wall(1), unlit(segment([0, 0, 0], [9, 9, 0]))]
  expect(rowsOf(nodes, { mode, columns: 2, rows: 1, width: 0, height: 0 })).toEqual([
    mode === 'braille' ? '\u2800\u2800' : '  ',
  ])
})
