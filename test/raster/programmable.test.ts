import { createRenderBuffer, drawArrays, drawElements, type DrawCall } from 'lambent/core'
import { expect, test } from 'vitest'

/** Vertices are x, y, z, w and one varying. */
const call = (vertices: number[], fragment: DrawCall['fragment'], rest: Partial<DrawCall> = {}) => ({
  vertices,
  stride: 5,
  indices: [0, 1, 2, 0, 2, 3],
  vertex: ({ attributes, position, varying }: Parameters<DrawCall['vertex']>[0]) => {
    Object.assign(position, attributes.slice(0, 4))
    varying[0] = attributes[4]
  },
  fragment,
  ...rest,
})
const quad = (half: number, z = 0, value = 0) =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].flatMap(([x, y]) => [x * half, y * half, z, 1, value])
const write =
  (glyph: string): DrawCall['fragment'] =>
  (cell) =>
    void (cell.glyph = glyph)

test('a triangle covers the cells whose centres it holds, with y up', () => {
  const buffer = createRenderBuffer(4, 2)
  drawArrays(buffer, call([-1, -1, 0, 1, 0, 1, -1, 0, 1, 0, -1, 1, 0, 1, 0], write('𝕏')))
  expect(String(buffer)).toBe('𝕏   \n𝕏𝕏𝕏 ')
})

test('two triangles share out their diagonal, and a shared value comes through exactly', () => {
  const values: number[] = []
  drawElements(
    createRenderBuffer(9, 9),
    call(quad(3, 0, 35), ({ varying }) => void values.push(varying[0])),
  )
  expect(values).toEqual(Array(81).fill(35))
})

test('varyings are perspective-correct', () => {
  const buffer = createRenderBuffer(10, 1)
  const vertices = [-1, -1, 0, 1, 0, 4, -4, 0, 4, 1, 4, 4, 0, 4, 1, -1, 1, 0, 1, 0]
  drawElements(
    buffer,
    call(vertices, ({ color, varying }) => void (color[0] = varying[0])),
  )
  for (let s = 0.05; s < 1; s += 0.1) expect(buffer.sample(s, 0.5).color[0]).toBeCloseTo(s / 4 / (1 - s + s / 4), 5)
})

test('a floor that passes behind the eye is clipped, and keeps its varyings', () => {
  // One unit below the eye, with the near plane at distance 1.5 and no far plane. The varying is the distance.
  const corner = (x: number, distance: number) => [x, -1, distance - 3, distance, distance]
  const vertices = [corner(-50, -9), corner(50, -9), corner(50, 20), corner(-50, 20)].flat()
  const distances: number[] = []
  drawElements(
    createRenderBuffer(1, 8),
    call(vertices, ({ y, varying }) => void (distances[y - 0.5] = varying[0])),
  )
  expect(Object.keys(distances)).toEqual(['4', '5', '6'])
  for (const row of [4, 5, 6]) expect(distances[row]).toBeCloseTo(1 / ((row + 0.5) / 4 - 1))
})

test.for([
  [true, 'a'],
  [false, 'b'],
] as const)('with depthTest %s, %s shows', ([depthTest, glyph]) => {
  const buffer = createRenderBuffer(1, 1)
  drawElements(buffer, call(quad(1, -0.5), write('a')))
  drawElements(buffer, call(quad(1, 0.5), write('b'), { depthTest }))
  expect(buffer.sample(0, 0)).toMatchObject({ glyph, depth: 0.25 })
})

test('side culls, discard leaves a cell, and clear empties it', () => {
  const buffer = createRenderBuffer(2, 1)
  drawElements(
    buffer,
    call(quad(1), (cell) => void (cell.discard = cell.x > 1), { side: 'front' }),
  )
  drawElements(buffer, call(quad(1), write('b'), { side: 'back' }))
  expect(String(buffer)).toBe('# ')
  buffer.clear('red')
  expect(buffer.sample(0, 0)).toEqual({ glyph: ' ', color: [1, 0, 0, 1], depth: 1 })
})

test('a draw samples another buffer', () => {
  const texture = createRenderBuffer(2, 1)
  texture.glyphs.set([0x61, 0x1b])
  const buffer = createRenderBuffer(4, 1)
  drawElements(
    buffer,
    call(quad(1), (cell) => void (cell.glyph = texture.sample(cell.x / 4, 0).glyph)),
  )
  expect(String(buffer)).toBe('aa\ufffd\ufffd')
})

test('a vertex that is not a number draws nothing', () => {
  const buffer = createRenderBuffer(2, 1)
  for (const vertices of [quad(NaN), quad(Infinity), quad(1, NaN)]) drawElements(buffer, call(vertices, write('x')))
  expect(String(buffer)).toBe('  ')
})

test('mistakes are named', () => {
  const buffer = createRenderBuffer(1, 1)
  expect(() => createRenderBuffer(1e6, 1)).toThrow('width={1000000}')
  expect(() => drawElements(buffer, { ...call(quad(1), write('a')), indices: [0, 1, 4] })).toThrow('indices[2]={4}')
  expect(() => drawArrays(buffer, call(quad(1), write('a')))).toThrow('not 4 vertices')
  expect(() => drawArrays(buffer, call([1, 2], write('a')))).toThrow('5 numbers for each vertex')
})
