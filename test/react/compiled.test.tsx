// This file goes through React Compiler.
import { useScene, type FrameState } from 'lambent'
import { mount } from 'lambent/testing'
import { expect, test } from 'vitest'

const leftEdge = ({ view }: FrameState) => view.screenToWorld(0, 0)[0]

function FromView() {
  const { view } = useScene()
  return <group name="edge" position={[view.screenToWorld(0, 0)[0], 0, 0]} />
}

function FromSelector() {
  const view = useScene((state) => state.view)
  return <group name="edge" position={[view.screenToWorld(0, 0)[0], 0, 0]} />
}

function FromState() {
  return <group name="edge" position={[leftEdge(useScene()), 0, 0]} />
}

function FromWholeState() {
  const state = useScene()
  return <group name="edge" position={[leftEdge(state), 0, 0]} />
}

test('the components here are memoised by the compiler', () => expect(String(FromView)).toContain('$[0]'))

test.each([FromView, FromSelector, FromState, FromWholeState])('$name follows a resize', (Edge) => {
  const scene = mount(<Edge />, { width: 400, height: 300 })
  expect(scene.find('edge').position[0]).toBeCloseTo(-200)
  scene.resize(300, 300)
  expect(scene.find('edge').position[0]).toBeCloseTo(-150)
})
