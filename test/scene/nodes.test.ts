import { box, GroupNode, LightNode, Material, MeshNode, Scene } from 'lambent/core'
import { expect, test } from 'vitest'

const near = (values) => values.map((value) => expect.closeTo(value, 5))
const QUARTER = Math.PI / 2

test('a world position follows scale, then rotation, then position, through parents', () => {
  const child = new GroupNode({ position: [10, 0, 0] })
  const parent = new GroupNode({ position: [0, 0, 5], rotation: [0, 0, QUARTER], scale: 2 }).add(child)
  expect(child.worldPosition).toEqual(near([0, 20, 5]))
  parent.rotation[2] += QUARTER
  expect(child.worldPosition).toEqual(near([-20, 0, 5]))
  expect(child.worldToLocal([-20, 0, 7])).toEqual(near([0, 0, 1]))
  new GroupNode({ position: [1, 1, 1] }).add(child)
  expect(child.worldPosition).toEqual(near([11, 1, 1]))
  expect(parent.children).toEqual([])
})

test('a matrix is recomputed only after a change', () => {
  const child = new GroupNode()
  const parent = new GroupNode().add(child)
  const versionNow = () => (child.worldMatrix, child.matrixVersion)
  const first = versionNow()
  expect(versionNow()).toBe(first)
  parent.position[0] = 1
  expect(versionNow()).toBe(first + 1)
})

test.each([
  // Rx·Rz takes x to y and then y to z; Rz·Rx leaves x, and then takes it to y.
  ['XYZ', [0, 0, 1]],
  ['ZYX', [0, 1, 0]],
])('rotation order %s', (rotationOrder, expected) => {
  const node = new GroupNode({ rotation: [QUARTER, 0, QUARTER], rotationOrder })
  expect(node.localToWorld([1, 0, 0])).toEqual(near(expected))
})

test('a quaternion applies on top of the rotation, at any length', () => {
  const node = new GroupNode({ rotation: [0, 0, QUARTER], quaternion: [3, 0, 0, 3] })
  expect(node.localToWorld([1, 0, 0])).toEqual(near([0, 0, 1]))
})

test.each([[[3, 4, 0]], [[0, 5, 0]], [[0, -5, 0]], [[0, 0, -5]]])(
  'lookAt turns +z to %j inside a turned parent',
  (target) => {
    const node = new GroupNode()
    new GroupNode({ rotation: [0.3, 1, 0.2] }).add(node)
    expect(node.lookAt(target).localToWorld([0, 0, 5])).toEqual(near(target))
  },
)

test('world bounds are those of the visible vertices', () => {
  const turned = new MeshNode({ geometry: box({ size: 2 }), rotation: [0, 0, Math.PI / 4], position: [10, 0, 0] })
  const { min, max } = new Scene().add(turned, new MeshNode({ geometry: box(), visible: false })).worldBounds
  expect(min).toEqual(near([10 - Math.SQRT2, -Math.SQRT2, -1]))
  expect(max).toEqual(near([10 + Math.SQRT2, Math.SQRT2, 1]))
})

test('a node copies the arrays that it is given, and undefined restores a default', () => {
  const position = [1, 2, 3]
  const node = new GroupNode({ position })
  node.position[0] = 9
  expect(position).toEqual([1, 2, 3])
  node.set({ position: undefined }).position[1] = 7
  expect(node.set({ position: undefined }).position).toEqual([0, 0, 0])
})

test('equal materials share a surface until one is written to', () => {
  const [a, b] = [new Material({ color: 'red' }), new Material({ color: 'red' })]
  expect(a.surface()).toBe(b.surface())
  a.opacity = 0.25
  expect([a.surface().opacity, b.surface().opacity]).toEqual([0.25, 1])
})

test.each([
  [
    () => new MeshNode({ position: [0, NaN, 0] }),
    '<mesh> cannot take position={[0, NaN, 0]}. Use three finite numbers',
  ],
  [() => new LightNode({ diffuse: 'tomatoe' }), '<light> cannot take diffuse={"tomatoe"}. Use a CSS colour'],
  [() => new Material({ color: [255, 0, 0] }), '<material> cannot take color={[255, 0, 0]}'],
  [() => (new Material().shading = 'gouraud'), 'shading={"gouraud"}. Use one of "lambert", "phong"'],
  [() => new MeshNode({ geometry: new Material() }), '<mesh> cannot take geometry={a Material}'],
  [
    () => Object.assign(new GroupNode(), { rotation: [0, 0, NaN] }).worldMatrix,
    '<group> cannot take rotation={[0, 0, NaN]}',
  ],
])('a mistake is named: %#', (act, message) => expect(act).toThrow(message))

test('a refused value leaves the old one, and a node cannot go inside itself', () => {
  const inner = new GroupNode({ position: [1, 2, 3] })
  const outer = new GroupNode().add(inner)
  expect(() => inner.set({ position: [1] })).toThrow()
  expect(() => inner.add(outer)).toThrow('inside itself')
  expect([inner.position, inner.parent]).toEqual([[1, 2, 3], outer])
})
