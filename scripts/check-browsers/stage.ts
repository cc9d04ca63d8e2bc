// The page that check-browsers.mjs drives in each browser.
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { nextFrames } from '../../test/support/frames.ts'
import { storiesOf } from '../../test/support/stories.tsx'
import { setTime } from './fixed-time.ts'

const files = import.meta.glob<object>(['../../stories/**/*.stories.tsx', './*.stories.tsx'], { eager: true })
const stories = Object.entries(files).flatMap(([path, module]) => storiesOf(path, module))
const container = document.getElementById('storybook-root') as HTMLElement
/** Milliseconds. React holds back what has loaded for up to 300 after it showed a fallback. */
const REVEAL = 400

const errors: string[] = []
console.error = (...words) => errors.push(words.join(' '))
addEventListener('error', ({ message }) => errors.push(message))
addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)))

const fetches: Promise<unknown>[] = []
const { fetch } = window
window.fetch = (...request) => {
  const response = fetch(...request)
  fetches.push(response)
  return response
}

async function settle() {
  await nextFrames(2)
  while (fetches.length) {
    await Promise.allSettled(fetches.splice(0))
    await new Promise((resolve) => setTimeout(resolve, REVEAL))
  }
  await document.fonts.ready
}

let shown: { id: string; root: Root } | undefined

const stage = {
  ids: () => stories.map(({ id }) => id),
  takeErrors: () => errors.splice(0),

  /** Draws two frames, since the second takes the paths that update a picture. A story stays mounted from backend to backend. */
  async show(id: string, backend: string): Promise<void> {
    if (shown?.id !== id) {
      shown?.root.unmount()
      shown = { id, root: createRoot(container) }
    }
    const { root } = shown
    flushSync(() => {
      setTime(1.4)
      root.render(stories.find((story) => story.id === id)?.element(backend))
    })
    await settle()
    flushSync(() => setTime(1.5))
    await settle()
  },
}

Object.assign(window, { stage })
