import axe from 'axe-core'
import { Fit, Html, OrbitControls } from 'lambent'
import { Canvas as LiteCanvas } from 'lambent/lite'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { keyboard } from '../../../reconciler/features/keyboard.ts'
import { nextFrames } from '../../support/frames.ts'
import { mouse, pointIn } from '../../support/input.ts'
import { renderPage } from '../../support/page.tsx'
import { screenshot } from '../../support/screenshot.ts'
import { BACKENDS, show, Square } from '../canvas/scene.tsx'

const focused = () => document.activeElement!.getAttribute('aria-label')
const addButton = (label: string) => renderPage(<button aria-label={label} />).container.querySelector('button')!
const row = (count: number) =>
  Array.from({ length: count }, (_, i) => (
    <Square key={i} size={4} position={[i - 100, 0, 0]} aria-label={`Bar ${i}`} onClick={() => {}} />
  ))

// It comes first, and leaves the code fetched for the others.
test('the code is fetched only once a node has a label', async () => {
  const { container, update } = renderPage(<LiteCanvas backend="svg" children={<Square onClick={() => {}} />} />)
  await vi.waitFor(() => expect(container.querySelector('path')).not.toBe(null), 20_000)
  expect(keyboard.value).toBe(undefined)
  update(<LiteCanvas backend="svg" children={row(2)} />)
  await vi.waitFor(() => expect(container.querySelectorAll('button')).toHaveLength(2), 20_000)
})

test.each(BACKENDS)('on %s, Tab reaches a node, a ring shows around it, and keys click it', async (backend) => {
  const heard: string[] = []
  const note = (what: string) => (event) => heard.push(`${what} ${event.node.name}`)
  addButton('before').focus()
  const { container } = await show({
    backend,
    background: 'gray',
    children: (
      <group onClick={note('group')} onFocus={note('focus')} onBlur={note('blur')}>
        <Square name="a" aria-label="A" size={40} position={[-50, 20, 0]} onClick={note('click')} />
        <Square aria-label="No handler" size={4} />
        <Square aria-label="Hidden" visible={false} onClick={note('click')} />
        <Square name="b" aria-label="B" size={40} position={[50, 0, 0]} onClick={(event) => event.stopPropagation()} />
      </group>
    ),
  })
  // The square's left side is at 80, and the ring keeps 4 px clear of it.
  const ring = async () => screenshot(container).then(({ pixel }) => [pixel(75, 80)[0], pixel(73, 80)[0]])
  expect(await ring()).toEqual([128, 128])
  await userEvent.tab()
  expect([focused(), await ring()]).toEqual(['A', [255, 0]])
  await userEvent.keyboard('{Enter} {Tab}{Enter}')
  expect([focused(), await ring()]).toEqual(['B', [128, 128]])
  expect(heard.splice(0)).toEqual(['focus a', 'click a', 'group a', 'click a', 'group a', 'blur a', 'focus b'])
  await mouse.click(...pointIn(container, 100, 80))
  expect(heard).toEqual(['blur b', 'click a', 'group a'])
})

test('two hundred are one tab stop, which remembers its place and keeps the arrows from the controls', async () => {
  const onChange = vi.fn()
  const scene = (count: number) => [<OrbitControls key="controls" onChange={onChange} />, row(count)]
  const shown = await show({ children: scene(200) })
  addButton('after')
  shown.handle.element.focus()
  for (const [keys, label] of [
    ['{Tab}', 'Bar 0'],
    ['{ArrowRight}{ArrowDown}{PageDown}{ArrowLeft}', 'Bar 11'],
    ['{Tab}', 'after'],
    ['{Shift>}{Tab}{/Shift}', 'Bar 11'],
    ['{End}{ArrowRight}', 'Bar 199'],
  ]) {
    await userEvent.keyboard(keys)
    expect(focused()).toBe(label)
  }
  expect(onChange).not.toHaveBeenCalled()
  shown.set({ children: scene(150) })
  expect(focused()).toBe('Bar 149')
})

test('a button follows its node, its label and its visibility', async () => {
  const square = (props) => <Square name="it" size={40} aria-label="Old" onClick={() => {}} {...props} />
  const { container, handle, set } = await show({ children: square({}) })
  const button = container.querySelector('button')!
  button.focus()
  set({ children: square({ 'aria-label': 'New', position: [60, 0, 0] }) })
  handle.advance(0)
  expect([focused(), pointIn(button)]).toEqual(['New', pointIn(container, 210, 100)])
  handle.scene.find('it')!.set({ visible: false })
  handle.invalidate()
  await vi.waitFor(() => expect(button.isConnected).toBe(false))
})

test('a button is over its node in the frame that fits the scene', async () => {
  const { container, handle } = await show({
    frameloop: 'never',
    children: (
      <Fit shape="box" children={<Square size={1} position={[70, 0, 0]} aria-label="It" onClick={() => {}} />} />
    ),
  })
  handle.advance(0)
  // The view's height, less the padding, and 4 px around it.
  expect(container.querySelector('button')!.offsetHeight).toBe(200 - 2 * 16 + 2 * 4)
})

test('a button has the states of its node, false ones included', async () => {
  const square = (props) => <Square aria-label="Lid" onClick={() => {}} {...props} />
  const { container, set } = await show({ children: square({ 'aria-pressed': false }) })
  const button = container.querySelector('button')!
  expect([button.ariaPressed, button.ariaExpanded]).toEqual(['false', null])
  set({ children: square({ 'aria-expanded': true }) })
  expect([button.ariaPressed, button.ariaExpanded]).toEqual([null, 'true'])
})

test.each(BACKENDS)('axe finds nothing wrong on %s, with few buttons or many', async (backend) => {
  const shown = await show({ backend, 'aria-label': 'Sales' })
  expect(shown.handle.element.role).toBe('img')
  for (const count of [3, 20]) {
    shown.set({ children: [row(count), <OrbitControls key="c" />, <Html key="h" children={<a href="#a">More</a>} />] })
    await nextFrames()
    const { violations, passes } = await axe.run(shown.container)
    expect([shown.handle.element.role, violations]).toEqual(['group', []])
    expect(passes.find(({ id }) => id === 'button-name')!.nodes).toHaveLength(count)
  }
})
