/** The keys that a terminal turns into signals, unless it is in raw mode: Ctrl-C, Ctrl-\ and Ctrl-Z. */
const SIGNAL_KEYS = { '\x03': 'SIGINT', '\x1c': 'SIGQUIT', '\x1a': 'SIGTSTP' } as const

export type KeySignal = (typeof SIGNAL_KEYS)[keyof typeof SIGNAL_KEYS]

/** Keeps typed keys from being echoed over the picture, and reports those that stand for signals. Returns what undoes it. */
export function muteInput(onSignal: (signal: KeySignal) => void): () => void {
  const { stdin } = process
  const wasRaw = stdin.isRaw
  const keys = Object.entries(SIGNAL_KEYS).filter(([, signal]) => process.platform !== 'win32' || signal === 'SIGINT')
  const onData = (typed: Buffer | string) => {
    const found = keys.find(([key]) => typed.includes(key))
    if (found) onSignal(found[1])
  }
  stdin.setRawMode(true).on('data', onData).resume()
  return () => {
    stdin.off('data', onData).setRawMode(wasRaw)
    if (stdin.listenerCount('data') === 0) stdin.pause()
  }
}
