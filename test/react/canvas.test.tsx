// @vitest-environment jsdom
import { Canvas, useFrame, usePointer, useScene, type CanvasHandle } from 'lambent'
import {
  Activity,
  createContext,
  createRef,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useState,
  ViewTransition,
} from 'react'
import { flushSync } from 'react-dom'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Boundary, captureConsole, deferred, interact, renderPage } from '../support/page.tsx'

const production = process.env.NODE_ENV === 'production'
const shownIn = ({ scene }: CanvasHandle) => scene.children.filter((node) => !node.suspended).map((node) => node.name)
const Named = ({ name }: { name: string | Promise<string> }) => (
  <group name={typeof name === 'string' ? name : use(name)} />
)

/** Keeps the handle after React has cleared its refs. */
function keepHandle() {
  const kept = {
    handle: null as unknown as CanvasHandle,
    ref: (handle: CanvasHandle) => void (kept.handle = handle ?? kept.handle),
  }
  return kept
}

function Effect({ log }: { log: string[] }) {
  useEffect(() => {
    log.push('start')
    return () => void log.push('end')
  }, [log])
  return <group name="effect" />
}

test('context from outside reaches the scene, and follows changes past a memoised tree', () => {
  const Name = createContext('')
  const Reader = () => <group name={use(Name)} />
  const kept = keepHandle()
  const canvas = <Canvas ref={kept.ref} children={<Reader />} />
  const { update } = renderPage(<Name value="first">{canvas}</Name>)
  expect(shownIn(kept.handle)).toEqual(['first'])
  update(<Name value="second">{canvas}</Name>)
  expect(shownIn(kept.handle)).toEqual(['second'])
})

test("a node's ref is ready for the effects of the component around the Canvas", () => {
  const ref = createRef<never>()
  let seen
  function App() {
    useEffect(() => void (seen = ref.current), [])
    return <Canvas children={<group ref={ref} name="a" />} />
  }
  renderPage(<App />)
  expect(seen).toMatchObject({ name: 'a' })
})

test('a change of backend keeps nodes and state, and unmounting ends effects', () => {
  const log: string[] = []
  const kept = keepHandle()
  const app = (backend) => <Canvas ref={kept.ref} backend={backend} children={<Effect log={log} />} />
  const { container, update, unmount } = renderPage(app('svg'))
  const [node] = kept.handle.scene.children
  update(app('ascii'))
  expect([...container.firstElementChild!.children].map(({ localName }) => localName)).toEqual(['pre'])
  expect(kept.handle.scene.children[0]).toBe(node)
  unmount()
  expect([log, kept.handle.scene.children]).toEqual([['start', 'end'], []])
})

test('StrictMode checks the scene too, and leaves one of everything', async () => {
  const messages = captureConsole()
  const log: string[] = []
  const frame = vi.fn()
  const Ticker = () => (useFrame(frame), null)
  const kept = keepHandle()
  const app = () => (
    <StrictMode>
      <Canvas ref={kept.ref}>
        <Ticker />
        <Effect log={log} />
      </Canvas>
    </StrictMode>
  )
  const { container, update } = renderPage(app())
  update(app())
  await Promise.resolve()
  expect(log).toEqual(production ? ['start'] : ['start', 'end', 'start'])
  kept.handle.advance(1)
  expect([frame.mock.calls.length, container.querySelectorAll('canvas').length, messages]).toEqual([1, 1, []])
})

test('a hidden Activity outside ends effects and keeps state', async () => {
  const log: string[] = []
  const kept = keepHandle()
  const canvas = <Canvas ref={kept.ref} children={<Effect log={log} />} />
  const { container, update, unmount } = renderPage(<Activity mode="visible">{canvas}</Activity>)
  const [node] = kept.handle.scene.children
  update(<Activity mode="hidden">{canvas}</Activity>)
  await vi.waitFor(() => expect([log, container.querySelector('canvas')]).toEqual([['start', 'end'], null]))
  update(<Activity mode="visible">{canvas}</Activity>)
  expect([log, shownIn(kept.handle)]).toEqual([['start', 'end', 'start'], ['effect']])
  expect(kept.handle.scene.children[0]).toBe(node)
  update(<Activity mode="hidden">{canvas}</Activity>)
  unmount()
  await vi.waitFor(() => expect(kept.handle.scene.children).toEqual([]))
})

test('a scene whose Activity is shown again, with new children, is there before the next paint', async () => {
  const kept = keepHandle()
  const log: string[] = []
  const app = (mode, name) => (
    <Activity mode={mode}>
      <Canvas ref={kept.ref}>
        <group name={name} />
        <Effect log={log} />
      </Canvas>
    </Activity>
  )
  const { update } = renderPage(app('visible', 'old'))
  update(app('hidden', 'old'))
  await vi.waitFor(() => expect(log).toEqual(['start', 'end']))
  update(app('visible', 'new'))
  expect(shownIn(kept.handle)).toEqual(['new', 'effect'])
})

