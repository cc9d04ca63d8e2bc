// @vitest-environment jsdom
// The production reconciler is cut down to what a scene can reach. These are the features that lie next to the cuts.
import { mount } from 'lambent/testing'
import {
  Activity,
  addTransitionType,
  Component,
  createRef,
  Fragment,
  startTransition,
  Suspense,
  use,
  useActionState,
  useDeferredValue,
  useEffect,
  useId,
  useLayoutEffect,
  useOptimistic,
  useState,
  ViewTransition,
} from 'react'
import { expect, test, vi } from 'vitest'
import { deferred } from '../support/page.tsx'

const shown = ({ scene }) => scene.children.filter((node) => !node.suspended).map((node) => node.name)

test('a transition through <ViewTransition> commits and runs its effects, and animates nothing', async () => {
  const effects = []
  const onAnimate = vi.fn()
  const handlers = { onEnter: onAnimate, onExit: onAnimate, onShare: onAnimate, onUpdate: onAnimate }
  let setName
  function Part({ name }) {
    useLayoutEffect(() => void effects.push(`layout ${name}`), [name])
    useEffect(() => () => void effects.push(`ended ${name}`), [name])
    return <group name={name} />
  }
  function App() {
    const [name, set] = useState('a')
    setName = set
    return <ViewTransition key={name} name="part" {...handlers} children={<Part name={name} />} />
  }
  const scene = mount(<App />)
  startTransition(() => {
    addTransitionType('forward')
    setName('b')
  })
  await vi.waitFor(() => expect(effects).toEqual(['layout a', 'layout b', 'ended a']))
  expect(shown(scene)).toEqual(['b'])
  expect(onAnimate).not.toHaveBeenCalled()
})

test('refs on <ViewTransition> and <Fragment> outlast changes to their children', () => {
  const [transition, fragment] = [createRef(), createRef()]
  const tree = (names, mode) => (
    <ViewTransition ref={transition}>
      <Fragment ref={fragment}>
        <Activity
          mode={mode}
          children={names.map((name) => (
            <group key={name} name={name} />
          ))}
        />
      </Fragment>
    </ViewTransition>
  )
  const scene = mount(tree(['a', 'b'], 'visible'))
  scene.update(tree(['b'], 'hidden'))
  expect(shown(scene)).toEqual([])
  scene.update(tree(['c', 'b'], 'visible'))
  expect([shown(scene), transition.current, fragment.current]).toEqual([['c', 'b'], null, {}])
})

test('a class reads the scene before an update, and is given what it read', () => {
  const ref = createRef()
  const seen = []
  class Mover extends Component {
    getSnapshotBeforeUpdate = () => ref.current.position[0]
    componentDidUpdate = (_props, _state, before) => seen.push(before, ref.current.position[0])
    render = () => <group ref={ref} position={[this.props.x, 0, 0]} />
  }
  mount(<Mover x={1} />).update(<Mover x={2} />)
  expect(seen).toEqual([1, 2])
})

test('an action shows its optimistic value, then its result', async () => {
  const saved = deferred()
  let save
  function App() {
    const [name, dispatch] = useActionState(() => saved.promise, 'old')
    const [hoped, hope] = useOptimistic(name)
    save = () => startTransition(() => (hope('hoped'), dispatch()))
    return <group name={hoped} />
  }
  const scene = mount(<App />)
  save()
  await vi.waitFor(() => expect(shown(scene)).toEqual(['hoped']))
  saved.resolve('saved')
  await vi.waitFor(() => expect(shown(scene)).toEqual(['saved']))
})

test('nested boundaries reveal in turn, and a deferred value keeps what is shown', async () => {
  const [outer, inner, later] = [deferred(), deferred(), deferred()]
  const Named = ({ name }) => <group name={use(name)} />
  const Lagging = ({ name }) => <Named name={useDeferredValue(name)} />
  const tree = (name) => (
    <Suspense fallback={<group name="outer wait" />}>
      <Named name={outer.promise} />
      <Suspense fallback={<group name="inner wait" />} children={<Lagging name={name} />} />
    </Suspense>
  )
  const scene = mount(tree(inner.promise))
  expect(shown(scene)).toEqual(['outer wait'])
  outer.resolve('outer')
  await vi.waitFor(() => expect(shown(scene)).toEqual(['outer', 'inner wait']))
  inner.resolve('inner')
  await vi.waitFor(() => expect(shown(scene)).toEqual(['outer', 'inner']))
  scene.update(tree(later.promise))
  expect(shown(scene)).toEqual(['outer', 'inner'])
  later.resolve('later')
  await vi.waitFor(() => expect(shown(scene)).toEqual(['outer', 'later']))
})

test('useId differs between components and lasts through a re-render', () => {
  const Part = () => <group name={useId()} />
  const pair = () => [<Part key="a" />, <Part key="b" />]
  const scene = mount(pair())
  const ids = shown(scene)
  scene.update(pair())
  expect([new Set(ids).size, shown(scene)]).toEqual([2, ids])
})
