import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Label, type MeshNode, type SceneEvent } from 'lambent'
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

const MONOSPACED = ['DejaVu Sans Mono', 'Liberation Mono', 'Courier New', 'Open Sans'].map((name) => `local("${name}")`)
const widthOf = (node: MeshNode) => node.geometry.bounds.max[0] - node.geometry.bounds.min[0]
const furthestApart = (a: number[], b: number[]) => Math.max(...a.map((value, i) => Math.abs(value - b[i])))

/** The width of a label's mesh: its text as the page sets it, and a quarter of an em on either side. */
function widthInPage(text: string, fontFamily: string, size = 32) {
  const span = document.body.appendChild(document.createElement('span'))
  Object.assign(span.style, { fontSize: `${size}px`, fontFamily, position: 'absolute' })
  span.textContent = text
  const { width } = span.getBoundingClientRect()
  span.remove()
  return width + size / 2
}

test('a font that is added when it has already loaded is used too, and nothing stays in the page', async () => {
  const face = await new FontFace('Ready 2', MONOSPACED.join(), { sizeAdjust: '300%' }).load()
  const { find, element, render } = await show(<Label name="label" size={32} fontFamily="Ready 2" children="iii" />)
  document.fonts.add(face)
  onTestFinished(() => void document.fonts.delete(face))
  await expect.poll(() => widthOf(find('label'))).toBeCloseTo(widthInPage('iii', '"Ready 2"'), 0)
  expect(element.textContent).toBe('iii')
  await render(null)
  expect([...element.children].map(({ localName }) => localName)).toEqual(['svg'])
})

test.for(PIXEL_BACKENDS)('on %s, a font from the page is drawn as if it were named', async (backend) => {
  const label = (fontFamily: string) => <Label size={40} fontFamily={fontFamily} color="red" children="Willing" />
  const around = { fontFamily: 'monospace', '--sans': 'monospace' }
  const { element, render } = await show(label('monospace'), { backend, dpr: 1 }, around)
  const expected = await redBox(element)
  for (const family of ['inherit', 'var(--sans)', 'var(--unset, monospace)', 'No Such 3, monospace']) {
    await render(label(family))
    expect(await redBox(element), family).toEqual(expected)
  }
})

test('a label follows the page to another font', async () => {
  const scene = <Label name="label" size={32} fontFamily="var(--sans)" children="iiii" />
  const { find, element } = await show(scene, { backend: 'canvas' }, { '--sans': 'serif' })
  expect(widthOf(find('label'))).toBeCloseTo(widthInPage('iiii', 'serif'), 0)
  element.parentElement.style.setProperty('--sans', 'monospace')
  await expect.poll(() => widthOf(find('label'))).toBeCloseTo(widthInPage('iiii', 'monospace'), 0)
})

test.for(PIXEL_BACKENDS)('on %s, text runs in the direction of the page, or of `dir`', async (backend) => {
  // A closing block is neutral, so it goes at the end of the line as a whole: on the left, from right to left.
  const label = (dir?: 'ltr' | 'rtl') => <Label align="left" size={40} color="red" dir={dir} children="שלום 3D█" />
  const { element, render } = await show(label(), { backend, dpr: 1, background: 'white' })
  async function sideOfBlock() {
    const [left, , right] = await redBox(element)
    const { pixel } = await screenshot(element)
    const isSolid = (x: number) => [0, 4, 8, 12].every((by) => pixel(x + by, 196)[1] < 30)
    expect(Math.abs(left - 300)).toBeLessThan(6)
    return [isSolid(left + 2) && 'left', isSolid(right - 15) && 'right'].filter(Boolean).join()
  }
  expect(await sideOfBlock()).toBe('right')
  document.documentElement.dir = 'rtl'
  onTestFinished(() => document.documentElement.removeAttribute('dir'))
  Object.assign(element.parentElement.style, { position: 'fixed', left: 0, top: 0 })
  await nextFrames(3)
  expect(await sideOfBlock()).toBe('left')
  await render(label('ltr'))
  expect(await sideOfBlock()).toBe('right')
})

const pinned = (z: number, scale: number, onClick?: (event: SceneEvent) => void) => (
  <group position={[0, 0, z]} scale={scale} rotation={[1, 2, 0]} name="pin">
    <Label constantSize offset={[96, 64]} size={30} color="red" onClick={onClick} children="Harbour" />
  </group>
)

test.for(PIXEL_BACKENDS)('on %s, `constantSize` and `offset` are in pixels from any distance', async (backend) => {
  // With the default camera, a unit at z = 0 is a pixel.
  const plain = <Label position={[96, 64, 0]} size={30} color="red" children="Harbour" />
  const { element, render, find } = await show(plain, { backend, dpr: 1 })
  const expected = await redBox(element)
  const cameras = [null, <camera key="flat" projection="orthographic" zoom={3} position={[0, 0, 5000]} />]
  for (const [z, scale, camera] of [
    [-3000, 0.01, cameras[0]],
    [200, 7, cameras[0]],
    [0, 1, cameras[1]],
  ]) {
    await render(
      <>
        {camera}
        {pinned(z, scale)}
      </>,
    )
    expect(furthestApart(await redBox(element), expected), `at ${z}`).toBeLessThanOrEqual(1)
  }
  expect(find('pin').worldBounds.radius).toBeLessThan(0.01)
})

test('in text, an offset moves a label by whole cells, from any distance', async () => {
  const { handle, render } = await show(<Label position={[96, 64, 0]} children="Harbour" />, { backend: 'ascii' })
  const expected = handle.toText()
  expect(expected).toContain('Harbour')
  await render(pinned(-3000, 0.01))
  expect(handle.toText()).toBe(expected)
})

test('a label of constant size is clicked where it shows, after the camera alone has moved', async () => {
  const onClick = vi.fn()
  const { element, state } = await show(
    <>
      <camera position={[0, 0, 100]} />
      {pinned(0, 1, onClick)}
    </>,
  )
  state.camera.position[2] = 4000
  state.invalidate()
  await nextFrames()
  await userEvent.click(element, { position: { x: 300, y: 200 } })
  expect(onClick).not.toHaveBeenCalled()
  await userEvent.click(element, { position: { x: 300 + 96 + 30, y: 200 - 64 } })
  expect(onClick).toHaveBeenCalledOnce()
})
