import pacifico from '@fontsource/pacifico/files/pacifico-latin-400-normal.woff2?url&no-inline'
import { Canvas, SolidText, useFont } from 'lambent'
import { createRoot } from 'react-dom/client'
import sans from 'source-sans/WOFF/OTF/SourceSans3-Bold.otf.woff?url&no-inline'
import { expect, onTestFinished, test } from 'vitest'
import { screenshot } from '../../support/screenshot.ts'

const [WIDTH, HEIGHT, SIZE] = [400, 120, 64]

/** The browser's own setting of the text, with capitals centred. */
async function browserInk(font: string, text: string) {
  const face = await new FontFace('Reference', `url("${font}")`).load()
  document.fonts.add(face)
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d')!
  context.textRendering = 'geometricPrecision'
  // The browser rounds this up, and more coarsely for a very large font.
  context.font = '250px Reference'
  const capHeight = ((context.measureText('H').actualBoundingBoxAscent - 0.5) * SIZE) / 250
  // Set large and scaled down, so that advances are not rounded.
  context.font = '1000px Reference'
  context.translate(WIDTH / 2, (HEIGHT + capHeight) / 2)
  context.scale(SIZE / 1000, SIZE / 1000)
  context.textAlign = 'center'
  context.fillText(text, 0, 0)
  document.fonts.delete(face)
  return context.getImageData(0, 0, WIDTH, HEIGHT).data.filter((_, at) => at % 4 === 3)
}

test.for([
  ['webgl', 'AVATAR To.', sans],
  ['svg', 'Wäfflé fjord', sans],
  ['canvas', 'Lambent', pacifico],
] as const)('on %s, "%s" is shaped and kerned as the browser does it', async ([backend, text, font]) => {
  const expected = await browserInk(font, text)
  const stage = document.body.appendChild(document.createElement('div'))
  const root = createRoot(stage)
  onTestFinished(() => (root.unmount(), stage.remove()))
  await useFont.preload(font)
  root.render(
    <Canvas backend={backend} background="black" style={{ width: WIDTH, height: HEIGHT }}>
      <SolidText font={font} size={SIZE} depth={0} material={<material color="white" shading="unlit" />}>
        {text}
      </SolidText>
    </Canvas>,
  )
  await expect.poll(() => stage.querySelector('canvas, svg')).toBeTruthy()
  const wrongShare = async () => {
    const { data } = await screenshot(stage.firstElementChild!)
    const wrong = expected.filter((ink, pixel) => Math.abs(ink - data[pixel * 4]) > 160).length
    return wrong / expected.filter((ink) => ink > 128).length
  }
  await expect.poll(wrongShare, { timeout: 20_000 }).toBeLessThan(0.02)
})
