import { expect, test } from 'vitest'
import * as logos from '../../../stories/logos.stories.tsx'
import { emulateMedia } from '../../support/emulation.ts'
import { renderPage } from '../../support/page.tsx'
import { screenshot } from '../../support/screenshot.ts'
import { storiesOf } from '../../support/stories.tsx'

test('the badge in gold still shows its sky, sun and two waves', async () => {
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' })
  const story = storiesOf('logos', logos).find(({ id }) => id === 'logos--in-gold')!
  const { container } = renderPage(story.element('canvas'), { width: '640px' })
  const leastStep = async () => {
    const { pixel } = await screenshot(container)
    // Heights in the file, whose middle is at 60, and whose 108 units are fitted to 172 pixels.
    const greens = [22, 52, 84, 104].map((y) => pixel(320, Math.round(200 + ((y - 60) * 172) / 108))[1])
    return Math.min(...greens.slice(1).map((green, i) => Math.abs(green - greens[i])))
  }
  await expect.poll(leastStep, { timeout: 10_000 }).toBeGreaterThan(12)
})
