import { StrictMode } from 'react'
import { expect, test, vi } from 'vitest'
import { useTween, type Tween, type TweenOptions, type TweenValue } from 'lambent'
import { expectClose } from '../support/expect-close.ts'
import { mounted } from './support.ts'

function play(options: TweenOptions<TweenValue>, time = 0) {
  let tween!: Tween<unknown>
  let renders = 0
  function Tweener(props: TweenOptions<TweenValue>) {
    tween = useTween({ easing: 'linear', ...props })
    renders++
    return null
  }
  const build = (props: TweenOptions<TweenValue>) => (
    <StrictMode>
      <Tweener {...props} />
    </StrictMode>
  )
  const scene = mounted(build(options), { time })
  return {
    tween,
    renders: () => renders,
    change: (changes: Partial<typeof options>) => scene.update(build({ ...options, ...changes })),
    after: (seconds: number, fps = 60) => (scene.advance(seconds, { fps }), [tween.value].flat() as number[]),
  }
}

test.each([8, 60, 144])('a number waits, moves and completes once with no re-render, at %i fps', (fps) => {
  const onComplete = vi.fn()
  const onUpdate = vi.fn()
  const { after, tween, renders } = play({ from: 10, to: 30, duration: 2, delay: 1, onComplete, onUpdate })
  const rendered = renders()
  expectClose(
    [0.5, 1, 1].flatMap((seconds) => after(seconds, fps)),
    [10, 15, 25],
  )
  expect(tween.finished).toBe(false)
  expect(after(0.5, fps)).toEqual([30])
  const updates = onUpdate.mock.calls.length
  after(1)
  expect([onComplete.mock.calls.length, onUpdate.mock.calls.length, renders()]).toEqual([1, updates, rendered])
})

test.each([
  ['in', 0.5, 0.125],
  ['out', 0.5, 0.875],
  ['inOut', 0.25, 0.0625],
  ['inOut', 0.75, 0.9375],
  ['sine', 1 / 3, 0.25],
  ['back', 0.58, 1.1],
  ['elastic', 0.15, 1 + 0.85 / 2 ** 1.5],
  ['bounce', 1 / 2.75, 1],
  ['bounce', 1.5 / 2.75, 0.75],
  ['bounce', 2.25 / 2.75, 0.9375],
  [Math.sqrt, 0.25, 0.5],
] as const)('easing %s at %f is %f', (easing, time, value) => {
  expectClose(play({ from: 0, to: 1, easing }).after(time), [value], 3)
})

test('lists and colours move channel by channel, and a fade from transparent keeps its hue', () => {
  expectClose(play({ from: [0, 10, -4], to: [4, 0, 4] }).after(0.25), [1, 7.5, -2])
  expectClose(play({ from: 'red', to: '#00f' }).after(0.25), [0.75, 0, 0.25, 1])
  expectClose(play({ from: 'transparent', to: 'yellow' }).after(0.25), [1, 1, 0, 0.25])
  expectClose(play({ from: 'black', to: 'white', easing: 'back' }).after(0.6), [1, 1, 1, 1])
})

test('steps follow each other, and a yoyo plays them backwards', () => {
  const steps = [{ to: 10 }, { to: 30, delay: 1, duration: 2 }]
  const { after, tween } = play({ from: 0, steps, repeat: 1, yoyo: true })
  expectClose(
    [0.5, 1, 1.5, 1, 0.5, 2, 1, 5].flatMap((seconds) => after(seconds)),
    [5, 10, 20, 30, 25, 10, 5, 0],
  )
  expect(tween.finished).toBe(true)
})

test('an endless tween wraps, and one of no duration jumps', () => {
  expectClose(play({ from: 0, to: 1, repeat: Infinity }).after(1000.25, 0.01), [0.25])
  expect(play({ from: 0, to: 1, duration: 0, repeat: Infinity }).after(0)).toEqual([1])
})

test('a new target is reached from the present value; equal options change nothing', () => {
  const { after, change } = play({ to: [0, 0] })
  after(3)
  change({ to: [8, 0] })
  expectClose(after(0.25), [2, 0])
  change({ to: [8, 0] })
  expectClose(after(0.25), [4, 0])
  change({ to: [0, 4] })
  expectClose(after(0.5), [2, 2])
})

test('it pauses, resumes and restarts', () => {
  const { after, change, tween } = play({ from: 0, to: 1 })
  after(0.25)
  change({ paused: true })
  expectClose(after(5), [0.25])
  change({ paused: false })
  expectClose(after(0.25), [0.5])
  tween.restart()
  expectClose(after(0.1), [0.1])
})

test('a still shows it at the time of the still', () => {
  expectClose([play({ from: 0, to: 8, duration: 4 }, 3).tween.value as number], [6])
  expectClose([play({ from: 0, to: 8, duration: 4, start: 2 }, 3).tween.value as number], [2])
})

test.each([
  [{ from: 0, to: NaN }, 'to={NaN}'],
  [{ from: [0, 0], to: [1, 2, 3] }, 'from={[0, 0]}. Use the same kind of value as [1,2,3]'],
  [{ to: 'blurple' }, 'to={"blurple"}. Use a CSS colour'],
  [{ to: 1, easing: 'snappy' }, 'easing={"snappy"}. Use one of "linear"'],
  [{ to: 1, duration: -1 }, 'duration={-1}'],
  [{ to: 1, repeat: 0.5 }, 'repeat={0.5}'],
  [{ steps: [] }, 'steps={[]}'],
])('%j is refused', (options, message) => {
  expect(() => play(options as never)).toThrow(message)
})

test('another named easing starts it again', () => {
  let value = NaN
  function Eased({ easing }: Pick<TweenOptions<number>, 'easing'>) {
    useTween({ from: 0, to: 8, easing, onUpdate: (now) => (value = now) })
    return null
  }
  const scene = mounted(<Eased easing="linear" />)
  scene.update(<Eased easing="in" />)
  scene.advance(0.5)
  expect(value).toBeCloseTo(8 * 0.5 ** 3, 9)
})
