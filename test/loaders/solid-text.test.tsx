import { readFileSync } from 'node:fs'
import { createRef } from 'react'
import { SolidText, useFont, type MeshNode, type SolidTextProps } from 'lambent'
import { renderToSVGAsync, renderToTextAsync } from 'lambent/server'
import { mount } from 'lambent/testing'
import { afterEach, expect, test, vi } from 'vitest'
import { frontAreaOf, openEdgesOf, volumeOf } from '../shapes/measure.ts'

const SANS = 'node_modules/source-sans'
const TTF = `${SANS}/TTF/SourceSans3-Bold.ttf`
const OTF = `${SANS}/OTF/SourceSans3-Bold.otf`
const WOFF = `${SANS}/WOFF/TTF/SourceSans3-Bold.ttf.woff`
const WOFF2 = `${SANS}/WOFF2/TTF/SourceSans3-Bold.ttf.woff2`
const VARIABLE = `${SANS}/WOFF2/VF/SourceSans3VF-Upright.ttf.woff2`
const SCRIPT = 'node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2'

afterEach(() => vi.restoreAllMocks())

/** At a size of 1000, a unit is one of Source Sans's own. */
async function solid(text: string, props: Partial<SolidTextProps> = {}) {
  const ref = createRef<MeshNode>()
  const scene = mount(
    <SolidText ref={ref} font={TTF} size={1000} {...props}>
      {text}
    </SolidText>,
  )
  try {
    await scene.settle()
    return ref.current!.geometry!
  } finally {
    scene.unmount()
  }
}

const rightOf = async (text: string, props = {}) => (await solid(text, { align: 'left', ...props })).bounds.max[0]

/** How many separate solids there are. */
function countPieces({ triangles, positions }) {
  const parents = Array.from({ length: positions.length / 3 }, (_, i) => i)
  const rootOf = (i) => (parents[i] === i ? i : (parents[i] = rootOf(parents[i])))
  triangles.forEach((vertex, i) => (parents[rootOf(vertex)] = rootOf(triangles[i - (i % 3)])))
  return parents.filter((parent, i) => parent === i).length
}

test('an I is a block, centred on the origin', async () => {
  const geometry = await solid('I', { depth: 100 })
  const { min, max } = geometry.bounds
  for (const axis of [0, 1, 2]) expect(min[axis] + max[axis]).toBeCloseTo(0, -0.5)
  expect(volumeOf(geometry) / ((max[0] - min[0]) * (max[1] - min[1]) * 100)).toBeCloseTo(1, 4)
})

test.each([OTF, WOFF, WOFF2, `${SANS}/WOFF2/OTF/SourceSans3-Bold.otf.woff2`])(
  '%s gives the same letters as the TTF',
  async (font) => {
    const [ours, plain] = [await solid('Bäg 8', { font }), await solid('Bäg 8')]
    expect(frontAreaOf(ours) / frontAreaOf(plain)).toBeCloseTo(1, 2)
    expect(ours.bounds.max[0]).toBeCloseTo(plain.bounds.max[0], -0.5)
  },
)

test.for([{ font: TTF }, { font: SCRIPT }, { font: VARIABLE, fontWeight: 700 }])(
  'bevelled text is watertight and keeps its size in %o',
  async (props) => {
    const [sharp, round] = [await solid('Wag&8%', props), await solid('Wag&8%', { ...props, bevel: 25 })]
    expect([openEdgesOf(sharp), openEdgesOf(round)]).toEqual([[], []])
    expect(round.bounds.max).toEqual(sharp.bounds.max.map((value) => expect.closeTo(value, 2)))
    expect(volumeOf(round) / volumeOf(sharp)).toSatisfy((share: number) => share > 0.9 && share < 1)
  },
)

test('joined-up letters become one solid, and overlapping strokes one letter', async () => {
  expect(countPieces(await solid('men', { font: SCRIPT }))).toBe(1)
  expect(countPieces(await solid('men'))).toBe(3)
  expect(countPieces(await solid('Ħ', { font: VARIABLE }))).toBe(1)
})

