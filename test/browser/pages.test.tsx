import axe from 'axe-core'
import { expect, onTestFinished, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { emulateMedia } from '../support/emulation.ts'
import { nextFrames } from '../support/frames.ts'
import { mouse, pointIn, touch } from '../support/input.ts'
import { captureConsole, renderPage } from '../support/page.tsx'
import { screenshot } from '../support/screenshot.ts'
import { storiesOf } from '../support/stories.tsx'

const files = import.meta.glob<object>('../../stories/pages/*.stories.tsx', { eager: true })
const stories = Object.entries(files).flatMap(([path, module]) => storiesOf(path, module))
const [PHONE, DESK] = [360, 900]

/** With motion reduced, a page draws only when input changes it, and arrives at once. */
async function open(name: string, backend: string, width: number, scheme = 'light') {
  const messages = captureConsole()
  onTestFinished(async () => {
    scrollTo(0, 0)
    await page.viewport(1280, 800)
    expect(messages).toEqual([])
  })
  await page.viewport(width, 640)
  await mouse.move(1, 1)
  await emulateMedia({ 'prefers-reduced-motion': 'reduce', 'prefers-color-scheme': scheme })
  const { container } = renderPage(stories.find(({ id }) => id.endsWith(name))!.element(backend))
  await soon(() => find('[role=group] [data-lambent-overlay] *')).toBeTruthy()
  await nextFrames(3)
  return container
}

const soon = (read: () => unknown) => expect.poll(read, { timeout: 10_000 })
const find = (selector: string) => document.querySelector<HTMLElement>(selector)!
const labelled = (label: string) => find(`[aria-label^="${label}"]`)
const pinned = (text: string) =>
  [...document.querySelectorAll<HTMLElement>('[role=group] .tag')].find((tag) => tag.textContent!.includes(text))!
const isSeen = (element: Element) => element.checkVisibility({ visibilityProperty: true })
const scene = () => find('[role=group]')
const lightnessAt = async (x: number, y: number) => (await screenshot(find('header'))).pixel(x, y)[1]

async function tap(point: [number, number]) {
  await touch.start(point)
  await touch.end()
}

async function swipe([x, y]: number[], dx: number, dy: number) {
  await touch.start([x, y])
  for (const share of [0.25, 0.5, 1]) await touch.move([x + dx * share, y + dy * share])
  // A finger that rests before it lifts throws nothing.
  await new Promise((resolve) => setTimeout(resolve, 120))
  await touch.end()
}

async function drag([x, y]: number[], dx: number) {
  await mouse.move(x, y)
  await mouse.down()
  await mouse.move(x + dx, y, { steps: 2 })
  await mouse.up()
  await nextFrames()
}

test.for(
  stories.flatMap(({ id }) => [
    [id, 'svg', PHONE, 'light'],
    [id, 'ascii', DESK, 'dark'],
  ]),
)('%s on %s, %d px wide and %s, has nothing for axe to find and does not scroll sideways', async (setting) => {
  const container = await open(...setting)
  const { violations, passes } = await axe.run(container, { rules: { region: { enabled: true } } })
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
  expect(passes.map(({ id }) => id)).toContain('button-name')
  expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(innerWidth)
})

const stackHeight = () => pointIn(pinned('Storage'))[1] - pointIn(pinned('Edge'))[1]

test('landing, by mouse: the cloth follows the theme switch, and the wheel opens the stack', async () => {
  await open('landing', 'canvas', 500)
  expect(await lightnessAt(300, 30)).toBeGreaterThan(140)
  await mouse.click(...pointIn(labelled('Dark theme')))
  await soon(() => lightnessAt(300, 30)).toBeLessThan(110)
  const closed = stackHeight()
  await mouse.wheel(0, 1400)
  await soon(stackHeight).toBeGreaterThan(closed * 1.2)
  expect(pointIn(pinned('Storage'))[1]).toBeLessThan(scene().getBoundingClientRect().bottom)
})

test('landing, by touch and keyboard: a swipe over either scene scrolls, and so do the keys', async () => {
  await open('landing', 'ascii', PHONE)
  await swipe([20, 520], 0, -400)
  expect(scrollY).toBeGreaterThan(300)
  const closed = stackHeight()
  await swipe(pointIn(scene(), 20), 0, -400)
  await soon(stackHeight).toBeGreaterThan(closed * 1.05)
  await userEvent.keyboard('{Tab}{Tab}{Enter}')
  await soon(() => Math.round(find('#layers').getBoundingClientRect().top)).toBe(0)
  await soon(stackHeight).toBeLessThan(closed * 1.01)
})

/** A city that has been flown to is in the middle of the globe, and its tag is centred above it. */
const expectFacing = (city: string) =>
  soon(() => {
    const [[x, y], [tagX]] = [pointIn(scene()), pointIn(pinned(city))]
    return isSeen(pinned(city)) && Math.hypot(tagX - x, pinned(city).getBoundingClientRect().bottom + 10 - y) < 2
  }).toBe(true)

test('network, by mouse and keyboard: a tag or the list flies to a city, and a drag turns the globe', async () => {
  await open('network', 'webgl', DESK)
  expect(isSeen(pinned('Sydney'))).toBe(false)
  await mouse.click(...pointIn(pinned('Lagos')))
  await expectFacing('Lagos')
  const [x] = pointIn(pinned('Lagos'))
  await drag(pointIn(scene(), undefined, 400), 40)
  expect(pointIn(pinned('Lagos'))[0] - x).toBeCloseTo(40, -1)
  await userEvent.keyboard('{Tab}'.repeat(10) + '{Enter}')
  await expectFacing('Sydney')
  expect(isSeen(pinned('Lagos'))).toBe(false)
})

test('network, by touch: a tap flies, a sideways swipe turns, and an upward one scrolls', async () => {
  await open('network', 'canvas', PHONE)
  await tap(pointIn(pinned('Lagos')))
  await expectFacing('Lagos')
  const [x, y] = pointIn(scene())
  await swipe([x - 30, y + 30], 80, 0)
  expect(pointIn(pinned('Lagos'))[0] - x).toBeGreaterThan(50)
  await swipe([x - 30, y + 30], 0, -80)
  expect(scrollY).toBeGreaterThan(40)
})

const chosenBar = () => find('dl > :last-child').textContent
/** Their buttons are fetched, and may lag behind them. The tip does not. */
const barsInPlace = () =>
  soon(
    () =>
      Math.abs(pointIn(labelled('Jun 2025'))[0] - pointIn(pinned('MWh'))[0]) +
      Math.abs(topOf('Jun 2025')[1] - 20 - pinned('MWh').getBoundingClientRect().bottom),
  ).toBeLessThan(16)
/** Near the top of a bar, which those in front leave clear. */
const topOf = (bar: string) => pointIn(labelled(bar), undefined, 12)

test('chart, by mouse and keyboard: pointing shows a value, and choosing keeps it', async () => {
  await open('chart', 'svg', DESK)
  await barsInPlace()
  await mouse.move(...topOf('Mar 2025'))
  await soon(() => pinned('MWh').textContent).toBe('Mar 2025 · 47 MWh')
  await mouse.click(...topOf('Mar 2025'))
  await mouse.move(5, 5)
  await soon(chosenBar).toBe('Mar 202547 MWh')
  await userEvent.keyboard('{Tab}{End}{ArrowLeft}')
  await soon(() => pinned('MWh').textContent).toBe('Nov 2023 · 8 MWh')
  await userEvent.keyboard(' ')
  await soon(chosenBar).toBe('Nov 20238 MWh')
  expect([...scene().querySelectorAll('[aria-pressed=true], [tabindex="0"]')]).toEqual([labelled('Nov 2023')])
})

test('chart, by touch: a tap chooses, the tip stays whole at the edge, and a swipe only turns', async () => {
  await open('chart', 'webgl', PHONE)
  await barsInPlace()
  await tap(pointIn(labelled('Dec 2023')))
  await soon(chosenBar).toBe('Dec 20235 MWh')
  await soon(() => pinned('Dec 2023')?.getBoundingClientRect().right).toBeCloseTo(PHONE - 4, 0)
  const [, y] = pointIn(pinned('MWh'))
  await swipe(topOf('Jun 2024'), -90, 0)
  await soon(() => pointIn(pinned('Dec 2023'))[1]).toBeGreaterThan(y + 10)
  expect(chosenBar()).toBe('Dec 20235 MWh')
})

const hotspots = () => ['Driver', 'Dial', 'Port'].filter((name) => isSeen(labelled(name)))

/** The strongest of red, green and blue on the speaker's case, between the driver and the dial. */
async function caseColor() {
  const [[x], [dialX, y]] = [pointIn(labelled('Driver')), pointIn(labelled('Dial'))]
  const box = scene().getBoundingClientRect()
  const color = [
    ...(await screenshot(scene())).pixel(Math.round(x + (dialX - x) * 0.72 - box.x), Math.round(y - box.y)),
  ]
  return 'rgb'[color.indexOf(Math.max(...color.slice(0, 3)))]
}

test('product, by mouse and keyboard: finishes recolour it, and turning it swaps its hotspots', async () => {
  await open('product', 'webgl', DESK)
  expect([await caseColor(), hotspots()]).toEqual(['r', ['Driver', 'Dial']])
  await mouse.click(...pointIn(labelled('Moss')))
  await soon(caseColor).toBe('g')
  await userEvent.keyboard('{ArrowRight}')
  await soon(caseColor).toBe('b')
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{Enter}')
  expect(find('figcaption').textContent).toMatch(/dial/)
  await drag(pointIn(scene(), 20, 30), 400)
  await soon(hotspots).toEqual(['Port'])
  await userEvent.keyboard('{ArrowLeft>24/}')
  await soon(hotspots).toEqual(['Driver', 'Dial'])
  await mouse.click(...pointIn(labelled('Chalk')))
  expect((await axe.run(find('.product-order'), { runOnly: ['color-contrast'] })).violations).toEqual([])
})

test('product, by touch: a swipe turns it, a tap reads a hotspot, and the page still scrolls', async () => {
  await open('product', 'svg', PHONE)
  for (let turn = 0; turn < 2; turn++) await swipe(pointIn(scene(), 20, 30), 220, 0)
  await soon(hotspots).toEqual(['Port'])
  await tap(pointIn(labelled('Port')))
  await soon(() => find('figcaption').textContent).toMatch(/port/)
  await swipe(pointIn(scene(), 20, 200), 0, -80)
  expect(scrollY).toBeGreaterThan(20)
})
