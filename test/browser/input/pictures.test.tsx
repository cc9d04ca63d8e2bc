import { Component, type ReactNode } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Label, Sprite, type MeshNode } from 'lambent'
import { nextFrames } from '../../support/frames.ts'
import { screenshot } from '../../support/screenshot.ts'
import { show } from './support.tsx'

const PIXEL_BACKENDS = ['webgl', 'canvas', 'svg'] as const

/** The box around what is mostly red: left, top, right, bottom. */
async function redBox(element: HTMLElement) {
  const { width, height, data } = await screenshot(element)
  const box = [width, height, 0, 0]
  for (let i = 0; i < width * height; i++) {
    if (data[i * 4] < 200 || data[i * 4 + 1] > 128) continue
    const [x, y] = [i % width, Math.floor(i / width)]
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1))
  }
  return box
}

test.each(PIXEL_BACKENDS)(
  'on %s, a label faces the camera and is as large as the page would set it',
  async (backend) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d')!
    context.font = 'bold 40px serif'
    const ink = context.measureText('Hé <Ω>')
    const { element } = await show(
      <group rotation={[1, 2, 0]}>
        <Label align="left" size={40} fontFamily="serif" fontWeight="bold" color="red" children="Hé <Ω>" />
      </group>,
      { backend, dpr: 1 },
    )
    const [left, top, right, bottom] = await redBox(element)
    const errors = [
      left - 300 + ink.actualBoundingBoxLeft,
      right - 300 - ink.actualBoundingBoxRight,
      bottom - top - ink.actualBoundingBoxAscent - ink.actualBoundingBoxDescent,
    ]
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(3)
    expect(element.textContent).toBe(backend === 'svg' ? 'Hé <Ω>' : '')
  },
)

test('a label is measured and drawn again when its font arrives', async () => {
  const { find, handle } = await show(<Label name="label" fontFamily="Late, serif" children="iiiiiiii" />, {
    backend: 'canvas',
  })
  const width = () => (find('label') as MeshNode).geometry.bounds.max[0]
  const [before, frames] = [width(), handle.stats.frames]
  const sources = ['DejaVu Sans Mono', 'Liberation Mono', 'Courier New', 'Open Sans'].map((name) => `local("${name}")`)
  const face = new FontFace('Late', sources.join(), { sizeAdjust: '300%' } as FontFaceDescriptors)
  document.fonts.add(face)
  onTestFinished(() => void document.fonts.delete(face))
  await face.load()
  await vi.waitUntil(() => width() > before * 2 && handle.stats.frames > frames)
})

/** Two frames across, of 2 × 1 pixels each: red and lime, then blue and clear. */
function sheet() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 1 })
  const bytes = Uint8ClampedArray.of(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 0, 0, 0, 0)
  canvas.getContext('2d')!.putImageData(new ImageData(bytes, 4), 0, 0)
  return canvas.toDataURL()
}

test.each(PIXEL_BACKENDS)('on %s, a sprite shows one frame of its sheet, in proportion', async (backend) => {
  const sprite = (frame: number) => (
    <Sprite name="sprite" src={sheet()} columns={2} frame={frame} width={200} pixelated />
  )
  const { element, render, find } = await show(sprite(0), { backend, background: 'black' })
  await vi.waitUntil(() => (find('sprite') as MeshNode).geometry.faceCount)
  await nextFrames()
  async function colors() {
    const { pixel } = await screenshot(element)
    return [pixel(290, 160), pixel(310, 240), pixel(290, 140), pixel(410, 200)].map((color) => color.slice(0, 3).join())
  }
  expect(await colors()).toEqual(['255,0,0', '0,255,0', '0,0,0', '0,0,0'])
  await render(sprite(-1))
  expect(await colors()).toEqual(['0,0,255', '0,0,0', '0,0,0', '0,0,0'])
})

test('an image that fails is reported to onError, or else to a boundary', async () => {
  const errors: string[] = []
  class Boundary extends Component<{ children: ReactNode }, { failed?: true }> {
    override state: { failed?: true } = {}
    static getDerivedStateFromError = () => ({ failed: true })
    override componentDidCatch = (error: Error) => void errors.push(error.message)
    override render = () => !this.state.failed && this.props.children
  }
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => quiet.mockRestore())
  await show(
    <>
      <Sprite src="data:,a" onError={({ message }) => errors.push(message)} />
      <Boundary children={<Sprite src="data:,b" />} />
    </>,
  )
  await vi.waitUntil(() => errors.length >= 2)
  expect(errors.sort()).toEqual(
    ['a', 'b'].map((name) => expect.stringContaining(`<Sprite> cannot take src={"data:,${name}"}. Use`)),
  )
})

test.each([...PIXEL_BACKENDS, 'ascii'])('on %s, a label halfway to the horizon is half fog', async (backend) => {
  const { element } = await show(
    <>
      <camera position={[0, 0, 400]} horizon={800} fog="blue" />
      <Label size={120} color="red" children="█████" />
    </>,
    { backend, dpr: 1, background: 'white', ascii: { color: true, fontSize: 40 } },
  )
  const { pixel } = await screenshot(element)
  expect(pixel(300 + 6, 200 - 8).map((value) => Math.round(value / 16))).toEqual([8, 0, 8, 16])
})
