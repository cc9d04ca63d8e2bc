import { useRef, type CSSProperties } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { OrbitControls, useFrame, useGesture, type MeshNode, type MeshProps, type SceneEvent } from 'lambent'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pen, touch } from '../../support/input.ts'
import { BACKENDS, show } from './support.tsx'

const Card = (props: MeshProps) => <mesh geometry={<plane width={200} height={200} />} {...props} />
const rounded = ({ point }: SceneEvent) => point.map((value) => Math.round(value) + 0)

test.each(BACKENDS)('on %s, a click lands right under a scaled, padded ancestor', async (backend) => {
  const points: number[][] = []
  const onPointerMissed = vi.fn()
  await show(
    <Card onClick={(event) => points.push(rounded(event))} />,
    { backend, onPointerMissed, style: { padding: 20, boxSizing: 'border-box' } },
    { transform: 'scale(0.5, 1.5)', transformOrigin: '0 0' },
  )
  await mouse.click((300 + 60) * 0.5, (200 - 40) * 1.5)
  await mouse.click((300 + 110) * 0.5, 300)
  expect(points).toEqual([[60, 40, 0]])
  expect(onPointerMissed).toHaveBeenCalledOnce()
})

test.each(BACKENDS)('on %s, a click survives the picture being redrawn under the press', async (backend) => {
  const onClick = vi.fn()
  const ball = (detail: number) => (
    <mesh
      onClick={onClick}
      geometry={<icosphere radius={150} detail={detail} />}
      material={<material color={detail ? 'red' : 'blue'} shading={detail ? 'phong' : 'unlit'} />}
    />
  )
  const { render } = await show(ball(2), { backend, ascii: { color: true } })
  await mouse.move(340, 220)
  await mouse.down()
  await render(ball(0))
  await mouse.up()
  expect(onClick).toHaveBeenCalledOnce()
})

test('every kind of event arrives from a real mouse, pen and finger', async () => {
  const log: string[] = []
  const names = [
    'Click',
    'DoubleClick',
    'ContextMenu',
    'PointerDown',
    'PointerUp',
    'PointerEnter',
    'PointerLeave',
    'Wheel',
  ]
  const note = (name: string) => (event: SceneEvent) => {
    if (name === 'ContextMenu' || name === 'Wheel') event.preventDefault()
    log.push(name === 'PointerDown' ? event.pointerType : name)
  }
  await mouse.move(700, 10)
  const { container } = await show(
    <Card {...Object.fromEntries(names.map((name) => [`on${name}`, note(name)]))} />,
    {},
    { marginBottom: 3000 },
  )
  await mouse.click(300, 200)
  await mouse.down({ clickCount: 2 })
  await mouse.up({ clickCount: 2 })
  expect(log.splice(0).join(' ')).toBe('PointerEnter mouse PointerUp Click mouse PointerUp Click DoubleClick')
  await mouse.down({ button: 'right' })
  await mouse.up()
  await mouse.wheel(0, 100)
  await mouse.move(700, 10)
  expect(log.splice(0).sort().join(' ')).toBe('ContextMenu PointerLeave PointerUp Wheel mouse')
  expect(container.scrollTop).toBe(0)
  await touch.start([300, 200])
  await touch.end()
  await vi.waitFor(() => expect(log.join(' ')).toBe('PointerEnter touch PointerUp PointerLeave Click'))
  log.length = 0
  await pen.click(300, 200)
  expect(log.splice(0).join(' ')).toBe('PointerEnter pen PointerUp Click')
  await pen.move(700, 10)
  expect(log).toEqual(['PointerLeave'])
})

test('hover and the cursor follow a scene that moves under a still pointer', async () => {
  const log: string[] = []
  let x = 250
  function Slider() {
    const mesh = useRef<MeshNode>(null)
    useFrame(() => mesh.current?.set({ position: [x, 0, 0] }))
    return (
      <Card
        ref={mesh}
        cursor="pointer"
        onPointerEnter={() => log.push('enter')}
        onPointerLeave={() => log.push('leave')}
      />
    )
  }
  const { element } = await show(<Slider />, { style: { cursor: 'crosshair' } })
  await mouse.move(301, 201)
  for (x of [0, 250]) {
    await nextFrames(3)
    log.push(getComputedStyle(element).cursor)
  }
  expect(log).toEqual(['enter', 'pointer', 'leave', 'crosshair'])
})

test('a captured drag goes on outside the canvas, moves no camera and is no click', async () => {
  const points: number[][] = []
  const [onClick, onChange] = [vi.fn(), vi.fn()]
  await show(
    <>
      <OrbitControls onChange={onChange} />
      <Card
        onPointerDown={(event) => event.setPointerCapture()}
        onPointerUp={(event) => points.push(rounded(event))}
        onClick={onClick}
      />
    </>,
  )
  await mouse.move(300, 200)
  await mouse.down()
  await mouse.move(900, 500, { steps: 3 })
  await mouse.up()
  expect(points).toEqual([[600, -300, 0]])
  expect([onClick.mock.calls, onChange.mock.calls]).toEqual([[], []])
})

