import { Canvas } from 'lambent'
import { Material } from 'lambent/core'
import { renderToText } from 'lambent/server'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { captureConsole } from '../support/page.tsx'

const bytes = (color: string) => new Material({ color }).surface().diffuse.map((channel) => Math.round(channel * 255))

test.each([
  ['hsl(var(--h, 240) 100% 50%)', [0, 0, 255, 255]],
  ['rgb(var(--rgb, 255 0 0))', [255, 0, 0, 255]],
  ['rgba(var(--rgb, 1, 2, 3), var(--alpha, 0.2))', [1, 2, 3, 51]],
  ['var(--a, rgb(var(--b, var(--c, 10)) 20 30))', [10, 20, 30, 255]],
  ['VAR(--a,hsl(120 100% 50%))', [0, 255, 0, 255]],
  // The white points, and sRGB's red, from CSS Color Module Level 4.
  ['color(xyz 0.95046 1 1.08906)', [255, 255, 255, 255]],
  ['color(xyz-d50 0.9643 1 0.8251)', [255, 255, 255, 255]],
  ['color(xyz-d65 0.41239 0.21264 0.01933)', [255, 0, 0, 255]],
])('%s needs no page', (color, expected) => {
  const messages = captureConsole()
  expect([bytes(color), messages]).toEqual([expected, []])
})

test.each([
  ['hsl(var(--h, 200) var(--s) 50%)', 'Give each var() a fallback'],
  ['color-mix(in srgb, var(--a, red), blue)', 'Use a plain colour'],
  ['var(--a, tomatoe)', 'in place of "tomatoe"'],
])('%s is grey, with the advice that fits', (color, advice) => {
  const messages = captureConsole()
  expect(bytes(color)).toEqual([128, 128, 128, 255])
  expect(messages).toEqual([expect.stringContaining(advice)])
  expect(messages[0]).toContain(`"${color}"`)
})

test('coloured blocks are shaded where the text can hold no colour', () => {
  const wall = (
    <mesh geometry={<plane width={999} height={999} />} material={<material color="black" shading="unlit" />} />
  )
  const ascii = { mode: 'blocks', color: true } as const
  // Black on dark paper takes the least ink of ░▒▓█.
  expect(renderToText(wall, { ...ascii, columns: 3, rows: 1 })).toBe('░░░')
  const page = <Canvas backend="ascii" ascii={ascii} ssr={{ width: 60, height: 30 }} children={wall} />
  expect(renderToString(page)).toMatch(/<pre [^>]*>[░\n]+<\/pre>/)
})
