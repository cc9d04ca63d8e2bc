import { spawn, spawnSync } from 'node:child_process'
import { expect, onTestFinished } from 'vitest'

/** util-linux's `script` runs a command in a new session on a pseudo-terminal. The `script` of macOS takes no pipe. */
export const hasPseudoTerminal = /util-linux/.test(
  spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '',
)

const ENTER = '\x1b[?1049h'
const LEAVE = '\x1b[?1049l'
const PROMPT = 'ready> '

/** An interactive shell with job control, 60 columns wide, until the test ends. No signal from it reaches the tests. */
export async function openShell(variables: Record<string, string>) {
  const env = { PATH: process.env.PATH, TERM: 'xterm', SHELL: '/bin/sh', ...variables }
  const child = spawn('script', ['-qc', `stty cols 60 rows 10; ulimit -c 0; PS1='${PROMPT}' sh -i`, '/dev/null'], {
    env,
  })
  // That closes the terminal, which hangs up whatever still runs on it.
  onTestFinished(() => void child.kill('SIGKILL'))
  let output = ''
  let typedAt = 0
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text))
  const until = (read: () => unknown) => expect.poll(read, { timeout: 20_000, interval: 10 })

  const shell = {
    type(keys: string) {
      typedAt = output.length
      child.stdin.write(keys)
    },
    /** All that was written to the ordinary screen. */
    get scrollback() {
      return output
        .split(ENTER)
        .map((part, i) => (i ? (part.split(LEAVE)[1] ?? '') : part))
        .join('')
    },
    /** Waits until the alternate screen has been entered since the last keys, and shows `text` in a moving picture. */
    async sees(text: string) {
      const picture = () => output.slice(typedAt).split(ENTER).slice(1).at(-1) ?? ''
      await until(picture).toContain(text)
      const { length } = picture()
      await until(() => picture().length).toBeGreaterThan(length)
      expect(picture()).not.toContain(LEAVE)
    },
    waitsFor: (text: string) => until(() => output.slice(typedAt)).toContain(text),
    /** Waits for the prompt, which must come on the ordinary screen with the cursor shown. */
    async prompts() {
      await shell.waitsFor(PROMPT)
      const before = output.slice(0, output.lastIndexOf(PROMPT))
      expect(before.lastIndexOf(LEAVE)).toBeGreaterThanOrEqual(before.lastIndexOf(ENTER))
      expect(before.lastIndexOf('\x1b[?25h')).toBeGreaterThanOrEqual(before.lastIndexOf('\x1b[?25l'))
    },
    /** Runs a command to its end, and returns what it printed. */
    async run(command: string) {
      shell.type(`${command}\n`)
      await shell.prompts()
      return output.slice(typedAt)
    },
  }
  await shell.prompts()
  return shell
}
