import { useFrame, usePointer, useScene } from 'lambent'
import { mount } from 'lambent/testing'
import { useLayoutEffect } from 'react'
import { expect, test, vi } from 'vitest'

test('useFrame calls the latest callback, in order, with no re-render', () => {
  const log: string[] = []
  const rendered = vi.fn()
  function Step({ label, order }: { label: string | null; order?: number }) {
    rendered()
    useFrame(label !== null && (() => log.push(label)), { order })
    return null
  }
  const steps = (label) => [
    <Step key={1} label="last" order={1} />,
    <Step key={2} label={label} />,
    <Step key={3} label="b" />,
  ]
  const scene = mount(steps('a'))
  scene.advance(1 / 60)
  expect([log.splice(0).join(), rendered.mock.calls.length]).toEqual(['a,b,last,a,b,last', 3])
  scene.update(steps('A'))
  scene.advance(0)
  scene.update(steps(null))
  scene.advance(0)
  expect(log.join()).toBe('A,b,last,b,last')
})

test('useScene re-renders for the size and the camera, and a selector only for its own part', () => {
  const [all, widths] = [vi.fn(), vi.fn()]
  const All = () => (all(useScene().size.height), null)
  const Width = () => (widths(useScene(({ size }) => size.width)), null)
  const Fresh = () => <group name={useScene(({ camera }) => [camera.name || 'default'])[0]} />
  const readers = [<All key={1} />, <Width key={2} />, <Fresh key={3} />]
  const scene = mount([readers], { width: 100, height: 50 })
  scene.advance(1)
  scene.resize(100, 70)
  scene.resize(200, 70)
  expect([all.mock.calls.flat(), widths.mock.calls.flat()]).toEqual([
    [50, 70, 70],
    [100, 200],
  ])
  scene.update([readers, <camera key="eye" name="eye" />])
  expect(scene.scene.children.map(({ name }) => name)).toEqual(['eye', 'eye'])
})

test("the scene's own camera is in the state before the first effect", () => {
  let seen
  function Reader() {
    const state = useScene()
    useLayoutEffect(() => void (seen ??= state.view.worldToScreen([10, 0, 0])[0]))
    return <camera projection="orthographic" zoom={3} />
  }
  mount(<Reader />, { width: 100, height: 100 })
  expect(seen).toBe(50 + 10 * 3)
})

test('usePointer measures from the centre, with y up', () => {
  let pointer
  const Reader = () => ((pointer = usePointer()), null)
  const scene = mount(<Reader />, { width: 200, height: 100 })
  scene.fire('pointerdown', [150, 10])
  expect(pointer).toEqual({ x: 50, y: 40, inside: true, pressed: true })
  scene.fire('pointerup', [250, 50])
  expect(pointer).toEqual({ x: 150, y: 0, inside: false, pressed: false })
})