test('text art with handlers can still be selected', async () => {
  await show(<Card onClick={() => {}} />, { backend: 'ascii' })
  await mouse.move(220, 130)
  await mouse.down()
  await mouse.move(380, 270, { steps: 3 })
  await mouse.up()
  expect(getSelection()!.toString().trim()).not.toBe('')
})

test('a plain write in a handler is drawn', async () => {
  const { element } = await show(<Card onClick={({ node }) => (node.visible = false)} />)
  expect(element.querySelector('path')).not.toBeNull()
  await mouse.click(300, 200)
  await vi.waitFor(() => expect(element.querySelector('path')).toBeNull())
})

// Each gives where the point 100 px right of the centre and 50 px below it ends up, by the matrices of CSS Transforms.
test.each<[CSSProperties, CSSProperties, number, number]>([
  [{ transform: 'scaleX(-1)' }, {}, -100, 50],
  [{ transform: 'rotate(90deg)' }, {}, -50, 100],
  [{ transform: 'rotate(180deg)' }, {}, -100, -50],
  [{ transform: 'matrix(0.8, 0.6, -0.6, 0.8, 0, 0)' }, {}, 50, 100],
  [{ transform: 'skewX(45deg)' }, {}, 150, 50],
  [{ rotate: '90deg', scale: '1 -2', transform: 'skewX(45deg)' }, {}, 100, 150],
  [{ rotate: 'y 180deg' }, {}, -100, 50],
  [{ rotate: '1 1 0 180deg' }, {}, 50, 100],
  [{ transform: 'scaleX(2)' }, { rotate: '90deg' }, -100, 100],
  [{ rotate: '90deg' }, { zoom: 0.5, width: 1200, height: 800 }, -25, 50],
])('clicks, drags and the pointer are right under %j and %j', async (around, style, right, down) => {
  const points: number[][] = []
  const dragged = [0, 0]
  function Drag() {
    useGesture({ onDrag: ({ dx, dy }) => void ((dragged[0] += dx), (dragged[1] += dy)) })
    return <Card scale={2} onClick={(event) => points.push(rounded(event))} />
  }
  const { state } = await show(<Drag />, { style }, around)
  await mouse.click(300 + right, 200 + down)
  expect(points).toEqual([[100, -50, 0]])
  expect([state.pointer.x, state.pointer.y].map(Math.round)).toEqual([100, -50])
  await mouse.down()
  await mouse.move(300, 200, { steps: 2 })
  await mouse.up()
  expect(dragged.map(Math.round)).toEqual([-100, -50])
})

test.each(['page', 'ancestor'])('hover, the cursor and the pointer follow as the %s scrolls', async (which) => {
  const log: string[] = []
  await mouse.move(700, 10)
  const { container, element, state } = await show(
    <Card cursor="pointer" onPointerEnter={() => log.push('enter')} onPointerLeave={() => log.push('leave')} />,
    {},
    { marginTop: 300, marginBottom: 3000 },
  )
  if (which === 'page') container.style.height = ''
  const scroller = which === 'page' ? document.documentElement : container
  onTestFinished(() => scroller.scrollTo(0, 0))
  await mouse.move(300, 150)
  // The card's centre starts 500 px down the page, so 350 px below the mouse.
  for (const [top, cursor, events] of [
    [350, 'pointer', 'enter'],
    [500, '', 'enter leave'],
    [300, 'pointer', 'enter leave enter'],
    [0, '', 'enter leave enter leave'],
  ] as const) {
    scroller.scrollTo(0, top)
    await expect
      .poll(() => [state.pointer.y, state.pointer.inside, element.style.cursor, log.join(' ')], { timeout: 5000 })
      .toEqual([350 - top, top > 0, cursor, events])
  }
})

test('the pointer follows a box that is resized under it', async () => {
  const { element, state } = await show(<Card cursor="pointer" />)
  await mouse.move(450, 200)
  element.parentElement!.style.width = '900px'
  await expect.poll(() => [state.pointer.x, element.style.cursor], { timeout: 5000 }).toEqual([0, 'pointer'])
})

test('a transform that CSS ignores, on an element with no box, is ignored', async () => {
  const { state } = await show(
    <Card />,
    { style: { width: 600, height: 400 } },
    { display: 'contents', rotate: '180deg' },
  )
  await mouse.move(200, 150)
  expect([state.pointer.x, state.pointer.y]).toEqual([-100, 50])
})

test('a centred box that shrinks away from a still pointer no longer has it inside', async () => {
  const { state, element } = await show(<Card />, { style: { margin: 'auto' } })
  await mouse.move(450, 200)
  expect([state.pointer.x, state.pointer.inside]).toEqual([150, true])
  element.style.width = '100px'
  await expect.poll(() => [state.pointer.x, state.pointer.inside]).toEqual([150, false])
})
