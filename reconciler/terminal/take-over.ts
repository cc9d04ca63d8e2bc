import type { TerminalStream } from './options.ts'

/** The alternate screen, with no cursor, and no wrapping, which would scroll at the last cell. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l'
const LEAVE = '\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l'
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const
const CONTROL_C = '\x03'

/**
 * Takes the terminal's screen, and keeps the process alive. `onEnd` is called when the process is about to end, for whatever
 * reason, and must call the function that this returns, which puts everything back.
 */
export function takeOver(stdout: TerminalStream, onEnd: () => void): () => void {
  const onSignal = (signal: NodeJS.Signals) => {
    try {
      onEnd()
    } finally {
      // Listening for a signal turns off its default of ending the process.
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
    }
  }
  for (const signal of SIGNALS) process.prependListener(signal, onSignal)
  process.on('exit', onEnd)
  // This comes before Node prints the error, which would otherwise vanish with the alternate screen.
  process.on('uncaughtExceptionMonitor', onEnd)
  const keepAlive = setInterval(() => {}, 2 ** 30)
  const restoreInput = stdout === process.stdout && process.stdin.isTTY ? muteInput() : null
  stdout.write(ENTER)
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal)
    process.off('exit', onEnd)
    process.off('uncaughtExceptionMonitor', onEnd)
    clearInterval(keepAlive)
    restoreInput?.()
    stdout.write(LEAVE)
  }
}

/** Typed keys would be echoed over the picture. Raw mode stops that, but then Ctrl-C has to be passed on by hand. */
function muteInput(): () => void {
  const { stdin } = process
  const wasRaw = stdin.isRaw
  const onData = (keys: Buffer | string) => keys.includes(CONTROL_C) && process.kill(process.pid, 'SIGINT')
  stdin.setRawMode(true).on('data', onData).resume()
  return () => {
    stdin.off('data', onData).setRawMode(wasRaw)
    if (stdin.listenerCount('data') === 0) stdin.pause()
  }
}
