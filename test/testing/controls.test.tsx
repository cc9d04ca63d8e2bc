import { FlyControls, OrbitControls, useGesture, useKeys, useMouseRotate, useWheelZoom, type MeshProps } from 'lambent'
import type { MeshNode, MouseRotateOptions } from 'lambent'
import { expect, test } from 'vitest'
import { mounted } from '../input/support.ts'
import { expectClose } from '../support/expect-close.ts'

function Gem({ inertia, ...mesh }: Pick<MouseRotateOptions<MeshNode>, 'inertia'> & MeshProps) {
  const ref = useMouseRotate<MeshNode>({ inertia })
  useWheelZoom({ ref })
  return <mesh {...mesh} ref={ref} name="gem" geometry={<box />} />
}

const aboutY = (angle: number) => [0, Math.sin(angle / 2), 0, Math.cos(angle / 2)]

test('a drag of 150 px turns a radian, throws nothing, and is no click', () => {
  const scene = mounted(<Gem inertia onClick={() => expect.unreachable()} />)
  scene.drag('gem', [450, 200])
  scene.advance(1)
  expectClose(scene.find('gem').gesture!.turn, aboutY(1))
})

test("a throw takes its speed from the scene's clock", () => {
  const scene = mounted(<Gem inertia />)
  scene.fire('pointerdown', [300, 200])
  scene.advance(0.05)
  scene.fire('pointermove', [315, 200])
  scene.fire('pointerup', [315, 200])
  scene.advance(5)
  const glide = (300 * 0.03) / Math.log(1 / 0.9)
  const angle = 2 * Math.asin(scene.find('gem').gesture!.turn[1])
  expect(angle).toBeCloseTo((15 + glide) / 150, 1)
})

test('four notches of the wheel double the size, as does a pinch to twice the spread', () => {
  const scene = mounted(<Gem />)
  scene.fire('wheel', 'gem', { deltaY: -400 })
  expect(scene.find('gem').gesture?.zoom).toBeCloseTo(2, 9)
  scene.fire('pointerdown', [200, 200], { pointerType: 'touch' })
  scene.drag([300, 200], [400, 200], { pointerType: 'touch', pointerId: 2 })
  expect(scene.find('gem').gesture?.zoom).toBeCloseTo(4, 9)
})

test.each(['setPointerCapture', 'preventDefault'] as const)('%s() keeps a drag from the controls', (method) => {
  const scene = mounted(<Gem onPointerDown={(event) => event[method]()} />)
  scene.drag('gem', [450, 200])
  expect(scene.find('gem').gesture).toBeNull()
})

test('<OrbitControls> hears drags, the wheel and keys, until it is unmounted', () => {
  const scene = mounted(<OrbitControls />)
  const expectOrbit = (azimuth: number, distance: number) =>
    expectClose(scene.state.camera.worldPosition, [distance * Math.sin(azimuth), 0, distance * Math.cos(azimuth)])
  scene.drag([300, 200], [150, 200])
  expectOrbit(1, 400)
  scene.fire('wheel', [0, 0], { deltaY: -400 })
  expectOrbit(1, 200)
  scene.keyDown('ArrowLeft')
  expectOrbit(1.1, 200)
  scene.update(null)
  scene.drag([300, 200], [150, 200])
  expectOrbit(1.1, 200)
})

test('<FlyControls> moves for as long as a key is held', () => {
  const scene = mounted(<FlyControls speed={100} />)
  scene.keyDown('KeyW')
  scene.advance(1)
  scene.keyUp('KeyW')
  scene.advance(1)
  expectClose(scene.state.camera.worldPosition, [0, 0, 300])
})

test("a gesture's error is thrown to the test", () => {
  const Broken = () => (useGesture({ onZoom: () => expect.unreachable('broken') }), null)
  expect(() => mounted(<Broken />).fire('wheel', [0, 0], { deltaY: 1 })).toThrow('broken')
})

test.each([
  { rotation: [0.3, 1.2, 0.4] },
  { rotation: [0.2, 0, 0], scale: [-1, 1, 1] },
  { quaternion: aboutY(2), pitch: 0.2 },
  { target: [40, 30, 0], roll: 0.5, yaw: 0.3 },
  { up: [0, 0, 1], rotation: [0.2, -0.7, 0.1] },
])('<FlyControls> moves the way a camera with %o looks, and does not turn it', (props) => {
  const camera = <camera position={[0, 0, 50]} {...props} />
  const scene = mounted([<group key="rig" rotation={[0, 0.5, 0]} children={camera} />, <FlyControls key="fly" />])
  const before = [...scene.state.camera.worldMatrix]
  scene.keyDown('KeyW')
  scene.advance(1)
  const moved = before.map((value, i) => (i >= 12 && i < 15 ? value - 200 * before[i - 4] : value))
  expectClose(scene.state.camera.worldMatrix, moved)
})

test('a key can be named by its code or its character', () => {
  const heard = []
  const Keys = () => (useKeys(['KeyW', '1', 'Space'], ({ code, key }) => heard.push(`${code}:${key}`)), null)
  const scene = mounted(<Keys />)
  for (const name of ['w', 'KeyW', '1', 'Digit1', ' ', 'Space']) scene.keyDown(name)
  expect(heard).toEqual(['KeyW:w', 'KeyW:w', 'Digit1:1', 'Digit1:1', 'Space: ', 'Space: '])
})
