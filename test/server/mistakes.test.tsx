import { Canvas, FlatSurface, type Size } from 'lambent'
import { renderToSVG } from 'lambent/server'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { BACKGROUNDS } from '../backgrounds/support.ts'
import { captureConsole } from '../support/page.tsx'

test.each([
  [true, 'true'],
  [{ width: 100 }, '{ width: 100 }'],
  [{ width: '100%', height: 50 }, '{ width: "100%", height: 50 }'],
  [{ width: NaN, height: 50 }, '{ width: NaN, height: 50 }'],
])('ssr={%j} is refused by name', (ssr, quoted) => {
  expect(() => renderToString(<Canvas ssr={ssr as Size} />)).toThrow(`<Canvas> cannot take ssr={${quoted}}. Use a size`)
})

test('a <Canvas> given as the scene is named', () => {
  expect(() => renderToSVG(<Canvas />)).toThrow('<Canvas> cannot go inside a scene. Give its children alone')
})

test('a component outside <Canvas> is told where to go', () => {
  expect(() => renderToString(<FlatSurface />)).toThrow(/outside <Canvas>\. Put the component .* inside a <Canvas>/)
})

test.each(['faces', 'lines'])('%s with no vertices ask for them', (prop) => {
  const mesh = <mesh geometry={<geometry {...{ [prop]: [[0, 1, 2]] }} />} />
  expect(() => renderToSVG(mesh)).toThrow(`${prop}[0]={[0, 1, 2]}. Use it with vertices=`)
})

test.each(Object.entries(BACKGROUNDS))('<%s> warns of a misspelt prop', (name, Background) => {
  const messages = captureConsole()
  const props = { pallete: 'ocean', density: 0.1 }
  renderToSVG(<Background {...props} />)
  expect(messages).toEqual([
    `Lambent: <${name}> has no prop pallete, so pallete={"ocean"} is ignored. Did you mean palette?`,
  ])
})

test('a misspelt text option warns, and right ones do not', () => {
  const messages = captureConsole()
  const ascii = { colour: true, mode: 'edges' } as const
  renderToString(<Canvas ascii={ascii} />)
  renderToSVG(<FlatSurface pattern="grid" relief={1} lights={1} palette="ocean" speed={1} seed={1} interactive />)
  expect(messages).toEqual([expect.stringMatching(/<Canvas> has no prop ascii\.colour.*Did you mean ascii\.color\?/)])
})
