import { expect, test, vi } from 'vitest'
import { Text, type MeshProps, type SceneEvent } from 'lambent'
import { expectClose } from '../support/expect-close.ts'
import { mounted } from './support.ts'

const Cube = (props: MeshProps) => <mesh geometry={<box size={100} />} {...props} />
const Card = (props: MeshProps) => <mesh geometry={<plane width={100} height={100} />} {...props} />

function recorder() {
  const log: string[] = []
  const note = (what: string) => (event: SceneEvent) => log.push(`${what} ${event.currentTarget.name}`.trim())
  return { log, note, hover: { onPointerEnter: note('enter'), onPointerLeave: note('leave') } }
}

test('an event carries the point, normal, face and distance of its hit', () => {
  const onClick = vi.fn()
  const faces = [
    [0, 1, 2],
    [0, 2, 3],
  ]
  const corners = [-100, -100, 0, 100, -100, 0, 100, 100, 0, -100, 100, 0]
  const scene = mounted(
    <mesh rotation={[0, Math.PI / 4, 0]} onClick={onClick} geometry={<geometry vertices={corners} faces={faces} />} />,
  )
  scene.click([340, 130], { shiftKey: true })
  // The ray (0, 0, 400) + t · (40, 70, −400) meets the plane x + z = 0 at t = 400 / 360.
  const t = 400 / 360
  const [event] = onClick.mock.calls[0]
  expectClose(event.point, [40 * t, 70 * t, 400 - 400 * t], 3)
  expectClose(event.normal, [Math.SQRT1_2, 0, Math.SQRT1_2])
  expect(event).toMatchObject({ face: 1, x: 340, y: 130, shiftKey: true, distance: expect.closeTo(400 * t, 3) })
})

test('events go to the nearest mesh, up its groups, then to what is behind, until stopped', () => {
  const { log, note } = recorder()
  const build = (stopAt: string) => {
    const onClick = (event: SceneEvent) => {
      note('')(event)
      if (event.currentTarget.name === stopAt) event.stopPropagation()
    }
    return (
      <group name="all" onClick={onClick}>
        <Card name="far" position={[0, 0, -50]} onClick={onClick} />
        <group name="front" onClick={onClick}>
          <Card name="near" position={[0, 0, 50]} onClick={onClick} />
        </group>
      </group>
    )
  }
  const scene = mounted(build('none'))
  scene.click([300, 200])
  expect(log.splice(0)).toEqual(['near', 'front', 'all', 'far'])
  scene.update(build('front'))
  scene.click([300, 200])
  expect(log).toEqual(['near', 'front'])
})

test('hidden meshes, and meshes whose handler was removed, are neither hit nor in the way', () => {
  const { log, hover } = recorder()
  const build = (props: MeshProps) => (
    <>
      <Card name="far" {...hover} />
      <Card name="near" position={[0, 0, 50]} {...props} />
    </>
  )
  const scene = mounted(build(hover))
  scene.fire('pointermove', [300, 200])
  scene.update(build({}))
  expect(log.splice(0)).toEqual(['enter near', 'enter far'])
  scene.update(build(hover))
  log.length = 0
  scene.update(build({ ...hover, visible: false }))
  expect(log).toEqual(['leave near', 'enter far'])
})

test('a group is entered and left once, however the pointer crosses its meshes', () => {
  const { log, hover } = recorder()
  const scene = mounted(
    <group name="pair" {...hover} cursor="move">
      <Card name="a" position={[-50, 0, 0]} {...hover} />
      <Card name="b" position={[50, 0, 0]} {...hover} cursor="pointer" />
    </group>,
  )
  const cursors = [260, 270, 340, 500].map((x) => (scene.fire('pointermove', [x, 200]), scene.cursor))
  expect(log).toEqual(['enter pair', 'enter a', 'leave a', 'enter b', 'leave b', 'leave pair'])
  expect(cursors).toEqual(['move', 'move', 'pointer', ''])
})

