import { hsl, wcagContrast } from 'culori'
import { EventEmitter } from 'node:events'
import { useFrame, useScene } from 'lambent'
import { render, type TerminalOptions } from 'lambent/terminal'
import { use, type ReactNode } from 'react'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { textPicture } from '../support/flat-scenes.ts'

class Stream extends EventEmitter {
  isTTY = true
  columns = 10
  rows = 3
  writableNeedDrain = false
  private output = ''
  write(text: string) {
    this.output += text
  }
  take() {
    const { output } = this
    this.output = ''
    return output
  }
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] })
  for (const [name, value] of Object.entries({ TERM: 'xterm', NO_COLOR: '', COLORTERM: '', COLORFGBG: '' }))
    vi.stubEnv(name, value)
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

function start(element: ReactNode, options: TerminalOptions = {}, stdout = new Stream()) {
  const scene = render(element, { stdout, ...options })
  onTestFinished(scene.unmount)
  return { scene, stdout }
}

const ESCAPE = '\x1b'
const RESTORED = `${ESCAPE}[?25h${ESCAPE}[?1049l`
const printed = (output: string) => output.replace(new RegExp(`${ESCAPE}\\[[?\\d;]*[a-zA-Z]`, 'g'), '')
const wall = (color: string) => (
  <mesh geometry={<plane width={999} height={999} />} material={<material color={color} shading="unlit" glyph="#" />} />
)
const label = (text: string) => (
  <mesh geometry={<plane width={9} height={9} />} material={<material picture={textPicture([text])} />} />
)

test.for([
  [{ COLORTERM: 'truecolor' }, '#ff8700', '38;2;255;135;0m'],
  // xterm's colours 208 and 244.
  [{}, '#ff8700', '38;5;208m'],
  [{}, '#808080', '38;5;244m'],
] as const)('with %o, %s is %s', ([env, color, code]) => {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  expect(start(wall(color)).stdout.take()).toContain(code)
})

test('the fine mode outlines a dim face, in a colour that can be read', () => {
  vi.stubEnv('COLORTERM', 'truecolor')
  const card = (
    <mesh geometry={<plane width={40} height={999} />} material={<material color="#100" shading="unlit" />} />
  )
  const output = start(card, { mode: 'fine' }).stdout.take()
  expect(printed(output).match(/\|[^|\s]{4}\|/g)).toHaveLength(3)
  const [red, green, blue] = /38;2;(\d+);(\d+);(\d+)m/.exec(output)!.slice(1).map(Number)
  const ink = { mode: 'rgb', r: red / 255, g: green / 255, b: blue / 255 } as const
  expect(wcagContrast(ink, 'black')).toBeGreaterThan(4.5)
  expect(hsl(ink).h).toBe(0)
  expect(hsl(ink).s).toBeGreaterThan(0.5)
})

test('NO_COLOR turns all colour off', () => {
  vi.stubEnv('NO_COLOR', '1')
  const output = start(wall('red'), { background: 'blue' }).stdout.take()
  expect(output).not.toMatch(/[34]8;[25];/)
  expect(printed(output)).toBe('#'.repeat(30))
})

test('only changed cells are rewritten', () => {
  const { scene, stdout } = start(label('abcd'), { color: false })
  stdout.take()
  scene.rerender(label('abXd'))
  vi.advanceTimersByTime(100)
  const output = stdout.take()
  expect(output).toContain(`${ESCAPE}[2;6HX`)
  expect(printed(output)).toBe('X')
  scene.rerender(label('abXd'))
  vi.advanceTimersByTime(100)
  expect(stdout.take()).toBe('')
})

test("users' control characters never reach the terminal", () => {
  expect(printed(start(label('\x1b]0;\x07\x9b')).stdout.take())).toBe('\ufffd]0;\ufffd\ufffd')
})

test('a resize is followed', () => {
  let size
  function Probe() {
    const current = useScene((state) => state.size)
    useFrame(() => void (size = current))
    return wall('white')
  }
  const { stdout } = start(<Probe />)
  stdout.take()
  Object.assign(stdout, { columns: 6, rows: 5 }).emit('resize')
  vi.advanceTimersByTime(1)
  expect(printed(stdout.take())).toBe('#'.repeat(30))
  return vi.waitFor(() => expect(size!).toEqual({ width: 48, height: 80 }))
})

test('frames keep to fps, and wait for a terminal that is behind', () => {
  const onFrame = vi.fn()
  const Clock = () => (useFrame(onFrame), null)
  const { stdout } = start(<Clock />, { fps: 20 })
  vi.advanceTimersByTime(1000)
  expect(Math.abs(onFrame.mock.calls.length - 21)).toBeLessThanOrEqual(1)
  onFrame.mockClear()
  stdout.writableNeedDrain = true
  vi.advanceTimersByTime(1000)
  expect(onFrame).not.toHaveBeenCalled()
  Object.assign(stdout, { writableNeedDrain: false }).emit('drain')
  vi.advanceTimersByTime(100)
  expect(onFrame).toHaveBeenCalled()
})

test('unmounting restores the terminal, and leaves no listener or timer', async () => {
  const listeners = () => ['SIGINT', 'SIGTERM', 'exit'].map((event) => process.listenerCount(event))
  const before = listeners()
  const { scene, stdout } = start(wall('red'))
  scene.unmount()
  await scene.waitUntilExit()
  expect(stdout.take().endsWith(RESTORED)).toBe(true)
  expect([listeners(), stdout.eventNames(), vi.getTimerCount()]).toEqual([before, [], 0])
})

test('an error in a later frame restores the terminal and rejects', async () => {
  function Failing() {
    useFrame(({ time }) => {
      if (time > 0.1) throw new Error('late')
    })
    return null
  }
  const { scene, stdout } = start(<Failing />)
  vi.advanceTimersByTime(500)
  await expect(scene.waitUntilExit()).rejects.toThrow('late')
  expect(stdout.take().endsWith(RESTORED)).toBe(true)
})

test('an error in the first render is thrown before the screen is taken', () => {
  const stdout = new Stream()
  expect(() => start(wall('no such colour'), {}, stdout)).toThrow('no such colour')
  expect(stdout.take()).toBe('')
})

test('a pipe gets one plain frame, once the scene has loaded', async () => {
  vi.useRealTimers()
  const loading = Promise.resolve('red')
  const Late = () => wall(use(loading))
  const { scene, stdout } = start(<Late />, {}, Object.assign(new Stream(), { isTTY: false }))
  await scene.waitUntilExit()
  expect(stdout.take()).toBe('##########\n'.repeat(3))
})
