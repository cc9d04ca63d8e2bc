import { vec3 } from 'gl-matrix'
import { box, Geometry, GEOMETRY_LIMIT } from 'lambent/core'
import { expect, test } from 'vitest'
import { cornerNormalsOf, faceFramesOf } from '../../src/geometry/normals.ts'
import { edgesOf } from '../../src/geometry/topology.ts'

/** Each triangle's area vector. */
function areas({ positions, triangles }) {
  const at = (i) => positions.subarray(triangles[i] * 3, triangles[i] * 3 + 3)
  return Array.from({ length: triangles.length / 3 }, (_, t) => {
    const [u, v] = [1, 2].map((k) => vec3.sub([], at(t * 3 + k), at(t * 3)))
    return vec3.scale([], vec3.cross([], u, v), 0.5)
  })
}

// prettier-ignore
const L_SHAPE = [[2, 0], [2, 1], [1, 1], [1, 2], [0, 2], [0, 0]]

test.each(
  [0, 1, 2].flatMap((axis) => [
    [axis, 1],
    [axis, -1],
  ]),
)('a concave face keeps its area and winding (axis %i, %i)', (axis, sign) => {
  const vertices = L_SHAPE.map(([u, v]) => [0, 1, 2].map((k) => [0, u, v * sign][(k - axis + 3) % 3]))
  const geometry = new Geometry({ vertices, faces: [[0, 1, 2, 3, 4, 5]] })
  const parts = areas(geometry).map((area) => area[axis] * sign)
  expect(Math.min(...parts)).toBeGreaterThanOrEqual(0)
  expect(parts.reduce((a, b) => a + b)).toBeCloseTo(3)
  expect(edgesOf(geometry.buffers.topology).vertices).toHaveLength(12)
  // Three unit squares, with centres at (0.5, 0.5), (1.5, 0.5) and (0.5, 1.5).
  expect(faceFramesOf(geometry.buffers)[3 + ((axis + 1) % 3)]).toBeCloseTo(2.5 / 3)
})

test.each([0, 1, 2, 3])('a dart is cut through its reflex corner, starting from corner %i', (start) => {
  const vertices = [0, 0, 0, 4, 0, 0, 1, 1, 0, 0, 4, 0]
  const geometry = new Geometry({ vertices, faces: [[0, 1, 2, 3].map((corner) => (corner + start) % 4)] })
  expect(areas(geometry).map((area) => area[2])).toEqual([2, 2])
  expect(edgesOf(geometry.buffers.topology).vertices).toHaveLength(8)
})

test.each([0, 1, 2, 3])('a bow-tie keeps all four of its sides, starting from corner %i', (start) => {
  const vertices = [0, 0, 0, 4, 0, 0, 1, 2, 0, 3, 2, 0]
  const { triangles } = new Geometry({ vertices, faces: [[0, 1, 2, 3].map((corner) => (corner + start) % 4)] })
  const sides = Array.from(triangles, (from, i) => `${from}${triangles[i % 3 === 2 ? i - 2 : i + 1]}`)
  expect(sides).toHaveLength(6)
  expect(sides).toEqual(expect.arrayContaining(['01', '12', '23', '30']))
})

test('a face can have holes', () => {
  const square = (r) => [-r, -r, 0, r, -r, 0, r, r, 0, -r, r, 0]
  const geometry = new Geometry({
    vertices: [...square(2), ...square(1)],
    faces: [{ outline: [0, 1, 2, 3], holes: [[4, 5, 6, 7]] }],
  })
  expect(areas(geometry).reduce((sum, area) => sum + area[2], 0)).toBe(12)
  expect(edgesOf(geometry.buffers.topology).vertices).toHaveLength(16)
})

test('a box has twelve edges, and stays sharp under smooth shading', () => {
  const { buffers } = box()
  expect(edgesOf(buffers.topology).vertices).toHaveLength(24)
  expect([...cornerNormalsOf(buffers).subarray(0, 9)].map((n) => n + 0)).toEqual([0, 0, 1, 0, 0, 1, 0, 0, 1])
})

test('equal shapes share their buffers until one is edited', () => {
  const [a, b] = [box({ size: 2 }), box({ size: 2 })]
  expect(a.positions).toBe(b.positions)
  for (let i = 0; i < 2; i++) a.update((positions, rest) => (positions[0] += rest[0]))
  expect([a.positions[0], b.positions[0], box({ size: 2 }).positions[0]]).toEqual([-3, -1, -1])
  expect(a.bounds.min).toEqual([-3, -1, -1])
  expect(a.triangles).toBe(b.triangles)
})

test('normals follow an edit', () => {
  const geometry = new Geometry({ vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0], faces: [0, 1, 2] })
  expect(geometry.normals[2]).toBe(1)
  geometry.update((positions) => positions.set([0, 0, -1], 6))
  expect(geometry.normals[1]).toBe(1)
})

test('editing colours leaves an equal geometry alone', () => {
  const a = new Geometry({ vertices: [0, 0, 0], vertexColors: ['red'] })
  const b = new Geometry().copy(a)
  b.updateColors(({ vertexColors }) => vertexColors.fill(1))
  expect([...a.buffers.vertexColors, ...b.buffers.vertexColors]).toEqual([1, 0, 0, 1, 1, 1, 1, 1])
})

test('a polyline gives its colour to each of its segments', () => {
  const { lines, buffers } = new Geometry({
    vertices: new Float32Array(9),
    lines: [
      [0, 1, 2],
      [2, 0],
    ],
    lineColors: ['red', 'blue'],
  })
  expect([...lines]).toEqual([0, 1, 1, 2, 2, 0])
  expect([...buffers.lineColors]).toEqual([1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 1, 1])
})

const vertices = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
]
test.each([
  [{ vertices, faces: [[0, 1, 3]] }, 'faces[0]={[0, 1, 3]}. Use whole indices from 0 to 2, not 3'],
  [{ vertices, faces: [0, 1, -1] }, 'faces[2]={-1}'],
  [{ vertices, faces: [[0, 1]] }, 'a list of 3 or more'],
  [{ vertices, faces: [null] }, 'faces[0]={null}'],
  [{ vertices, lines: [[0, 1.5]] }, 'lines[0]={[0, 1.5]}'],
  [
    {
      vertices: [
        [0, 0, 0],
        [1, NaN, 0],
      ],
    },
    'vertices[1]={[1, NaN, 0]}',
  ],
  [{ vertices: [[0, 0]] }, 'vertices[0]={[0, 0]}'],
  [{ vertices: [0, 0, 0, 1] }, 'three numbers a vertex'],
  [{ vertices, vertexColors: ['red'] }, 'one colour for each vertex: there are 3'],
  [{ vertices, faces: [0, 1, 2], faceColors: ['reed'] }, 'faceColors[0]={"reed"}'],
  [{ vertices, faces: new Array(GEOMETRY_LIMIT + 1) }, 'the limit is 10,000,000'],
])('bad data is named: %#', (data, message) => expect(() => new Geometry(data)).toThrow(message))
