import { fileURLToPath } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { bundleForNode } from '../../build/bundle-for-node.mjs'
import { hasPseudoTerminal, openShell } from './pseudo-terminal.ts'

const [CONTROL_C, CONTROL_BACKSLASH, CONTROL_Z] = '\x03\x1c\x1a'
/** As `stty -a` spells a terminal that edits lines, echoes them and makes signals. */
const COOKED = /\sisig icanon .*\secho\s/

describe.runIf(hasPseudoTerminal)('in a pseudo-terminal', { timeout: 60_000 }, () => {
  let program: string
  beforeAll(async () => {
    program = await bundleForNode(fileURLToPath(new URL('program.tsx', import.meta.url)))
  }, 60_000)

  async function start(command: string) {
    const shell = await openShell({ NODE: process.execPath, PROGRAM: program })
    shell.type(`${command.replace('scene', '"$NODE" "$PROGRAM"')}\n`)
    await shell.sees('[60]')
    return shell
  }

  // A shell reports death by a signal as 128 and the signal's number.
  test.for([
    ['Ctrl-C', '', CONTROL_C, 130, ''],
    ['Ctrl-\\', '', CONTROL_BACKSLASH, 131, ''],
    ['Ctrl-C that the app listens for', 'hears', CONTROL_C, 0, 'the app heard'],
    ['SIGTERM', '', 'k', 143, ''],
    ['process.exit', '', 'e', 3, ''],
    ['an exception', '', 't', 1, 'elsewhere'],
    ['a handler that prints and exits', 'handles exits', 't', 4, 'handled elsewhere'],
    ['a handler that throws', 'handles rethrows', 't', 7, 'handled elsewhere'],
    ['Ctrl-C under the rules of Windows', 'windows', CONTROL_C, 137, ''],
    ['Ctrl-C that the app listens for under those rules', 'windows hears', CONTROL_C, 0, 'the app heard'],
  ] as const)(
    '%s restores the terminal, and ends the process as it would have',
    async ([, words, key, status, printed]) => {
      const shell = await start(`scene ${words}`)
      shell.type(key)
      await shell.prompts()
      expect(shell.scrollback).toContain(printed)
      const after = await shell.run('echo "status $?"; stty -a')
      expect(after).toContain(`status ${status}\r`)
      expect(after).toMatch(COOKED)
    },
  )

  test('Ctrl-C reaches the whole process group', async () => {
    const shell = await start(`sh -c 'scene; echo carried $((1 + 1))'`)
    shell.type(CONTROL_C)
    await shell.prompts()
    expect(await shell.run('echo "status $?"')).toContain('status 130')
    expect(shell.scrollback).not.toContain('carried 2')
  })

  test('Ctrl-Z stops the whole job, and it resumes at the size that the terminal has by then', async () => {
    const shell = await start(`sh -c 'scene; true'`)
    for (const columns of [48, 72]) {
      shell.type(CONTROL_Z)
      await shell.prompts()
      const stopped = await shell.run(`jobs; stty -a; stty cols ${columns}`)
      expect(stopped).toContain('Stopped')
      expect(stopped).toMatch(COOKED)
      shell.type('fg\n')
      await shell.sees(`[${columns}]`)
    }
  })

  test('a job that is stopped from outside resumes too', async () => {
    const shell = await start('scene')
    shell.type('z')
    await shell.prompts()
    shell.type('fg\n')
    await shell.sees('[60]')
    shell.type('s')
    await shell.waitsFor('Stopped')
    shell.type('fg\n')
    await shell.sees('[60]')
  })

  test('an exception that the app handles is printed where it can be read, and the scene carries on', async () => {
    const shell = await start('scene handles')
    shell.type('t')
    await shell.sees('[60]')
    expect(shell.scrollback).toContain('handled elsewhere')
    shell.type(CONTROL_C)
    await shell.prompts()
  })
})
