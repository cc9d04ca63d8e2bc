import { useRef } from 'react'
import { expect, test, vi } from 'vitest'
import { OrbitControls, useFrame, type MeshNode, type MeshProps, type SceneEvent } from 'lambent'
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