describe('suspending', () => {
  const waiting = (container: Element) => container.textContent === 'loading'

  test('shows the fallback outside, then the scene', async () => {
    const messages = captureConsole()
    const name = deferred<string>()
    const kept = keepHandle()
    const { container, update } = renderPage(null)
    // As in the DOM, React wants an `act` in which something suspends to be awaited.
    await interact(() =>
      update(
        <Suspense fallback="loading">
          <Canvas ref={kept.ref}>
            <Named name={name.promise} />
          </Canvas>
        </Suspense>,
      ),
    )
    expect(waiting(container)).toBe(true)
    await interact(() => name.resolve('loaded'))
    await vi.waitFor(() => expect(waiting(container)).toBe(false))
    expect([shownIn(kept.handle), container.querySelectorAll('canvas').length, messages]).toEqual([['loaded'], 1, []])
  })

  test('ends when new children no longer wait, with state kept', async () => {
    const log: string[] = []
    const kept = keepHandle()
    const app = (name) => (
      <Suspense fallback="loading">
        <Canvas ref={kept.ref}>
          <Effect log={log} />
          <Named name={name} />
        </Canvas>
      </Suspense>
    )
    const { container, update } = renderPage(app('first'))
    update(app(deferred().promise))
    expect(waiting(container)).toBe(true)
    update(app('third'))
    await vi.waitFor(() => expect(waiting(container)).toBe(false))
    expect([shownIn(kept.handle), log]).toEqual([['effect', 'third'], ['start']])
  })

  test('unmounts cleanly behind the fallback', async () => {
    const messages = captureConsole()
    const log: string[] = []
    const app = (name) => (
      <Suspense fallback="loading">
        <Canvas>
          <Effect log={log} />
          <Named name={name} />
        </Canvas>
      </Suspense>
    )
    const { update } = renderPage(app('first'))
    update(app(deferred().promise))
    update(null)
    await vi.waitFor(() => expect(log).toEqual(['start', 'end']))
    expect(messages).toEqual([])
  })

  test('holds nothing up where there is no boundary', () => {
    const never = deferred<string>().promise
    const app = (text) => (
      <>
        {text}
        <Canvas>
          <Named name={never} />
        </Canvas>
      </>
    )
    const { container, update } = renderPage(app('one'))
    update(app('two'))
    expect(container.textContent).toBe('two')
  })

  test.each(['inside', 'outside'])('keeps the old scene through a transition started %s', async (where) => {
    const messages = captureConsole()
    const next = deferred<string>()
    const kept = keepHandle()
    const rendered = vi.fn()
    let setName
    const Spy = ({ name }) => (rendered(name), (<ViewTransition children={<Named key={String(name)} name={name} />} />))
    function State({ children }) {
      const [name, set] = useState<string | Promise<string>>('old')
      setName = set
      return children(name)
    }
    const canvas = (children) => <Canvas ref={kept.ref}>{children}</Canvas>
    const { container } = renderPage(
      <Suspense fallback="loading">
        {where === 'inside' ? (
          canvas(<State>{(name) => <Spy name={name} />}</State>)
        ) : (
          <State>{(name) => canvas(<Spy name={name} />)}</State>
        )}
      </Suspense>,
    )
    startTransition(() => setName(next.promise))
    await vi.waitFor(() => expect(rendered).toHaveBeenCalledWith(next.promise))
    expect([shownIn(kept.handle), waiting(container)]).toEqual([['old'], false])
    await interact(() => next.resolve('new'))
    await vi.waitFor(() => expect(shownIn(kept.handle)).toEqual(['new']))
    expect(messages).toEqual([])
  })

  test('a slow scene catches up after a transition, though the page never stops rendering', async () => {
    const kept = keepHandle()
    let setName
    function Slow({ name }) {
      for (const end = performance.now() + 6; performance.now() < end;);
      return <group name={name} />
    }
    function App() {
      const [name, set] = useState('old')
      setName = set
      return (
        <Canvas
          ref={kept.ref}
          children={[1, 2, 3].map((key) => (
            <Slow key={key} name={name} />
          ))}
        />
      )
    }
    const { update } = renderPage(<App />)
    startTransition(() => setName('new'))
    // React yields after each slow component, and so lets one of these renders in.
    for (let turn = 0; turn < 20; turn++) {
      await new Promise((resolve) => setImmediate(resolve))
      update(<App />)
    }
    expect(shownIn(kept.handle)).toEqual(['new', 'new', 'new'])
  })

  describe.each(['props', 'context'])('a transition that reaches the scene through %s', (route) => {
    const Name = createContext<string | Promise<string>>('')
    const Reader = () => <Named name={use(Name)} />

    async function begin(boundary: string) {
      const next = deferred<string>()
      const kept = keepHandle()
      const scene = (child) =>
        boundary === 'inside' ? <Suspense fallback={<group name="fallback" />}>{child}</Suspense> : child
      const fixed = <Canvas ref={kept.ref}>{scene(<Reader />)}</Canvas>
      const Count = createContext(0)
      let setName, setCount
      function App() {
        const [name, changeName] = useState<string | Promise<string>>('old')
        const [count, changeCount] = useState(0)
        setName = changeName
        setCount = changeCount
        return (
          <Name value={name}>
            <Count value={count}>
              <p>{typeof name === 'string' ? name : 'next'}</p>
              {route === 'context' ? fixed : <Canvas ref={kept.ref}>{scene(<Named name={name} />)}</Canvas>}
            </Count>
          </Name>
        )
      }
      const { container } = renderPage(<Suspense fallback="loading" children={<App />} />)
      startTransition(() => setName(next.promise))
      await vi.waitFor(() => expect(container.textContent).toBe('next'), 5000)
      return { next, container, setName, setCount, shown: () => shownIn(kept.handle) }
    }

    test.each(['inside', 'outside'])('outlasts urgent renders of the page, with the boundary %s', async (boundary) => {
      const { next, container, setName, setCount, shown } = await begin(boundary)
      for (const count of [1, 2]) {
        flushSync(() => setCount(count))
        expect([shown(), container.textContent]).toEqual([['old'], 'next'])
        await new Promise((resolve) => setTimeout(resolve, 20))
      }
      await interact(() => next.resolve('new'))
      await vi.waitFor(() => expect(shown()).toEqual(['new']), 5000)
      flushSync(() => setName('urgent'))
      expect(shown()).toEqual(['urgent'])
    })

    test('does not wait for an async action elsewhere in the page', async () => {
      const { next, shown, setCount } = await begin('outside')
      const action = deferred<null>()
      onTestFinished(() => action.resolve(null))
      startTransition(() => action.promise)
      flushSync(() => setCount(1))
      await interact(() => next.resolve('new'))
      await vi.waitFor(() => expect(shown()).toEqual(['new']), 5000)
    })

    test('gives way to an update that does not wait', async () => {
      const { setName, shown } = await begin('outside')
      flushSync(() => setName('other'))
      await vi.waitFor(() => expect(shown()).toEqual(['other']), 5000)
    })
  })
})

