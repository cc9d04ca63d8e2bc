import { box, Material, MeshNode, plane, sphere, toText, type SceneNode, type TextOptions } from 'lambent/core'
import { formatHex, hsv, interpolate, wcagContrast } from 'culori'
import { expect, test } from 'vitest'
import { Typesetter } from '../../src/backends/ascii/typesetter.ts'
import { Frame } from '../../src/pipeline/frame.ts'
import { flatScene, segment, unlit } from '../support/flat-scenes.ts'

// A cell is 8 × 16 pixels.
const rowsOf = (nodes: SceneNode[], options: TextOptions = {}) =>
  toText(flatScene(...nodes), { mode: 'fine', ...options }).split('\n')
const inked = (rows: string[]) => rows.join('').replaceAll(' ', '')
const DIGITS = '123456789'

/** A wall that runs from one grey on the left to another on the right. */
function ramp(from: number, to: number) {
  const vertices = [-320, -999, 0, 320, -999, 0, 320, 999, 0, -320, 999, 0]
  const vertexColors = [from, to, to, from].map((grey): [number, number, number] => [grey, grey, grey])
  return unlit({ vertices, faces: [[0, 1, 2, 3]], vertexColors }, { color: 'white' })
}

test.for([
  [0, 900, '||||'],
  [900, 0, '--------'],
  [400, 800, '////'],
  [400, -800, '\\\\\\\\'],
] as const)('draws a line toward %i, %i as %s', ([x, y, expected]) => {
  const line = unlit(segment([4 - x, 8 - y, 0], [4 + x, 8 + y, 0]))
  expect(inked(rowsOf([line], { columns: 8, rows: 4 }))).toBe(expected)
})

test('draws a line at any angle unbroken and thin', () => {
  for (let angle = 0.01; angle < Math.PI; angle += 0.1) {
    const [x, y] = [Math.cos(angle) * 999, Math.sin(angle) * 999]
    const isSteep = Math.abs(y / 16) > 0.7 * Math.abs(x / 8)
    const rows = rowsOf([unlit(segment([1 - x, 3 - y, 0], [1 + x, 3 + y, 0]))], {
      columns: isSteep ? 24 : 12,
      rows: 12,
    })
    const columns = Array.from(rows[0], (_, column) => rows.map((row) => row[column]).join(''))
    const counts = (isSteep ? rows : columns).slice(1, -1).map((line) => inked([line]).length)
    expect(Math.min(...counts), `at ${angle}`).toBe(1)
    expect(Math.max(...counts), `at ${angle}`).toBeLessThanOrEqual(2)
  }
})

test('draws a wireframe with line characters alone', () => {
  const cage = unlit(box({ size: 200 }), { wireframe: true }, { rotation: [0.5, 0.6, 0] })
  expect(inked(rowsOf([cage]))).toMatch(/^[/\\|_\-.'`]{100,}$/)
})

test('gives the four sides of a diamond characters that lean their way', () => {
  const vertices = [0, -160, 0, 80, 0, 0, 0, 160, 0, -80, 0, 0]
  const rows = rowsOf([unlit({ vertices, faces: [[0, 1, 2, 3]] }, { color: 'white' })])
  for (const row of rows.slice(4, 11)) expect(row.trim()).toMatch(/^[/d].*[\\b]$/)
  for (const row of rows.slice(13, 20)) expect(row.trim()).toMatch(/^[\\Y].*[/P]$/)
})

test('draws a crease between faces of one colour, but not a diagonal', () => {
  const corner = unlit(box({ size: 400 }), {}, { rotation: [0, Math.PI / 4, 0], position: [4, 0, 0] })
  expect(rowsOf([corner], { columns: 8, rows: 4, charset: '#' })).toEqual(Array(4).fill('####|###'))
})

test.for([
  ['a pale scene on light paper', 0.92, 0.72, 'light'],
  ['a dim scene on dark paper', 0.08, 0.28, 'dark'],
] as const)('spreads %s over most of the charset', ([, from, to, paper]) => {
  const steps = Array.from(rowsOf([ramp(from, to)], { paper, charset: DIGITS })[12], Number)
  expect(steps).toEqual([...steps].sort())
  expect(new Set(steps).size).toBeGreaterThanOrEqual(6)
})

test('does not jump in tone when something bright comes into view', () => {
  const rowAt = (x: number) => {
    const lamp = unlit(sphere({ radius: 20 }), { color: 'white' }, { position: [x, 150, 50] })
    return rowsOf([ramp(0.1, 0.4), lamp], { charset: DIGITS })[20]
  }
  let before = rowAt(344)
  for (let x = 342; x > 290; x -= 2) {
    const row = rowAt(x)
    const changes = Array.from(row, (step, i) => Math.abs(Number(step) - Number(before[i])))
    expect(changes.reduce((sum, change) => sum + change)).toBeLessThanOrEqual(8)
    before = row
  }
})

test.for(['#0b0d14', '#faf6ee'])('keeps every hue, and makes it legible, on %s', (background) => {
  for (const color of ['#300', 'navy', '#635bff', 'yellow', 'lime', '#ffe0e6', '#d0f0ff', 'teal']) {
    const wall = new MeshNode({
      geometry: plane({ width: 99, height: 99 }),
      material: new Material({ color, shading: 'unlit' }),
    })
    const frame = new Frame().update(flatScene(wall), { width: 8, height: 16, background })
    const [ink] = new Typesetter().configure({ mode: 'fine', color: true }).set(frame, 1, 1).ink
    const [r, g, b] = [0, 8, 16].map((shift) => ((ink >> shift) & 255) / 255)
    // WCAG's least contrast for bold text and graphics.
    expect(wcagContrast({ mode: 'rgb', r, g, b }, background), color).toBeGreaterThan(3)
    expect(Math.abs(hsv({ mode: 'rgb', r, g, b }).h! - hsv(color)!.h!), color).toBeLessThan(3)
  }
})

/** The cell in the middle of each of some upright stripes. */
function stripes(colors: string[], background: string) {
  const walls = colors.map((color, i) =>
    unlit(plane({ width: 40, height: 99 }), { color }, { position: [(i - (colors.length - 1) / 2) * 40, 0, 0] }),
  )
  const frame = new Frame().update(flatScene(...walls), { width: colors.length * 40, height: 16, background })
  const { text, ink } = new Typesetter().configure({ mode: 'fine', color: true }).set(frame, colors.length * 5, 1)
  return colors.map((_, i) => {
    const [r, g, b] = [0, 8, 16].map((shift) => ((ink[i * 5 + 2] >> shift) & 255) / 255)
    return { text: text[i * 5 + 2], ...hsv({ mode: 'rgb', r, g, b }) }
  })
}

test('gives a full colour as much ink as white on dark paper, and its shaded side less', () => {
  const [white, violet, red, shaded] = stripes(['white', '#635bff', 'red', '#322e80'], '#0b0d14')
  expect([violet.text, red.text]).toEqual([white.text, white.text])
  expect(shaded.text).not.toBe(white.text)
})

test('keeps the tints of a colour in that colour on light paper, and greys grey', () => {
  const tints = [0.15, 0.3, 0.6, 1].map((share) => formatHex(interpolate(['white', '#635bff'])(share)))
  for (const { s } of stripes(tints, 'white')) expect(Math.abs(s - hsv('#635bff')!.s)).toBeLessThan(0.1)
  for (const { s } of stripes(['#eee', '#e1e2e6', '#888'], 'white')) expect(s).toBeLessThan(0.1)
})
