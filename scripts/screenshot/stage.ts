// The page that screenshot.mjs drives: it shows one story on one backend at a time.
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { nextFrames } from '../../test/support/frames.ts'
import { backends, storiesOf, type Story } from '../../test/support/stories.tsx'

const stories = new Map<string, Story>()
let root: Root | undefined

const stage = {
  backends,

  /** Imports a file and returns the ids of its stories. */
  async load(path: string): Promise<string[]> {
    const found = storiesOf(path, await import(/* @vite-ignore */ `/@fs/${path}`))
    for (const story of found) stories.set(story.id, story)
    return found.map((story) => story.id)
  },

  async show(id: string, backend: string): Promise<void> {
    root?.unmount()
    root = createRoot(document.getElementById('storybook-root') as HTMLElement)
    flushSync(() => root?.render(stories.get(id)?.element(backend)))
    await nextFrames(3)
  },
}

Object.assign(window, { stage })