describe('errors reach the boundary outside', () => {
  const Throwing = () => {
    useEffect(() => {
      throw new Error('from an effect')
    })
    return null
  }
  const ThrowingInRender = () => {
    throw new Error('from a render')
  }
  const Outside = ({ hook }) => (hook(() => {}), null)
  test.each([
    [<Canvas children={<p />} />, '<p> is not a scene element'],
    [<Canvas children={<ThrowingInRender />} />, 'from a render'],
    [<Canvas children={<Throwing />} />, 'from an effect'],
    [
      <Canvas backend={'webgpu' as never} />,
      '<Canvas> cannot take backend={"webgpu"}. Use one of "webgl", "canvas", "svg", "ascii"',
    ],
    [<Canvas fps={0} />, '<Canvas> cannot take fps={0}'],
    [<Canvas dpr={[2, 1]} />, '<Canvas> cannot take dpr={[2, 1]}'],
    [<Canvas background="blu" />, '<Canvas> cannot take background={"blu"}'],
    [<Canvas frameloop={'sometimes' as never} />, '<Canvas> cannot take frameloop={"sometimes"}'],
    [<Canvas material={<box />} />, '<box> cannot go in the material prop'],
    [<Canvas material={'red' as never} />, '<Canvas> cannot take material={"red"}'],
    [<Outside hook={useFrame} />, 'useFrame() was called outside <Canvas>'],
    [<Outside hook={useScene} />, 'useScene() was called outside <Canvas>'],
    [<Outside hook={usePointer} />, 'usePointer() was called outside <Canvas>'],
  ])('%#', async (element, message) => {
    const { container } = renderPage(<Boundary>{element}</Boundary>)
    await vi.waitFor(() => expect(container.textContent).toContain(message))
  })

  test('a rejected load', async () => {
    const name = deferred<string>()
    const { container } = renderPage(
      <Boundary>
        <Suspense fallback="loading">
          <Canvas>
            <Named name={name.promise} />
          </Canvas>
        </Suspense>
      </Boundary>,
    )
    await interact(() => name.reject(new Error('not found')))
    await vi.waitFor(() => expect(container.textContent).toBe('not found'))
  })
})

test('the output is hidden from assistive technology, and a labelled box is an image', () => {
  const { container, update } = renderPage(<Canvas backend="ascii" />)
  const box = container.firstElementChild!
  expect([box.getAttribute('role'), box.firstElementChild!.getAttribute('aria-hidden')]).toEqual([null, 'true'])
  update(<Canvas backend="svg" aria-label="A gem" />)
  expect([box.getAttribute('role'), box.firstElementChild!.getAttribute('aria-hidden')]).toEqual(['img', 'true'])
})
