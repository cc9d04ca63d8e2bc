// @vitest-environment jsdom
import { expect, onTestFinished, test } from 'vitest'
import type { Theme } from 'lambent/core'
import { PageTheme } from '../../reconciler/page/page-theme.ts'

/** Each new theme costs a frame, and every colour is resolved again. */
function themed() {
  const themes: Theme[] = []
  const page = new PageTheme(document.body, (theme) => themes.push(theme))
  onTestFinished(() => page.dispose())
  async function draw(first: number, count: number) {
    for (let i = first; i < first + count; i++) themes.at(-1)?.(`var(--tone-${i})`)
    await Promise.resolve()
  }
  return { themes, draw }
}

test('a scene with very many page colours comes to rest', async () => {
  const { themes, draw } = themed()
  await draw(0, 1)
  for (let frame = 0; frame < 4; frame++) await draw(0, 600)
  expect(themes.length).toBeLessThanOrEqual(2)
})

test('a scene that keeps making up colours has the old ones forgotten', async () => {
  const { themes, draw } = themed()
  for (let frame = 0; frame < 7; frame++) await draw(frame * 100, 100)
  expect(themes).toHaveLength(2)
})
