import { Canvas, useFrame, useScroll } from 'lambent'
import { createRef } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { nextFrames } from '../../support/frames.ts'
import { renderPage } from '../../support/page.tsx'

/** A section with 1000 px above it and below it, which holds a canvas of 200 px. */
async function showSection(options, { height = 200, scroller = {}, canvas = {} } = {}) {
  const section = createRef<HTMLElement>()
  const seen = { renders: 0, frames: [] as number[], scroll: { progress: NaN } }
  function Follower() {
    const scroll = useScroll(height > 200 ? { ...options, target: section } : options)
    Object.assign(seen, { scroll, renders: seen.renders + 1 })
    useFrame(() => void seen.frames.push(scroll.progress), { continuous: false })
    return null
  }
  const { container } = renderPage(
    <div style={{ padding: '1000px 0', overflowX: height > 200 ? undefined : 'hidden' }}>
      <section ref={section} style={{ height }}>
        <Canvas backend="svg" style={{ height: 200, position: 'sticky', top: 0 }} {...canvas} children={<Follower />} />
      </section>
    </div>,
    scroller,
  )
  onTestFinished(() => scrollTo(0, 0))
  await nextFrames()
  return { seen, container }
}

const SCROLLER = { height: '400px', overflow: 'auto', border: '7px solid', marginTop: '30px' }

test('it runs from 0 as the canvas enters the window to 1 as it leaves, with no render and no idle frame', async () => {
  const { seen } = await showSection({})
  // The window is 800 px high, so the passage takes 1000 px.
  for (const [y, progress] of [
    [0, 0],
    [200, 0],
    [450, 0.25],
    [1100, 0.9],
    [1300, 1],
    [700, 0.5],
  ]) {
    scrollTo(0, y)
    await nextFrames(3)
    expect(seen.scroll.progress).toBeCloseTo(progress)
  }
  const { length } = seen.frames
  await nextFrames(5)
  expect([seen.frames.length, seen.frames.at(-1), seen.renders]).toEqual([length, 0.5, 1])
})

test.each([
  ['cover', 200, 600, 1200],
  ['entry', 200, 600, 800],
  ['exit', 200, 1000, 1200],
  ['contain', 200, 800, 1000],
  ['contain', 1200, 1000, 1800],
])('in a scroller of 400 px, %s of %i px runs from %i to %i', async (range, height, start, end) => {
  const { seen, container } = await showSection({ range }, { height, scroller: SCROLLER })
  for (const share of [-0.1, 0.25, 0.75, 1.1]) {
    container.scrollTop = start + share * (end - start)
    await nextFrames(3)
    expect(seen.scroll.progress).toBeCloseTo(Math.min(Math.max(share, 0), 1))
  }
})

test.each([false, true])('smoothing trails, arrives and rests; with reduced motion: %s', async (reducedMotion) => {
  const { seen, container } = await showSection({ smoothing: 0.05 }, { scroller: SCROLLER, canvas: { reducedMotion } })
  container.scrollTop = 900
  await vi.waitFor(() => expect(seen.frames.at(-1)).toBe(0.5), 5000)
  const frames = [...seen.frames]
  expect(frames).toEqual([...frames].sort((a, b) => a - b))
  expect(frames.some((progress) => progress > 0 && progress < 0.5)).toBe(!reducedMotion)
  await nextFrames(5)
  expect(seen.frames.length).toBeLessThanOrEqual(frames.length + 1)
})
