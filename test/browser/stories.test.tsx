import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { emulateMedia } from '../support/emulation.ts'
import { nextFrames } from '../support/frames.ts'
import { screenshot, type Screenshot } from '../support/screenshot.ts'
import { backends, storiesOf } from '../support/stories.tsx'

const files = import.meta.glob<object>('../../stories/**/*.stories.tsx', { eager: true })
const stories = Object.entries(files).flatMap(([path, module]) => storiesOf(path, module))

// Only what a backend draws may count as a picture, not a story's headings and buttons.
beforeAll(() => {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync('body { visibility: hidden } canvas, svg, pre { visibility: visible }')
  document.adoptedStyleSheets = [sheet]
})

// One mount for each story: changing the backend under it is what Storybook's toolbar does.
test.for(stories)('$id draws on every backend without an error', async (story) => {
  const errors = vi.spyOn(console, 'error')
  const stage = document.body.appendChild(document.createElement('div'))
  stage.style.cssText = 'width: 640px; height: 400px; overflow: hidden'
  const root = createRoot(stage)
  onTestFinished(() => {
    root.unmount()
    stage.remove()
    errors.mockRestore()
  })

  for (const backend of backends) {
    await emulateMedia({ 'prefers-reduced-motion': 'no-preference' })
    flushSync(() => root.render(story.element(backend)))
    await nextFrames()
    // A screenshot waits out many frames, which for a heavy scene on a busy machine outlast the test. So stop the clock.
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' })
    const drawn = async () => inkedShare(await screenshot(stage))
    await expect.poll(drawn, { message: `blank on ${backend}`, timeout: 10_000 }).toBeGreaterThan(0.001)
    expect(errors.mock.calls, `errors on ${backend}`).toEqual([])
  }
})

/** The share of pixels that are not the commonest colour. */
function inkedShare({ data }: Screenshot) {
  const pixels = new Uint32Array(data.buffer)
  const counts = new Map<number, number>()
  let commonest = 0
  for (const pixel of pixels) {
    const count = (counts.get(pixel) ?? 0) + 1
    counts.set(pixel, count)
    commonest = Math.max(commonest, count)
  }
  return 1 - commonest / pixels.length
}
