import type { TerminalStream } from './options.ts'
import { raise, TIME_TO_HEAR } from './raise.ts'
import { muteInput } from './raw-input.ts'

/** The alternate screen, with no cursor, and no wrapping, which would scroll at the last cell. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l'
const LEAVE = '\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l'
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGTSTP'] as const

export interface TakeOverEvents {
  /** The process is ending, or has been asked to. This must call `release`. */
  onEnd(): void
  /** The screen has been taken again after a spell away, and is blank. */
  onReturn(): void
}

/** Holds the terminal's screen, and keeps the process alive. Whatever stops or ends the process finds the screen restored. */
export class TakeOver {
  private readonly stdout: TerminalStream
  private readonly events: TakeOverEvents
  private readonly keepAlive = setInterval(() => {}, 2 ** 30)
  private returning?: ReturnType<typeof setTimeout>
  private undo: (() => void) | null = null

  constructor(stdout: TerminalStream, events: TakeOverEvents) {
    this.stdout = stdout
    this.events = events
    process.on('exit', events.onEnd)
    this.enter()
  }

  /** Whether the screen is ours to draw on just now. */
  get hasScreen(): boolean {
    return this.undo !== null
  }

  /** Puts everything back, for good. */
  release(): void {
    clearInterval(this.keepAlive)
    clearTimeout(this.returning)
    process.off('exit', this.events.onEnd)
    this.leave()
  }

  private enter(): void {
    const { stdout, onSignal, onKey, stepAside } = this
    // First, since in a job that runs in the background this stops the process until it has the terminal.
    const restoreInput = stdout === process.stdout && process.stdin.isTTY ? muteInput(onKey) : null
    for (const signal of SIGNALS) process.prependListener(signal, onSignal)
    // After SIGSTOP, which cannot be heard, the shell has written on the screen and reset the terminal's mode.
    process.on('SIGCONT', stepAside)
    // This comes before Node or the app's handler prints the error, which would otherwise vanish with the alternate screen.
    process.on('uncaughtExceptionMonitor', stepAside)
    stdout.write(ENTER)
    this.undo = () => {
      for (const signal of SIGNALS) process.off(signal, onSignal)
      process.off('SIGCONT', stepAside)
      process.off('uncaughtExceptionMonitor', stepAside)
      stdout.write(LEAVE)
      restoreInput?.()
    }
  }

  private leave(): void {
    const { undo } = this
    this.undo = null
    undo?.()
  }

  /** Gives the screen back, and takes it again if the process lives on. A stopped process runs no timer until it is resumed. */
  private readonly stepAside = (): void => {
    if (!this.hasScreen) return
    this.leave()
    this.returning = setTimeout(() => {
      this.enter()
      this.events.onReturn()
      // A stopped job is not told of a resize. This makes Node look.
      if (this.stdout === process.stdout && process.platform !== 'win32') raise('SIGWINCH', 'process')
    }, TIME_TO_HEAR)
  }

  private makeWayFor(signal: NodeJS.Signals): void {
    if (signal === 'SIGTSTP') this.stepAside()
    else this.events.onEnd()
  }

  private readonly onKey = (signal: NodeJS.Signals): void => {
    try {
      this.makeWayFor(signal)
    } finally {
      raise(signal, 'group')
    }
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    try {
      this.makeWayFor(signal)
    } finally {
      // Listening for a signal turned off its default of ending or stopping the process.
      if (process.listenerCount(signal) === 0) raise(signal, 'process')
    }
  }
}
