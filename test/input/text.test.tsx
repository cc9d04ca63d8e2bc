import { expect, test } from 'vitest'
import { Label, Sprite, Text, type TextProps } from 'lambent'
import { renderToSVG, renderToText } from 'lambent/server'
import { expectClose } from '../support/expect-close.ts'
import { mounted } from './support.ts'

const geometryOf = (children: TextProps['children'], props?: TextProps) =>
  mounted(<Text name="text" size={100} children={children} {...props} />).find('text').geometry
const SIZE = { width: 600, height: 400 }

test('each printable ASCII character has a glyph of its own; any other is a box', () => {
  const shapeOf = (character: string) => geometryOf(character).positions.join()
  const shapes = Array.from({ length: 94 }, (_, i) => shapeOf(String.fromCharCode(33 + i)))
  expect(new Set([...shapes, shapeOf('é'), shapeOf(' ')]).size).toBe(96)
  expect(shapeOf('🙂')).toBe(shapeOf('é'))
  expect(geometryOf('é').lines).toHaveLength(8)
})

test('capitals are 0.7 of the size, small letters are smaller, and descenders descend', () => {
  const [capital, small, descender] = ['H', 'x', 'p'].map((letter) => geometryOf(letter).bounds)
  expectClose([capital.min[1], capital.max[1], small.min[1]], [-35, 35, -35])
  expect(small.max[1]).toBeLessThan(20)
  expect(descender.min[1]).toBeLessThan(-50)
})

test('lines align to the origin', () => {
  const span = (text: string, align: TextProps['align']) => {
    const { min, max } = geometryOf(text, { align }).bounds
    return [min[0], max[0]]
  }
  const [left, right] = span('HHH', 'left')
  expect(left).toBeGreaterThan(0)
  expectClose(span('HHH\nH', 'left'), [left, right])
  expectClose(span('H\nHHH', 'right'), [-right, -left])
  expectClose(span('HHH\nH', 'center'), [(left - right) / 2, (right - left) / 2])
})

test('line height, vertical alignment and letter spacing are multiples of the size', () => {
  const { min, max } = geometryOf('H\r\nH', { lineHeight: 2, verticalAlign: 'top' }).bounds
  expectClose([max[1], min[1]], [-100 + 35, -300 - 35])
  const width = (letterSpacing: number) => geometryOf('HHH', { letterSpacing }).bounds.max[0] * 2
  expect(width(0.5) - width(0)).toBeCloseTo(100, 3)
})

test('children are joined as JSX gives them, and elements and endless text are refused', () => {
  expect(geometryOf(['No ', 7, false, null]).positions).toEqual(geometryOf('No 7').positions)
  expect(geometryOf('').positions).toHaveLength(0)
  expect(() => geometryOf((<mesh />) as never)).toThrow(/<Text> cannot take children=.*Use strings and numbers/)
  expect(() => geometryOf('x'.repeat(10_001))).toThrow('at most 10000 characters')
  expect(() => geometryOf('x', { align: 'middle' as never })).toThrow('<Text> cannot take align={"middle"}')
})

test('a label on a server is real text, and markup in it stays text', () => {
  const label = (
    <Label color="red" fontFamily={'"><script>'}>
      {'<b>東京</b> & é'}
    </Label>
  )
  const svg = renderToSVG(label, SIZE)
  expect(svg).toMatch(/<text [^>]*>(&lt;|&#60;)b(>|&gt;|&#62;)東京/)
  expect(svg).toContain('fill="rgb(255,0,0)"')
  expect(svg).not.toMatch(/<b>|<script/)
  expect(renderToText(label, { columns: 40, rows: 9 })).toContain('<b>東京</b> & é')
})

test.each([
  ['left', 'abcdefgh'.padStart(28)],
  ['center', 'abcdefgh'.padStart(24)],
  ['right', 'abcdefgh'.padStart(20)],
] as const)('in text, a label aligned %s keeps that side at its origin, whatever its size', (align, row) => {
  const text = renderToText(<Label align={align} size={3} children="abcdefgh" />, { columns: 40, rows: 9 })
  expect(text.split('\n').map((line) => line.trimEnd())).toContain(row)
})

test('a sprite on a server is an <image> moved to its frame', () => {
  const sprite = <Sprite src="/a.png?x=1&y=2" width={50} columns={4} rows={2} frame={1} fps={10} />
  const [image] = /<image [^>]*>/.exec(renderToSVG(sprite, { ...SIZE, time: 1.3 }))!
  const attribute = (name: string) => Number(new RegExp(` ${name}="([^"]*)"`).exec(image)![1])
  // Frame (1 + 13) mod 8 = 6 is the third of the second row.
  expectClose([attribute('x') / attribute('width'), attribute('y') / attribute('height')], [-2 / 4, -1 / 2])
  expect(image).toMatch(/href="\/a.png\?x=1&(amp|#38);y=2"/)
  expect(renderToText(sprite, { columns: 20, rows: 9 }).trim()).toBe('')
})

test.each([
  ['Text', <Text name="text">A</Text>],
  ['Label', <Label name="text">A</Label>],
])("<%s> with no colour follows the scene's material from the first frame on", (_, text) => {
  const scene = mounted(text, { material: <material color="#ff0000" /> })
  expect(scene.find('text').material?.color).toBe('#ff0000')
  scene.scene.material?.set({ color: '#00ff00' })
  scene.advance(0)
  expect(scene.find('text').material?.color).toBe('#00ff00')
})

test('an empty <Text> may have a handler', () => {
  expect([...geometryOf('', { onClick() {} }).positions].every(Number.isFinite)).toBe(true)
})

test('billboard={undefined} is the default, as when a wrapper passes it on', () => {
  const scene = mounted(
    <>
      <Label name="label" billboard={undefined} />
      <Sprite name="sprite" src="ship.png" billboard={undefined} />
    </>,
  )
  expect([scene.find('label').billboard, scene.find('sprite').billboard]).toEqual([true, true])
})
