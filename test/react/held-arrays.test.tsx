import { mount } from 'lambent/testing'
import { expect, test } from 'vitest'

test('a list that the app writes to and then copies is seen to change', () => {
  const position = [0, 0, 0]
  const color = [1, 0, 0]
  const app = (position, color) => <mesh name="a" position={position} material={<material color={color} />} />
  const scene = mount(app(position, color))
  position[0] += 50
  color[2] = 1
  scene.update(app([...position], [...color]))
  expect([scene.find('a').position, scene.find('a').material!.color]).toEqual([
    [50, 0, 0],
    [1, 0, 1],
  ])
})

test('so are points that are pushed, a point that is moved, and a typed array', () => {
  const points = [[0, 0, 0]]
  const app = (vertices) => <mesh name="a" geometry={<geometry vertices={vertices} />} />
  const scene = mount(app(points))
  const positions = () => [...scene.find('a').geometry.positions]
  points.push([1, 2, 3])
  scene.update(app([...points]))
  expect(positions()).toEqual([0, 0, 0, 1, 2, 3])
  points[1][0] = 9
  scene.update(app([...points]))
  expect(positions()).toEqual([0, 0, 0, 9, 2, 3])
  const typed = new Float32Array([4, 5, 6])
  scene.update(app(typed))
  typed[0] = 7
  scene.update(app(typed.slice()))
  expect(positions()).toEqual([7, 5, 6])
})

test('so is a plain object', () => {
  const uniforms = { glow: 1 }
  const app = (uniforms) => <mesh name="a" material={<shader uniforms={uniforms} />} />
  const scene = mount(app(uniforms))
  uniforms.glow = 2
  scene.update(app({ ...uniforms }))
  expect(scene.find('a').material).toMatchObject({ uniforms: { glow: 2 } })
})

test('an equal copy still leaves a plain write alone', () => {
  const app = () => <group name="a" position={[1, 0, 0]} />
  const scene = mount(app())
  scene.find('a').position[0] = 5
  scene.update(app())
  expect(scene.find('a').position).toEqual([5, 0, 0])
})
