import { Component, type ReactNode } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Label, Sprite, type MeshNode } from 'lambent'
import { nextFrames } from '../../support/frames.ts'
import { screenshot } from '../../support/screenshot.ts'
import { show } from './support.tsx'

const PIXEL_BACKENDS = ['webgl', 'canvas', 'svg'] as const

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
