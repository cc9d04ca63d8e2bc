/** Milliseconds. Node hears a signal in a later turn of its loop, and does not stay alive for one. */
export const TIME_TO_HEAR = 50

/** Sends a signal to this process, or to its whole group as a terminal's keys do, so that `npm run` and pipelines get it too. */
export function raise(signal: NodeJS.Signals, to: 'process' | 'group'): void {
  if (process.platform === 'win32') return raiseOnWindows(signal)
  process.kill(to === 'group' ? 0 : process.pid, signal)
  setTimeout(() => {}, TIME_TO_HEAR)
}

/** There `process.kill` ends the process at once: it asks no listener, and drops what is still to be written. */
function raiseOnWindows(signal: NodeJS.Signals): void {
  if (process.emit(signal, signal)) return
  // Windows cannot send SIGHUP.
  process.stdout.write('', () => process.kill(process.pid, signal === 'SIGHUP' ? 'SIGTERM' : signal))
}
