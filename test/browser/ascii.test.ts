import {
  asciiBackend,
  createRenderBuffer,
  plane,
  Renderer,
  sphere,
  type RenderOptions,
  type SceneNode,
} from 'lambent/core'
import { expect, onTestFinished, test } from 'vitest'
import { flatScene, textPicture, unlit } from '../support/flat-scenes.ts'
import { nextFrames } from '../support/frames.ts'
import { screenshot } from '../support/screenshot.ts'

function show(nodes: SceneNode[], options: Partial<RenderOptions> = {}, css = '') {
  const container = document.body.appendChild(document.createElement('div'))
  container.style.cssText = `width: 400px; ${css}`
  const renderer = new Renderer({ backend: asciiBackend, container })
  onTestFinished(() => {
    renderer.dispose()
    container.remove()
  })
  const scene = flatScene(...nodes)
  const draw = () => renderer.render(scene, { width: 400, height: 300, ...options })
  draw()
  const pre = renderer.element as HTMLElement
  return { container, pre, draw, rows: () => pre.textContent.split('\n') }
}

const wall = (color = 'white') => unlit(plane({ width: 999, height: 999 }), { color })

test.each([9, 10, 11, 12, 13, 16])('at %i px, every row of underscores shows in colour', async (fontSize) => {
  const { container, rows } = show([wall('red')], { ascii: { charset: '_', color: true, fontSize } })
  const { pixel } = await screenshot(container)
  const inked = Array.from({ length: 300 }, (_, y) => pixel(4, y)[1] < 200)
  // The last may lie just below the picture.
  expect(inked.filter((ink, y) => ink && !inked[y - 1]).length).toBeGreaterThanOrEqual(rows().length - 1)
})

/** Where the browser put each character of a row. */
function boxesOf(row: Element) {
  const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT)
  const boxes = []
  while (walker.nextNode()) {
    for (const { segment, index } of new Intl.Segmenter().segment(walker.currentNode.nodeValue!)) {
      const range = new Range()
      range.setStart(walker.currentNode, index)
      range.setEnd(walker.currentNode, index + segment.length)
      if (segment !== '\n') boxes.push({ segment, box: range.getBoundingClientRect() })
    }
  }
  return boxes
}
const rowElements = (pre: Element) => [...pre.children].filter((child) => child.textContent)

test.for([
  [{}, '', 1],
  [{ columns: 90, fontFamily: 'serif' }, '', 1],
  [{ fontSize: 9 }, 'transform: scale(0.5); transform-origin: 0 0', 0.5],
] as const)('a sphere is round and of its size with %o %s', ([ascii, css, scale]) => {
  const { pre } = show([unlit(sphere({ radius: 120 }))], { ascii }, css)
  const boxes = rowElements(pre)
    .flatMap(boxesOf)
    .flatMap(({ segment, box }) => (segment === ' ' ? [] : box))
  const width = Math.max(...boxes.map((box) => box.right)) - Math.min(...boxes.map((box) => box.left))
  const height = Math.max(...boxes.map((box) => box.bottom)) - Math.min(...boxes.map((box) => box.top))
  expect(Math.abs(width / scale - 240)).toBeLessThan(8)
  expect(Math.abs(height / scale - 240)).toBeLessThan(15)
})

test.for([{ mode: 'braille' }, { mode: 'blocks' }, { charset: '<𝕏&⠿i', dither: true }] as const)(
  'every character starts on its column with %o, whatever the page does to text',
  (ascii) => {
    const label = unlit(plane({}), { picture: textPicture(['a日本b🎲c']) }, { position: [0, 0, 200] })
    const css = 'direction: rtl; letter-spacing: 3px; word-spacing: 9px; text-align: center; text-indent: 2em'
    const { pre, rows } = show(
      [unlit(sphere({ radius: 140 }), { color: '#999' }), label],
      { ascii: { ...ascii, columns: 67 } },
      css,
    )
    expect(rows().join()).toContain('a日本b🎲c')
    const { left } = pre.getBoundingClientRect()
    for (const row of rowElements(pre)) {
      let column = 0
      let worst = 0
      for (const { segment, box } of boxesOf(row)) {
        worst = Math.max(worst, Math.abs(box.left - left - (column * 400) / 67))
        column += '日本🎲'.includes(segment) ? 2 : 1
      }
      expect(column).toBe(67)
      expect(worst).toBeLessThan(0.5)
    }
  },
)

test('selecting it gives the rows', () => {
  const { pre } = show([wall()], { ascii: { columns: 8, charset: '&', color: true } })
  getSelection()!.selectAllChildren(pre)
  expect(String(getSelection()).trimEnd()).toBe('&&&&&&&&\n&&&&&&&&\n&&&&&&&&')
  getSelection()!.empty()
})

