import { useFrame, type MeshNode } from 'lambent'
import { mount } from 'lambent/testing'
import { useRef, useState } from 'react'
import { expect, test, vi } from 'vitest'

function Gem() {
  const ref = useRef<MeshNode>(null)
  const [color, setColor] = useState('#123456')
  useFrame((_, delta) => (ref.current!.rotation[2] += delta))
  const material = <material color={color} shading="unlit" />
  return (
    <mesh
      ref={ref}
      name="gem"
      position={[100, 0, 0]}
      geometry={<box />}
      material={material}
      cursor="grab"
      onClick={() => setColor('#abcdef')}
    />
  )
}

test('advance steps the clock in frames', () => {
  const frame = vi.fn()
  const Counter = () => (useFrame(frame), (<Gem />))
  const scene = mount(<Counter />)
  scene.advance(2, { fps: 30 })
  expect([frame.mock.calls.length, scene.state.time]).toEqual([1 + 60, 2])
  expect(scene.find('gem').rotation[2]).toBeCloseTo(2, 9)
})

test('a click is picked from the picture, and its update is committed', () => {
  const onPointerMissed = vi.fn()
  const scene = mount(<Gem />, { onPointerMissed })
  scene.click([320, 240])
  expect([onPointerMissed.mock.calls.length, scene.cursor]).toEqual([1, ''])
  expect(scene.toSVG()).toContain('#123456')
  scene.click('gem')
  expect([onPointerMissed.mock.calls.length, scene.cursor]).toEqual([1, 'grab'])
  expect(scene.toSVG()).toContain('#abcdef')
})

test('find says which names there are', () => {
  expect(() => mount(<Gem />).find('jem')).toThrow('no node is named "jem". The names in the scene are ["gem"].')
})

test('an export at another size is the same picture, scaled to cover', () => {
  const scene = mount(<Gem />, { width: 400, height: 200 })
  expect(scene.toSVG({ width: 800 })).toContain('width="800" height="400" viewBox="0 0 400 200"')
  expect(scene.toSVG({ width: 600, height: 600 })).toContain('width="600" height="600" viewBox="0 0 200 200"')
  const lines = scene.toText({ columns: 30, rows: 20 }).split('\n')
  expect([lines.length, lines[0].length]).toEqual([20, 30])
  expect(() => scene.toSVG({ width: 0 })).toThrow('width={0}')
})