test('a drag is not a click, even one that comes back', () => {
  const onClick = vi.fn()
  const onPointerMissed = vi.fn()
  const scene = mounted(<Cube onClick={onClick} />, { onPointerMissed })
  const press = (...xs: number[]) => {
    scene.fire('pointerdown', [xs[0], 200])
    for (const x of xs) scene.fire('pointermove', [x, 200])
    for (const type of ['pointerup', 'click'] as const) scene.fire(type, [xs.at(-1)!, 200])
  }
  press(300, 320, 300)
  press(20, 60)
  expect(onClick).not.toHaveBeenCalled()
  expect(onPointerMissed).not.toHaveBeenCalled()
  press(300, 303)
  expect(onClick).toHaveBeenCalledOnce()
})

test('a click misses each node that it does not hit, and the canvas if it hits none', () => {
  const [canvas, a, b] = [vi.fn(), vi.fn(), vi.fn()]
  const scene = mounted(
    <>
      <Card position={[-100, 0, 0]} onPointerMissed={a} />
      <Card position={[100, 0, 0]} onPointerMissed={b} />
    </>,
    { onPointerMissed: canvas },
  )
  const counts = () => [canvas, a, b].map((handler) => handler.mock.calls.length)
  scene.click([200, 200])
  expect(counts()).toEqual([0, 0, 1])
  scene.click([300, 20])
  expect(counts()).toEqual([1, 1, 2])
})

test('a captured pointer reports on the plane of the press until its release, or its node goes', () => {
  const onPointerMove = vi.fn()
  const other = vi.fn()
  const build = (shown: boolean) => (
    <>
      {shown && <Cube onPointerDown={(event) => event.setPointerCapture()} onPointerMove={onPointerMove} />}
      <Card position={[200, 0, 0]} onPointerMove={other} />
    </>
  )
  const scene = mounted(build(true))
  scene.fire('pointerdown', [300, 200])
  scene.fire('pointermove', [500, 200])
  expectClose(onPointerMove.mock.calls[0][0].point, [(200 * 350) / 400, 0, 50], 3)
  expect(other).not.toHaveBeenCalled()
  scene.fire('pointerup', [500, 200])
  scene.fire('pointermove', [501, 200])
  scene.fire('pointerdown', [300, 200])
  scene.update(build(false))
  scene.fire('pointermove', [500, 200])
  expect([onPointerMove.mock.calls.length, other.mock.calls.length]).toEqual([1, 2])
})

test('a cancelled pointer is cancelled on the node that it was over, and leaves it', () => {
  const { log, note, hover } = recorder()
  const scene = mounted(<Cube name="cube" {...hover} onPointerCancel={note('cancel')} />)
  scene.fire('pointerdown', [300, 200], { pointerType: 'touch' })
  scene.fire('pointercancel', [0, 0], { pointerType: 'touch' })
  expect(log).toEqual(['enter cube', 'cancel cube', 'leave cube'])
})

test('a scene with no handlers is never searched', () => {
  const scene = mounted(<Cube name="cube" />)
  const contains = vi.spyOn(scene.scene, 'contains')
  const screenToWorld = vi.spyOn(scene.state.view, 'screenToWorld')
  scene.click('cube')
  scene.advance(0.1)
  expect([contains.mock.calls, screenToWorld.mock.calls]).toEqual([[], []])
})

test('text is hit between its strokes too', () => {
  const onClick = vi.fn()
  mounted(
    <Text size={200} onClick={onClick}>
      O
    </Text>,
  ).click([300, 200])
  expect(onClick).toHaveBeenCalledOnce()
})

test('a handler that is no function is refused', () => {
  expect(() => mounted(<Cube onClick={'go' as never} />)).toThrow('<mesh> cannot take onClick={"go"}. Use a function.')
})

test("an unsteady tap is a click, even if the click does not say that it is a finger's", () => {
  const onClick = vi.fn()
  const scene = mounted(<mesh geometry={<box />} onClick={onClick} />)
  scene.drag([300, 200], [307, 200], { pointerType: 'touch' })
  scene.fire('click', [307, 200])
  expect(onClick).toHaveBeenCalledOnce()
})
