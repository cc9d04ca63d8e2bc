import type { ReactNode } from 'react'
import { cellCount, MOST_CELLS_ACROSS } from '../../src/backends/ascii/options.ts'
import { CELL_HEIGHT, CELL_WIDTH } from '../../src/backends/ascii/to-text.ts'
import { Typesetter } from '../../src/backends/ascii/typesetter.ts'
import { positive } from '../../src/errors/checks.ts'
import { Loop } from '../loop.ts'
import { SceneRoot } from '../scene-root.ts'
import type { TerminalOptions, TerminalStream } from './options.ts'
import { choosePalette, hasLightBackground } from './palette.ts'
import { Screen } from './screen.ts'
import { TakeOver } from './take-over.ts'

export interface TerminalScene {
  /** Replaces the scene's JSX, keeping its state as a re-render does. */
  rerender(element: ReactNode): void
  /** Ends the scene, and restores the cursor and the screen. */
  unmount(): void
  /** Resolves once the scene is unmounted, or rejects with the error that ended it. */
  waitUntilExit(): Promise<void>
}

/** Runs a scene live in a terminal. If the output is not a terminal, it writes one plain frame and ends. */
export function render(element: ReactNode, options: TerminalOptions = {}): TerminalScene {
  const session = new Session(options)
  session.start(element)
  return {
    rerender: (next) => session.rerender(next),
    unmount: () => session.end(),
    waitUntilExit: () => session.exited,
  }
}

class Session {
  /** Left to itself, a rejection ends the process with the error printed, as an uncaught error should. */
  readonly exited: Promise<void>
  private readonly options: TerminalOptions
  private readonly stdout: TerminalStream
  private readonly live: boolean
  private readonly typesetter: Typesetter
  private readonly screen: Screen
  private readonly root = new SceneRoot({ onError: (error) => this.fail(error) })
  private readonly loop: Loop
  private settle!: { resolve(): void; reject(error: unknown): void }
  private failure: { error: unknown } | null = null
  private takeOver: TakeOver | null = null
  private started = false
  private ended = false
  private columns = 0
  private rows = 0

  constructor(options: TerminalOptions) {
    const { env } = process
    const { mode, charset, dither, background, camera, time } = options
    const stdout = (this.stdout = options.stdout ?? process.stdout)
    const fps = positive('render', 'fps', options.fps ?? 30)
    this.options = options
    this.live = stdout.isTTY === true && env.TERM !== 'dumb'
    const palette = choosePalette(options.color, env)
    const color = this.live && palette !== null
    // Without colour the background is not painted, so it is not the paper either.
    const usual = color && background != null ? 'auto' : hasLightBackground(env) ? 'light' : 'dark'
    const paper = (options.paper ?? 'auto') === 'auto' ? usual : options.paper
    this.typesetter = new Typesetter().configure({ mode, charset, dither, color, paper })
    this.screen = new Screen(palette)
    this.exited = new Promise((resolve, reject) => (this.settle = { resolve, reject }))
    Object.assign(this.root.viewport.options, { background, camera })
    let lastFrame = -Infinity
    this.loop = new Loop(this.root, {
      request: (callback) =>
        setTimeout(
          () => callback((lastFrame = performance.now())),
          Math.max(0, lastFrame + 1000 / fps - performance.now()),
        ),
      cancel: (request) => clearTimeout(request as ReturnType<typeof setTimeout>),
      // Frames are skipped, not queued, when the terminal cannot keep up.
      isVisible: () => !stdout.writableNeedDrain && this.takeOver?.hasScreen !== false,
      draw: () => this.draw(),
      onError: (error) => this.fail(error),
    })
    this.loop.configure({ time })
  }

  /** What goes wrong in the first frame is thrown from here. */
  start(element: ReactNode): void {
    try {
      this.onResize()
      this.root.render(element)
      if (this.failure) throw this.failure.error
      this.stdout.on('resize', this.onResize)
      this.stdout.on('drain', this.onDrain)
      if (this.live) this.takeOver = new TakeOver(this.stdout, { onEnd: this.end, onReturn: this.onResize })
      this.loop.start()
      this.loop.advance(0)
    } catch (error) {
      this.end()
      throw error
    }
    this.started = true
  }

  rerender(element: ReactNode): void {
    if (!this.ended) this.root.render(element)
  }

  readonly end = (): void => {
    if (this.ended) return
    this.ended = true
    this.loop.stop()
    this.stdout.off('resize', this.onResize)
    this.stdout.off('drain', this.onDrain)
    this.takeOver?.release()
    this.root.unmount()
    if (this.failure && this.started) this.settle.reject(this.failure.error)
    else this.settle.resolve()
  }

  private fail(error: unknown): void {
    this.failure ??= { error }
    this.end()
  }

  private draw(): void {
    if (this.ended) return
    const { viewport } = this.root
    viewport.update(this.root.time)
    const cells = this.typesetter.set(viewport.frame, this.columns, this.rows)
    const { darkPaper } = this.typesetter.tone
    const output = this.live ? this.screen.update(cells, viewport.frame.background, darkPaper) : `${cells}\n`
    if (output) this.stdout.write(output)
    if (!this.live) this.end()
  }

  private readonly onResize = (): void => {
    const { options, stdout } = this
    const count = (name: 'columns' | 'rows', usual: number) => {
      const room = Math.min(stdout[name] || Infinity, MOST_CELLS_ACROSS)
      return Math.min(room, cellCount('render', name, options[name] ?? (stdout[name] ? room : usual)))
    }
    this.columns = count('columns', 80)
    this.rows = count('rows', 24)
    const height = positive('render', 'height', options.height ?? this.rows * CELL_HEIGHT)
    this.root.viewport.resize((height * this.columns * CELL_WIDTH) / (this.rows * CELL_HEIGHT), height)
    this.screen.forget()
    this.loop.wake()
  }

  private readonly onDrain = (): void => this.loop.wake()
}
