import { Canvas, Html, OrbitControls, useFrame, useScene, type GroupNode } from 'lambent'
import { Activity, createContext, createRef, StrictMode, Suspense, use, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pointIn } from '../../support/input.ts'
import { Boundary, captureConsole, deferred, renderPage } from '../../support/page.tsx'
import { BACKENDS, colorAt, show, Square } from '../canvas/scene.tsx'

const TAG = { id: 'tag', style: { width: 40, height: 20, background: 'blue' } }
const tag = () => document.getElementById('tag')!
const isSeen = () => tag().checkVisibility({ visibilityProperty: true })

function placeIn(container: Element) {
  const [{ x, y }, outer] = [tag().getBoundingClientRect(), container.getBoundingClientRect()]
  return [x - outer.x, y - outer.y]
}

test.each(BACKENDS)('on %s it is centred on its place, over the picture, and moves in its frame', async (backend) => {
  const group = createRef<GroupNode>()
  const children = (
    <group ref={group} position={[30, 20, 0]}>
      <Square />
      <Html {...TAG} />
    </group>
  )
  const shown = await show({ backend: backend === 'svg' ? 'ascii' : 'svg', children })
  shown.set({ backend })
  expect(await colorAt(shown.container, 180, 80)).toEqual([0, 0, 255])
  expect(placeIn(shown.container)).toEqual([160, 70])
  group.current!.position[0] = -50
  shown.handle.advance(0)
  expect(placeIn(shown.container)).toEqual([80, 70])
})

test.each(['ltr', 'rtl'])('it is aligned and offset, in a padded box on an %s page', async (dir) => {
  const shown = await show({ dir, className: 'any', style: { padding: '10px 0 0 20px' } })
  for (const [props, place] of [
    [{}, [140, 95]],
    [{ align: 'left', verticalAlign: 'top' }, [160, 105]],
    [{ align: 'right', verticalAlign: 'bottom', offset: [5, 8] }, [125, 77]],
  ] as const) {
    shown.set({ children: <Html {...TAG} {...props} /> })
    expect(placeIn(shown.container)).toEqual(place)
  }
})

test('it has the context of the page and of the scene, under StrictMode, and leaves nothing behind', async () => {
  const messages = captureConsole()
  const [Page, Inner] = [createContext(''), createContext('')]
  const Words = () => `${use(Page)} ${use(Inner)} ${useScene().size.width}`
  const app = (word: string, shown = true) => (
    <StrictMode>
      <Page value={word}>
        <Canvas backend="canvas">
          <Inner value="scene">{shown && <Html children={<Words />} />}</Inner>
        </Canvas>
      </Page>
    </StrictMode>
  )
  const { container, update } = renderPage(app('page'), { width: '300px' })
  expect(container.textContent).toBe('page scene 300')
  update(app('other'))
  expect(container.textContent).toBe('other scene 300')
  update(app('other', false))
  expect([container.firstElementChild!.children.length, messages]).toEqual([1, []])
})

test('its clicks, drags and keys are its own, and a controlled input keeps its caret', async () => {
  const [onClick, onMesh, onChange] = [vi.fn(), vi.fn(), vi.fn()]
  function Form() {
    const [text, setText] = useState('ad')
    return (
      <Html children={<input id="tag" value={text} onChange={(e) => setText(e.target.value)} onClick={onClick} />} />
    )
  }
  const children = [
    <Square key={1} onClick={onMesh} />,
    <OrbitControls key={2} onChange={onChange} />,
    <Form key={3} />,
  ]
  const { container } = await show({ children })
  const [x, y] = pointIn(tag())
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(x + 20, y, { steps: 2 })
  await mouse.up()
  await userEvent.keyboard('{ArrowLeft}bc')
  expect(container.querySelector('input')!.value).toBe('abcd')
  expect([onClick, onMesh, onChange].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0])
  await mouse.click(x, y + 30)
  expect(onMesh).toHaveBeenCalledOnce()
})

test('it hides behind solid meshes with occlude, behind the camera, and in a hidden group', async () => {
  const shown = await show()
  const square = createRef<GroupNode>()
  const glass = <material opacity={0.2} />
  for (const [html, mesh, visible, seen] of [
    [{ position: [0, 0, -20] }, {}, true, true],
    [{ position: [0, 0, -20], occlude: true }, {}, true, false],
    [{ position: [0, 0, 0], occlude: true }, {}, true, true],
    [{ position: [80, 0, -20], occlude: true }, {}, true, true],
    [{ position: [0, 0, -20], occlude: true }, { material: glass }, true, true],
    [{ position: [0, 0, -20], occlude: [square] }, { material: glass }, true, false],
    [{ position: [0, 0, -20], occlude: [] }, {}, true, true],
    [{ position: [0, 0, 5000] }, {}, true, false],
    [{}, {}, false, false],
  ] as const) {
    const content = <group key={2} visible={visible} children={<Html {...TAG} {...html} />} />
    shown.set({ children: [<Square key={1} ref={square} {...mesh} />, content] })
    await nextFrames()
    expect(isSeen(), JSON.stringify([html.position, seen])).toBe(seen)
  }
})