test("a variable font at a weight of 700 has the bold font's letters", async () => {
  const bold = frontAreaOf(await solid('Hog'))
  expect(frontAreaOf(await solid('Hog', { font: VARIABLE, fontWeight: 700 })) / bold).toBeCloseTo(1, 1)
  expect(frontAreaOf(await solid('Hog', { font: VARIABLE, fontWeight: 200 })) / bold).toBeLessThan(0.4)
  const normal = frontAreaOf(await solid('Hog', { font: VARIABLE, fontWeight: 400 }))
  expect(frontAreaOf(await solid('Hog', { font: VARIABLE })), 'as in CSS').toBe(normal)
})

test("takes <Text>'s layout props", async () => {
  const half = (await solid('I')).bounds.max[1]
  const { min, max } = (await solid('I\r\nII', { align: 'right', verticalAlign: 'top', lineHeight: 2 })).bounds
  expect([max[1], min[1]]).toEqual([-1000 + half, -3000 - half].map((y) => expect.closeTo(y, 1)))
  expect(max[0]).toSatisfy((x: number) => x < 0 && x > -100)
  expect((await rightOf('III', { letterSpacing: 0.5 })) - (await rightOf('III'))).toBeCloseTo(1000, 1)
})

test.each(['', ' \t\n'])('%j is an empty mesh', async (text) => expect((await solid(text)).triangles).toHaveLength(0))

test('warns of a character that the font lacks', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await solid('a語')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('has no "語"')]])
})

test('draws on a server, from a path, bytes or a Blob', async () => {
  const bytes = readFileSync(WOFF2)
  const word = (font) => (
    <SolidText font={font} size={300} depth={0} color="red">
      H
    </SolidText>
  )
  const text = await renderToTextAsync(word(WOFF2))
  expect(text).toMatch(/\S{4} {4,}\S{4}[^]*\S{16}[^]*\S{4} {4,}\S{4}/)
  expect(await renderToTextAsync(word(bytes))).toBe(text)
  expect(await renderToSVGAsync(word(new Blob([bytes])))).toContain('<path')
})

test('does not suspend once preloaded', async () => {
  useFont.clear()
  await useFont.preload(WOFF)
  const scene = mount(
    <SolidText font={WOFF} name="word">
      a
    </SolidText>,
  )
  expect(scene.find('word').geometry!.triangles.length).toBeGreaterThan(0)
  scene.unmount()
})

const encode = (text: string) => new TextEncoder().encode(text)
const edited = (path: string, edit: (bytes: Buffer) => unknown) => () => {
  const bytes = readFileSync(path)
  edit(bytes)
  return bytes
}

test.for([
  [/"Arial".*not the name of a family/, () => 'Arial'],
  [/it is empty/, () => new Uint8Array()],
  [/an HTML page/, () => encode('<!doctype html><title>Not found</title>')],
  [/a style sheet/, () => encode('/* latin */ @font-face { src: url(a.woff2) }')],
  [/typeface format/, () => encode('{"glyphs":{}}')],
  [/a collection/, () => encode('ttcf\0\0\0\0')],
  [/cut short, at 9,000 of/, () => readFileSync(TTF).subarray(0, 9000)],
  [/cut short, at 9,000 of/, () => readFileSync(WOFF2).subarray(0, 9000)],
  [/damaged/, () => readFileSync(OTF).subarray(0, 20)],
  [/damaged/, edited(WOFF2, (bytes) => bytes.fill(7, 200, 900))],
  // The unpacked length of the first table.
  [/unpacks to more than/, edited(WOFF, (bytes) => bytes.writeUInt32BE(2 ** 31, 56))],
] as const)('names a bad font: %s', async ([cause, source]) => {
  const failure = useFont.preload(source())
  await expect(failure).rejects.toThrow(/^Lambent: cannot load the font /)
  await expect(failure).rejects.toThrow(cause)
})

test.for([{ font: undefined }, { depth: -1 }, { bevel: NaN }, { size: 0 }, { fontWeight: 'heavy' }])(
  'refuses %o',
  async (props) => {
    const element = <SolidText font={TTF} {...(props as object)} />
    await expect(renderToSVGAsync(element)).rejects.toThrow(`<SolidText> cannot take ${Object.keys(props)[0]}={`)
  },
)