test('the default ramp gains ink at every step', () => {
  const ramp = new Set(
    Array.from({ length: 21 }, (_, i) => {
      const { rows } = show([wall(`hsl(0 0% ${i * 5}%)`)], { height: 10, ascii: { columns: 1, paper: 'dark' } })
      return rows()[0]
    }),
  )
  const context = new OffscreenCanvas(200, 200).getContext('2d', { willReadFrequently: true })!
  context.font = '100px monospace'
  const inks = [...ramp].map((character) => {
    context.clearRect(0, 0, 200, 200)
    context.fillText(character, 50, 130)
    return context.getImageData(0, 0, 200, 200).data.reduce((sum, byte) => sum + byte, 0)
  })
  expect(inks).toHaveLength(10)
  expect(inks).toEqual(inks.toSorted((a, b) => a - b))
  expect(inks[0]).toBeGreaterThan(0)
})

test('a still picture follows the page from light to dark', async () => {
  const { container, pre, rows } = show([wall()], { ascii: { charset: '.#' } }, 'color: black')
  await nextFrames()
  expect(rows()[0][0]).toBe('.')
  container.style.color = 'rgb(240, 240, 240)'
  await expect.poll(() => rows()[0][0]).toBe('#')
  expect(getComputedStyle(pre).color).toBe('rgb(240, 240, 240)')
})

test('a background is painted, with text that can be read on it', async () => {
  const { pre } = show([], { background: '#102030' }, 'color: black')
  expect((await screenshot(pre)).pixel(5, 5)).toEqual([16, 32, 48, 255])
  expect(getComputedStyle(pre).color).toBe('rgb(255, 255, 255)')
})

test('cells are measured again when a font arrives', async () => {
  const { rows } = show([wall()], { ascii: { fontFamily: 'Late, monospace' } })
  const before = rows()[0].length
  const sources = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Courier New'].map((name) => `local("${name}")`)
  const font = new FontFace('Late', sources.join(), { sizeAdjust: '200%' } as FontFaceDescriptors)
  document.fonts.add(await font.load())
  onTestFinished(() => void document.fonts.delete(font))
  await expect.poll(() => rows()[0].length).toBeCloseTo(before / 2, -0.4)
})

const halves = () => [
  unlit(plane({ width: 400, height: 999 }), { color: 'red' }, { position: [-200, 0, 0] }),
  unlit(plane({ width: 400, height: 999 }), { color: 'blue' }, { position: [200, 0, 0] }),
]

test('colour shows through the characters only', async () => {
  const { pre } = show(halves(), { ascii: { color: true, columns: 8, charset: 'H' } })
  const shot = await screenshot(pre)
  const colorsIn = (left: number) => Array.from({ length: 50 }, (_, x) => shot.pixel(left + x, 135).join())
  expect(colorsIn(150)).toEqual(expect.arrayContaining(['255,0,0,255', '255,255,255,255']))
  expect(colorsIn(200)).toEqual(expect.arrayContaining(['0,0,255,255', '255,255,255,255']))
})

test('a row of many colours has each at its own cell', async () => {
  const stripes = Array.from({ length: 80 }, (_, i) =>
    unlit(plane({ width: 15, height: 999 }), { color: i % 2 ? 'blue' : 'red' }, { position: [i * 15 - 592.5, 0, 0] }),
  )
  const { pre } = show(stripes, { width: 1200, height: 29, ascii: { color: true, columns: 80, charset: '█' } })
  const shot = await screenshot(pre)
  for (let i = 0; i < 80; i++) expect(shot.pixel(i * 15 + 7, 14)[i % 2 ? 2 : 0]).toBeGreaterThan(245)
})

test('coloured blocks leave no gap', async () => {
  const { data } = await screenshot(show([wall('red')], { ascii: { color: true, mode: 'blocks', columns: 61 } }).pre)
  expect([...new Set(new Uint32Array(data.buffer))]).toEqual([0xff0000ff])
})

test('only rows that change are touched', () => {
  const dot = unlit(plane({ width: 30, height: 10 }), { color: 'red' }, { position: [0, 7, 0] })
  const { pre, draw } = show([dot], { ascii: { color: true } })
  const observer = new MutationObserver(() => {})
  for (const row of rowElements(pre))
    observer.observe(row, { subtree: true, characterData: true, attributes: true, childList: true })
  dot.position[0] = 60
  draw()
  const records = observer.takeRecords()
  expect(rowElements(pre).filter((row) => records.some(({ target }) => row.contains(target)))).toHaveLength(1)
})

test('a render buffer draws its characters on a canvas', () => {
  const buffer = createRenderBuffer(2, 1)
  buffer.clear('lime')
  buffer.glyphs[1] = '█'.codePointAt(0)!
  const context = new OffscreenCanvas(60, 40).getContext('2d')!
  context.font = '30px monospace'
  buffer.drawToCanvas(context, { x: 10, cellWidth: 20 })
  const pixel = (x: number) => [...context.getImageData(x, 20, 1, 1).data]
  expect([pixel(20), pixel(40)]).toEqual([
    [0, 0, 0, 0],
    [0, 255, 0, 255],
  ])
})