test('with keepInView it slides clear of the edges, and leaves with its place', async () => {
  const shown = await show()
  for (const [props, place] of [
    [{}, [130, 90]],
    [{ position: [-145, 95, 0] }, [4, 4]],
    [{ position: [145, -95, 0], align: 'left', verticalAlign: 'top', offset: [9, -9] }, [256, 176]],
    [{ position: [250, 0, 0] }, [356, 90]],
    [{ position: [145, 0, 0] }, [256, 90]],
    [{ position: [145, 0, 0], style: { width: 100, height: 20 } }, [196, 90]],
    [{ position: [145, 0, 0], keepInView: false }, [275, 90]],
  ] as const) {
    shown.set({ children: <Html {...TAG} keepInView {...props} /> })
    await nextFrames()
    expect(placeIn(shown.container)).toEqual(place)
  }
})

test('what has the keyboard stays when a mesh covers its place, until the focus moves on', async () => {
  const scene = (z: number) => [<Square key={1} />, <Html key={2} {...TAG} tabIndex={0} position={[0, 0, z]} occlude />]
  const shown = await show({ children: scene(20) })
  renderPage(<button />)
  await userEvent.tab()
  shown.set({ children: scene(-20) })
  await nextFrames(4)
  expect([document.activeElement, isSeen()]).toEqual([tag(), true])
  await userEvent.tab()
  await expect.poll(isSeen).toBe(false)
})

test('the nearer of two lies over the farther', async () => {
  const children = [<Html key={1} {...TAG} position={[0, 0, 9]} />, <Html key={2} style={TAG.style} />]
  const { container } = await show({ children })
  expect(document.elementFromPoint(...pointIn(container))).toBe(tag())
})

test('content that waits hides nothing else, and keeps its state behind a fallback in the scene', async () => {
  const [first, second] = [deferred(), deferred()]
  const Wait = ({ on }) => (use(on), null)
  const scene = (waits: boolean) => (
    <Suspense>
      <Html children={<input id="tag" />} />
      <Html children={<Wait on={first.promise} />} />
      {waits && <Wait on={second.promise} />}
    </Suspense>
  )
  const shown = await show({ children: scene(false) })
  const input = tag()
  expect(isSeen()).toBe(true)
  shown.set({ children: scene(true) })
  await vi.waitFor(() => expect(isSeen()).toBe(false))
  second.resolve()
  await vi.waitFor(() => expect(isSeen()).toBe(true))
  expect(tag()).toBe(input)
})

test('content can follow the frames, and a mistake is named', async () => {
  const onFrame = vi.fn()
  const Follower = () => (useFrame(onFrame), null)
  await show({ children: <Html children={<Follower />} /> })
  expect(onFrame).toHaveBeenCalled()
  const { container } = renderPage(<Boundary children={<Canvas children={<Html align={'top' as never} />} />} />)
  await vi.waitFor(() => expect(container.textContent).toMatch(/Html.*align.*"top".*"left"/))
})

test.each(['around the canvas', 'in the scene'])('an Activity %s hides it, and keeps what was typed', async (place) => {
  const app = (mode, content = <Html children={<input {...TAG} />} />) => (
    <StrictMode>
      <Activity mode={place === 'in the scene' ? 'visible' : mode}>
        <Canvas children={<Activity mode={place === 'in the scene' ? mode : 'visible'} children={content} />} />
      </Activity>
    </StrictMode>
  )
  const { update } = renderPage(app('visible'))
  await vi.waitFor(() => expect(isSeen()).toBe(true))
  await userEvent.fill(tag(), 'typed')
  update(app('hidden'))
  await nextFrames(3)
  expect(isSeen()).toBe(false)
  update(app('visible'))
  await vi.waitFor(() => expect([isSeen(), (tag() as HTMLInputElement).value]).toEqual([true, 'typed']))
  update(app('hidden'))
  await nextFrames(3)
  update(app('hidden', null))
  await nextFrames(3)
  update(app('visible', null))
  await vi.waitFor(() => expect(tag()).toBe(null))
})

test('a server draws the scene without it', () => {
  const scene = [<Square key={1} />, <Html key={2} children="words" />]
  const html = renderToString(<Canvas ssr={{ width: 300, height: 200 }} children={scene} />)
  expect([html.includes('<path'), html.includes('words')]).toEqual([true, false])
})
