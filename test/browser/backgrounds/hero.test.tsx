import { Canvas, FlatSurface, Hero, Terrain, type CanvasHandle, type CanvasProps } from 'lambent'
import { createRef, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { LandingPage } from '../../../stories/playground/landing-page.tsx'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pointIn, touch } from '../../support/input.ts'
import { screenshot } from '../../support/screenshot.ts'

function show(content: ReactNode) {
  const page = document.body.appendChild(document.createElement('div'))
  const root = createRoot(page)
  flushSync(() => root.render(content))
  onTestFinished(() => {
    root.unmount()
    page.remove()
    getSelection()?.removeAllRanges()
    scrollTo(0, 0)
  })
  return page
}

function showHero(backend: CanvasProps['backend'], onLink = () => {}, onMesh = () => {}) {
  const backdrop = (
    <Canvas backend={backend}>
      <FlatSurface colors={['black', 'white']} speed={0} relief={0} lights={1} />
      <mesh position={[150, -110, 0]} geometry={<box size={30} />} onClick={onMesh} />
    </Canvas>
  )
  const page = show(
    <div style={{ height: 3000 }}>
      <Hero backdrop={backdrop} style={{ width: 400, height: 300 }}>
        <p style={{ width: 360, margin: 0, lineHeight: '60px' }}>Words to select</p>
        <a onClick={onLink}>A link</a>
      </Hero>
    </div>,
  )
  return { hero: page.querySelector('section')!, words: page.querySelector('p')!, link: page.querySelector('a')! }
}

test.each(['webgl', 'svg', 'ascii'] as const)('over %s, text selects, and links and meshes click', async (backend) => {
  const [onLink, onMesh] = [vi.fn(), vi.fn()]
  const { hero, words, link } = showHero(backend, onLink, onMesh)
  await nextFrames(3)
  await mouse.move(...pointIn(words, 1, 30))
  await mouse.down()
  await mouse.move(...pointIn(words, 300, 30), { steps: 2 })
  await mouse.up()
  expect(String(getSelection()).trim()).toBe('Words to select')
  await mouse.click(...pointIn(link, 5, 5))
  await mouse.click(...pointIn(hero, 350, 260))
  expect([onLink.mock.calls.length, onMesh.mock.calls.length]).toEqual([1, 1])
})

test('the wheel and a finger scroll the page', async () => {
  showHero('canvas')
  await mouse.move(60, 260)
  await mouse.wheel(0, 40)
  await expect.poll(() => scrollY).toBe(40)
  await touch.start([60, 240])
  for (const y of [210, 170, 130]) await touch.move([60, y])
  await expect.poll(() => scrollY).toBeGreaterThan(100)
  await touch.cancel()
})

test('the light follows the pointer over the content', async () => {
  const { hero, words } = showHero('canvas')
  const leftMinusRight = async () => {
    const shot = await screenshot(hero)
    return shot.pixel(50, 100)[0] - shot.pixel(350, 100)[0]
  }
  await expect.poll(leftMinusRight).toBeLessThan(-60)
  await mouse.move(...pointIn(words, 30, 5))
  expect(document.elementFromPoint(...pointIn(words, 30, 5))).toBe(words)
  await expect.poll(leftMinusRight, { timeout: 5000 }).toBeGreaterThan(60)
})

test.each([FlatSurface, Terrain])('%o follows page colours as they change', async (Background) => {
  document.body.style.setProperty('--accent', 'red')
  onTestFinished(() => void document.body.style.removeProperty('--accent'))
  const page = show(
    <Canvas backend="canvas" time={0} style={{ width: 200, height: 120 }}>
      <Background colors={['black', 'var(--accent)']} />
    </Canvas>,
  )
  const channelsInUse = async () => {
    const { data } = await screenshot(page.firstElementChild!)
    return [0, 1, 2].map((channel) => data.some((value, i) => i % 4 === channel && value > 4))
  }
  await expect.poll(channelsInUse, { timeout: 5000 }).toEqual([true, false, false])
  document.body.style.setProperty('--accent', 'blue')
  await expect.poll(channelsInUse, { timeout: 5000 }).toEqual([false, false, true])
})

test('the playground writes its settings as JSX, and offers the picture as PNG and SVG', async () => {
  const page = show(<LandingPage backend="canvas" />)
  const press = (name: string) =>
    flushSync(() =>
      [...page.querySelectorAll('button')].find((button) => (button.title || button.textContent) === name)!.click(),
    )
  for (const name of ['Horizon', 'peach']) press(name)
  expect(page.querySelector('code')!.textContent).toMatch(/<Canvas backend="canvas">\s*<Horizon palette="peach" \/>/)

  const links: HTMLAnchorElement[] = []
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function (this: HTMLAnchorElement) {
    links.push(this)
  })
  onTestFinished(() => click.mockRestore())
  await nextFrames()
  for (const name of ['Download SVG', 'Download PNG']) press(name)
  await expect
    .poll(() => links.map((link) => link.download), { timeout: 10_000 })
    .toEqual(['Horizon.svg', 'Horizon.png'])
  const images = links.map(({ href }) => Object.assign(new Image(), { src: href }))
  await Promise.all(images.map((image) => image.decode()))
  const { clientWidth } = page.querySelector('section')!
  expect(images.map((image) => image.naturalWidth)).toEqual([clientWidth, clientWidth * 2])
})

test('a background at speed 0 draws only until its lights have caught up with the pointer', async () => {
  const ref = createRef<CanvasHandle>()
  await mouse.move(900, 700)
  show(
    <Canvas ref={ref} backend="canvas" style={{ width: 200, height: 120 }}>
      <FlatSurface speed={0} />
    </Canvas>,
  )
  const framesDrawnNext = async () => {
    const before = ref.current!.stats.frames
    await nextFrames(6)
    return ref.current!.stats.frames - before
  }
  await expect.poll(framesDrawnNext, { timeout: 10_000 }).toBe(0)
  for (const [x, y] of [pointIn(ref.current!.element!), [900, 700]]) {
    const before = ref.current!.stats.frames
    await mouse.move(x, y)
    await expect.poll(() => ref.current!.stats.frames - before, { timeout: 10_000 }).toBeGreaterThan(5)
    await expect.poll(framesDrawnNext, { timeout: 10_000 }).toBe(0)
  }
})
