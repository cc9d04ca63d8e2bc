import { execFileSync, spawnSync } from 'node:child_process'
import { renderToSVG } from 'lambent/server'
import { expect, test } from 'vitest'
import { openTab } from './chromium.ts'
import { BACKGROUND, SCENES, SIZE } from './scenes.tsx'

const inNode = (name: string) => renderToSVG(SCENES[name], { ...SIZE, background: BACKGROUND })
const urlOf = (type: string, file: string | Buffer) =>
  `data:image/${type};base64,${Buffer.from(file).toString('base64')}`

/** The percentage of pixels with no pixel of about their colour at or next to their place in the other picture. */
function percentWrong(first: number[], second: number[]): number {
  const around = [-1, 0, 1].flatMap((down) => [-4, 0, 4].map((across) => down * SIZE.width * 4 + across))
  const isAmong = (pixels: number[], others: number[], at: number) =>
    [0, 1, 2, 3].every((channel) => {
      const near = around.map((step) => others[at + step + channel] ?? others[at + channel])
      return pixels[at + channel] > Math.min(...near) - 12 && pixels[at + channel] < Math.max(...near) + 12
    })
  let wrong = 0
  for (let at = 0; at < first.length; at += 4) if (!isAmong(first, second, at) && !isAmong(second, first, at)) wrong++
  return (400 * wrong) / first.length
}

test('exported SVG is the same in Node and the browser', async () => {
  const { evaluate } = await openTab()
  for (const name of ['smooth shading', 'translucency', 'sprites']) {
    expect(await evaluate(`page.exportScene('${name}')`), name).toBe(inNode(name))
  }
  // A browser measures a label's box and Node guesses it, so the numbers differ, but the letters land in the same places.
  const files = [await evaluate(`page.exportScene('labels')`), inNode('labels')]
  const [measured, guessed] = await Promise.all(
    files.map((svg) => evaluate(`page.pixelsOf('${urlOf('svg+xml', svg)}')`)),
  )
  expect(percentWrong(measured, guessed)).toBeLessThan(0.02)
})

test('exported SVG looks the same in rsvg-convert', async ({ skip }) => {
  skip(Boolean(spawnSync('rsvg-convert', ['--version']).error), 'rsvg-convert is not installed')
  const { evaluate } = await openTab()
  const pixelsOf = (type: string, file: string | Buffer) => evaluate(`page.pixelsOf('${urlOf(type, file)}')`)
  let previous: number[] | undefined
  for (const name in SCENES) {
    const input = inNode(name)
    const converted = await pixelsOf('png', execFileSync('rsvg-convert', { input }))
    expect.soft(percentWrong(await pixelsOf('svg+xml', input), converted), name).toBeLessThan(0.1)
    if (previous) expect(percentWrong(previous, converted), 'the comparison can fail').toBeGreaterThan(5)
    previous = converted
  }
})
