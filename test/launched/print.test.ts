import { PDFiumLibrary } from '@hyzyla/pdfium'
import { expect, test } from 'vitest'
import { openTab } from './chromium.ts'

/** For each page of a PDF, the box around its red pixels in CSS pixels: `[centre x, width, height]`. */
async function redBoxes(pdf: Uint8Array) {
  const library = await PDFiumLibrary.init()
  const document = await library.loadDocument(pdf)
  const boxes: number[][] = []
  for (const page of document.pages()) {
    const { data, width } = await page.render({ scale: 96 / 72, render: 'bitmap' })
    const xs = new Set<number>()
    const ys = new Set<number>()
    for (let at = 0; at < data.length; at += 4) {
      if (data[at] < 200 || data[at + 1] > 80 || data[at + 2] > 80) continue
      xs.add((at / 4) % width)
      ys.add(Math.floor(at / 4 / width))
    }
    boxes.push([(Math.min(...xs) + Math.max(...xs)) / 2, xs.size, ys.size])
  }
  document.destroy()
  library.destroy()
  return boxes
}

test('each scene is printed, scrolled to or not, in the middle of a box as wide as the paper', async () => {
  const { devtools, evaluate } = await openTab()
  await evaluate('page.showPages()')
  const widths = `[...document.querySelectorAll('canvas, svg, pre')].map((one) => one.clientWidth)`
  const [onScreen] = await evaluate(widths)
  const margins = { marginTop: 0, marginRight: 0, marginBottom: 0, marginLeft: 0 }
  const { data } = await devtools('Page.printToPDF', { paperWidth: 5, paperHeight: 3, ...margins })
  const boxes = await redBoxes(Buffer.from(data, 'base64'))
  expect(boxes).toHaveLength(6)
  // Five inches are 480 px. Text is exact only to a cell.
  const near = (value: number) => expect.toSatisfy((actual: number) => Math.abs(actual - value) < 10)
  expect(boxes).toEqual(boxes.map(() => [near(240), near(100), near(100)]))
  await evaluate('page.nextFrames(3)')
  expect((await evaluate(widths))[0]).toBe(onScreen)
})
