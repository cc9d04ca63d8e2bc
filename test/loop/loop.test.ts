import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { Loop, type LoopSettings } from '../../reconciler/loop.ts'
import { Resolution } from '../../reconciler/page/resolution.ts'
import { SceneRoot } from '../../reconciler/scene-root.ts'

/** A loop on a display whose timestamps are rounded to the millisecond, as a browser's may be. */
function onDisplay(hertz: number, settings: LoopSettings, onFrame = (_root: SceneRoot) => {}) {
  const root = new SceneRoot()
  const deltas: number[] = []
  let pending: ((now: number) => void) | null = null
  let ticks = 0
  const display = { visible: true, root, deltas, run, loop: null as unknown as Loop }
  display.loop = new Loop(root, {
    request: (callback) => (pending = callback),
    cancel: () => (pending = null),
    isVisible: () => display.visible,
    draw() {},
    onError: (error) => expect.unreachable(String(error)),
  })
  const current = (_: unknown, delta: number) => (deltas.push(delta), onFrame(root))
  root.frameCallbacks.add({ latest: { current }, continuous: true, order: 0 })
  display.loop.configure(settings)
  display.loop.start()
  function run(seconds: number) {
    for (const end = ticks + seconds * hertz; ticks < end; ticks++) {
      const callback = pending
      pending = null
      callback?.(Math.round(5000 + (ticks * 1000) / hertz))
    }
  }
  return display
}

describe.each([30, 60, 144])('at %i Hz', (hertz) => {
  test.each([undefined, 5, 24, 30, 60])('fps=%s gives that rate, at the same speed', (fps) => {
    const { run, deltas, root } = onDisplay(hertz, { fps })
    run(10)
    const rate = Math.min(hertz, fps ?? Infinity)
    expect(Math.abs(deltas.length - rate * 10)).toBeLessThanOrEqual(1)
    expect(Math.abs(root.time - 10)).toBeLessThan(1 / rate + 0.002)
  })
})

test('a stall or a rest makes no jump', () => {
  const slow = onDisplay(1, {})
  slow.run(3)
  expect(slow.deltas).toEqual([0, 0.1, 0.1])
  const display = onDisplay(60, {})
  display.run(1)
  display.visible = false
  display.run(5)
  display.visible = true
  display.loop.wake()
  display.run(1)
  expect(display.deltas).toHaveLength(120)
  expect(Math.max(...display.deltas)).toBeLessThan(0.018)
})

test.each([
  [{ frameloop: 'demand' }, 60],
  [{ frameloop: 'never' }, 0],
  [{ paused: true }, 1],
  [{ time: 3 }, 1],
] as const)('with %o, a callback that keeps asking gets %i frames a second', (settings, frames) => {
  const { run, deltas } = onDisplay(60, settings, (root) => root.invalidate())
  run(1)
  expect(deltas).toHaveLength(frames)
})

test.each([
  [3, 3],
  [Infinity, 61],
])('under reduced motion, a callback that wants %d frames gets %d', (wanted, given) => {
  let frames = 0
  const { run, root } = onDisplay(60, {}, (root) => ++frames < wanted && root.invalidate())
  root.reducedMotion = true
  run(5)
  expect([frames, root.time]).toEqual([given, 0])
})

test('time sets the clock, and delta is the jump', () => {
  const { run, deltas, loop, root } = onDisplay(60, { time: 3 })
  run(1)
  loop.configure({ time: 3.5 })
  run(1)
  expect([deltas, root.time]).toEqual([[3, 0.5], 3.5])
})

describe('resolution', () => {
  const size = { width: 1000, height: 500 }

  /** The ratios that a box goes through while a frame costs what `cost` says. */
  function history(cost: (ratio: number, frame: number) => number, dpr?: number | [number, number], still = false) {
    const resolution = new Resolution(() => {})
    const ratios: number[] = []
    for (let frame = 0; frame < 2000; frame++) {
      const ratio = resolution.ratio(dpr, 2, size, still)
      if (ratio !== ratios.at(-1)) ratios.push(ratio)
      resolution.observe(Math.max(1000 / 60, cost(ratio, frame)))
    }
    return ratios
  }
  const byPixels = (ratio: number) => 25 * ratio ** 2

  test('steps down until frames are fast enough, and stays', () => expect(history(byPixels)).toEqual([2, 1.5, 1.125]))
  test('goes back, once, if that did not help', () => expect(history(() => 80)).toEqual([2, 1.5, 2]))
  test.each([60, 30])('steps back up when the load has gone, at %i Hz', (hertz) => {
    const cost = (ratio, frame) => Math.max(1000 / hertz, frame > 100 && frame < 400 ? byPixels(ratio) : 0)
    const ratios = history(cost)
    expect([Math.min(...ratios), ratios.at(-1)]).toEqual([1.125, 2])
  })
  test('steps down for a second load, after one where that did not help', () => {
    const cost = (ratio, frame) => (frame < 200 ? 80 : frame < 600 ? 0 : byPixels(ratio))
    expect(history(cost)).toEqual([2, 1.5, 2, 1.5, 1.125])
  })
  test('tries ever more rarely where each step up is too much', () => {
    // 2,000 frames last some 40 s, and waits of 1, 2, 4, 8 and 16 s fill that.
    const ratios = history((ratio) => (ratio === 2 ? 60 : 0))
    expect(ratios.filter((ratio) => ratio === 2).length).toBeLessThanOrEqual(6)
  })

  test('gives a resting picture every pixel, a single change too, and motion the lower ratio again', () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const redraw = vi.fn()
    const resolution = new Resolution(redraw)
    function draw(late = -1) {
      resolution.observe(late)
      const ratio = resolution.ratio(undefined, 2, size, false)
      resolution.noteDrawn()
      return ratio
    }
    while (draw(100) === 2);
    vi.advanceTimersByTime(1000)
    expect([redraw.mock.calls.length, draw()]).toEqual([1, 2])
    vi.advanceTimersByTime(1000)
    expect([draw(), draw(), draw(), redraw.mock.calls.length]).toEqual([2, 2, 1.5, 1])
  })

  test('ignores a 30 Hz display', () => expect(history(() => 1000 / 30)).toEqual([2]))
  test('ignores long tasks now and then', () => expect(history((_, frame) => (frame % 10 ? 0 : 2000))).toEqual([2]))

  test('keeps to an explicit dpr, and to full size for stills', () => {
    expect([history(byPixels, 3), history(byPixels, undefined, true)]).toEqual([[3], [2]])
    expect(Math.min(...history(byPixels, [1.5, 2]))).toBe(1.5)
  })

  test('caps the ratio at 2 and the pixels at those of a 4K screen', () => {
    expect(new Resolution(() => {}).ratio(undefined, 3, size, true)).toBe(2)
    expect(new Resolution(() => {}).ratio(undefined, 2, { width: 2560, height: 1440 }, true)).toBe(1.5)
  })
})

test('an animation that asks for each of its frames carries on after a pause', () => {
  const { run, loop, root } = onDisplay(60, { frameloop: 'demand', paused: true }, (root) => root.invalidate())
  run(1)
  expect(root.time).toBe(0)
  loop.configure({ frameloop: 'demand' })
  run(1)
  expect(root.time).toBeCloseTo(1, 1)
})
