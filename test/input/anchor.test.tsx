import { expect, test } from 'vitest'
import { Anchor, useFrame, type CameraProps, type GroupProps } from 'lambent'
import { expectClose } from '../support/expect-close.ts'
import { mounted } from './support.ts'

const pinned = (
  <Anchor x="right" y="top" inset={10}>
    <mesh name="badge" position={[-20, -30, 0]} geometry={<plane width={20} height={20} />} />
  </Anchor>
)

function expectPinned(scene: ReturnType<typeof mounted>) {
  const { view, size } = scene.state
  const [x, y, distance] = view.worldToScreen(scene.find('badge').localToWorld([10, 5, 0]))
  expectClose([x, y], [size.width - 10 - 20 + 10, 10 + 30 - 5], 2)
  expect(distance).toBeGreaterThan(view.near)
  expect(distance).toBeLessThan(view.fogEnd)
}

test.each<[CameraProps, GroupProps]>([
  [{ active: false }, {}],
  [{ position: [3, 4, 5], target: [1, 0, 0], fov: 30, zoom: 2, roll: 1, far: 20 }, {}],
  [{ position: [9, 9, 2], up: [0, 0, 1], yaw: 2, horizontalFov: 100, horizon: 50, fog: true }, {}],
  [{ projection: 'orthographic', position: [50, 50, 50], target: [0, 0, 0], zoom: 40, scale: 3 }, {}],
  [{}, { position: [5, 6, 7], rotation: [1, 2, 3], scale: 4 }],
  [{}, { rotation: [1, 2, 3], scale: [2, -2, 2] }],
])('children keep their pixels under camera %j in group %j, and through a resize', (camera, group) => {
  const scene = mounted(
    <>
      <camera {...camera} />
      <group {...group}>{pinned}</group>
    </>,
  )
  expectPinned(scene)
  scene.resize(320, 700)
  expectPinned(scene)
})

test('it does not lag a camera that a later callback moves', () => {
  function Mover() {
    useFrame(({ camera, time }) => camera.set({ position: [time * 500, 0, 300], yaw: time, zoom: 1 + time }))
    return <camera />
  }
  const scene = mounted(
    <>
      {pinned}
      <Mover />
    </>,
  )
  scene.advance(0.5)
  expectPinned(scene)
})
