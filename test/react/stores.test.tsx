// @vitest-environment jsdom
import { Canvas, Html, type CanvasHandle } from 'lambent'
import { Activity, createRef, useEffect, useReducer, useState } from 'react'
import { flushSync } from 'react-dom'
import { describe, expect, test, vi } from 'vitest'
import { createStore, useStore } from 'zustand'
import { Boundary, captureConsole, interact, renderPage } from '../support/page.tsx'

/** Subscribes as stores do that have no `useSyncExternalStore`, so that an update is of the default priority. */
function useStoreByEffect(store, selector) {
  const [, rerender] = useReducer((count) => count + 1, 0)
  useEffect(() => store.subscribe(rerender), [store])
  return selector(store.getState())
}

describe.each([useStore, useStoreByEffect])('an item deleted from a store that is read with $name', (useSlice) => {
  function setUp(canvases: number) {
    const store = createStore(() => ({ items: { a: { x: 1 }, b: { x: 2 } } }))
    const handles = Array.from({ length: canvases }, () => createRef<CanvasHandle>())
    const Item = ({ id }) => <group name={id} position={[useSlice(store, (state) => state.items[id].x), 0, 0]} />
    function List({ handle }) {
      const ids = Object.keys(useSlice(store, (state) => state.items))
      return (
        <Canvas
          ref={handle}
          backend="svg"
          children={ids.map((id) => (
            <Item key={id} id={id} />
          ))}
        />
      )
    }
    const lists = handles.map((handle, i) => <List key={i} handle={handle} />)
    const { container } = renderPage(<Boundary>{lists}</Boundary>)
    const shown = () =>
      handles.map(({ current }) => current?.scene.children.map((node) => node.name + node.position[0]))
    return { container, handles, shown, deleteItem: () => store.setState({ items: { b: { x: 3 } } }) }
  }

  test.each([1, 2])('leaves one node fewer in each of %i canvases', async (canvases) => {
    const messages = captureConsole()
    const { container, shown, deleteItem } = setUp(canvases)
    await interact(deleteItem)
    await vi.waitFor(() => expect(shown()).toEqual(Array(canvases).fill(['b3'])))
    expect([container.textContent, messages]).toEqual(['', []])
  })

  test.runIf(useSlice === useStore)('survives an export made before the page has rendered', async () => {
    const { handles, shown, deleteItem } = setUp(1)
    await interact(() => {
      deleteItem()
      handles[0].current!.toSVG()
    })
    await vi.waitFor(() => expect(shown()).toEqual([['b3']]))
  })

  describe.each(['page', 'scene'])('by the content of an Html, with the list in the %s,', (owner) => {
    function setUp(layOut) {
      captureConsole()
      const store = createStore(() => ({ items: { a: { x: 1 }, b: { x: 2 } } }))
      const Price = ({ id }) => useSlice(store, (state) => state.items[id].x)
      const useTags = () => layOut(Object.keys(useSlice(store, (state) => state.items)), Price)
      const Tags = () => useTags()
      const Page = () => <Canvas backend="svg" children={useTags()} />
      const app = owner === 'page' ? <Page /> : <Canvas backend="svg" children={<Tags />} />
      const { container } = renderPage(<Boundary fallback="failed">{app}</Boundary>)
      return async (before: string, after: string) => {
        await vi.waitFor(() => expect(container.textContent).toBe(before))
        await interact(() => store.setState({ items: { b: { x: 3 } } }))
        await vi.waitFor(() => expect(container.textContent).toBe(after))
      }
    }

    test('takes that Html away', () =>
      setUp((ids, Price) => ids.map((id) => <Html key={id} children={<Price id={id} />} />))('12', '3'))

    test('lets that Html move on to another', () =>
      setUp(([id], Price) => <Html children={<Price id={id} />} />)('1', '3'))

    test('is an error if that Html still asks for it', () =>
      setUp((_, Price) => <Html children={<Price id="a" />} />)('1', 'failed'))
  })
})

test.each([
  ['has nothing to do with the canvas', false],
  ['hides the canvas', true],
])("the scene's update is not lost behind one of the page's that %s", async (_, hides) => {
  const store = createStore(() => ({ name: 'old' }))
  const Named = () => <group name={useStore(store, (state) => state.name)} />
  let scene
  const canvas = <Canvas ref={(handle) => void (scene ??= handle?.scene)} backend="svg" children={<Named />} />
  function App() {
    const name = useStore(store, (state) => state.name)
    return <Activity mode={hides && name === 'new' ? 'hidden' : 'visible'}>{canvas}</Activity>
  }
  renderPage(<App />)
  await interact(() => store.setState({ name: 'new' }))
  await vi.waitFor(() => expect(scene.children[0].name).toBe('new'))
})

describe('what is pending in the scene is committed first', () => {
  function setUp() {
    const handle = createRef<CanvasHandle>()
    let setColor
    function Square() {
      const [color, set] = useState('#ff0000')
      setColor = set
      return <mesh name={color} geometry={<plane />} material={<material color={color} shading="unlit" />} />
    }
    renderPage(<Canvas ref={handle} backend="svg" children={<Square />} />)
    flushSync(() => setColor('#0000ff'))
    return handle.current!
  }

  test('by an export', () => expect(setUp().toSVG()).toMatch(/fill="#(0000ff|00f)"/))

  test('by advance', () => {
    const handle = setUp()
    handle.advance(0)
    expect(handle.scene.children[0].name).toBe('#0000ff')
  })
})
