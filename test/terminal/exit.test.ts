import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { bundleForNode } from '../../build/bundle-for-node.mjs'

let program: string
beforeAll(async () => {
  program = await bundleForNode(fileURLToPath(new URL('program.tsx', import.meta.url)))
}, 60_000)

test.for([
  ['SIGINT', { signal: 'SIGINT' }],
  ['SIGTERM', { signal: 'SIGTERM' }],
  ['exit', { status: 3 }],
  ['throw', { status: 1, stderr: expect.stringContaining('elsewhere') }],
] as const)(
  '%s restores the screen, and ends the process as it would have',
  { timeout: 30_000 },
  ([ending, outcome]) => {
    const options = { encoding: 'utf8', env: { TERM: 'xterm' }, timeout: 25_000, killSignal: 'SIGKILL' } as const
    const result = spawnSync(process.execPath, [program, ending], options)
    expect(result).toMatchObject(outcome)
    expect(result.stdout.startsWith('\x1b[?1049h\x1b[?25l')).toBe(true)
    expect(result.stdout.endsWith('\x1b[?25h\x1b[?1049l')).toBe(true)
  },
)
