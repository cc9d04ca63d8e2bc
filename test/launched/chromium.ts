// A Chromium of the test's own, for what the shared one cannot do: start with other flags, or hide a tab.
// It is driven over the bare DevTools pipe, because Playwright keeps each of its pages visible and focused.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { onTestFinished } from 'vitest'
import { chromiumOptions } from '../../build/chromium.mjs'
import { lambentSource } from '../../build/source-plugin.mjs'

let script: Promise<string> | undefined

/** Opens a blank tab in which `page` holds the exports of page.tsx. The browser lasts until the test ends. */
export async function openTab(...flags: string[]) {
  const [code, send] = await Promise.all([(script ??= bundle()), launch(flags)])
  const { targetId } = await send('Target.createTarget', { url: 'about:blank' })
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true })
  const devtools = (method: string, parameters?: object) => send(method, parameters, sessionId)
  async function evaluate(expression: string) {
    const answer = await devtools('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })
    if (answer.exceptionDetails) throw new Error(answer.result.description)
    return answer.result.value
  }
  await evaluate(`${code}; undefined`)
  return { targetId, devtools, evaluate }
}

async function bundle(): Promise<string> {
  const entry = fileURLToPath(new URL('page.tsx', import.meta.url))
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [lambentSource()],
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { write: false, minify: false, lib: { entry, name: 'page', formats: ['iife'] } },
  })
  return output[0].code
}

async function launch(flags: string[]) {
  const { executablePath, args } = await chromiumOptions()
  const profile = mkdtempSync(join(tmpdir(), 'lambent-chromium-'))
  // As under Playwright, there is no sandbox, which a container cannot provide.
  const own = ['--headless', '--no-sandbox', '--no-first-run', '--remote-debugging-pipe', `--user-data-dir=${profile}`]
  const browser = spawn(executablePath, [...args, ...own, ...flags, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  })
  const closed = once(browser, 'close')
  const waiting: ((message) => void)[] = []
  let unread = ''
  browser.stdio[4]!.setEncoding('utf8').on('data', (text) => {
    const messages = (unread + text).split('\0')
    unread = messages.pop()!
    for (const message of messages.map((json) => JSON.parse(json))) waiting[message.id]?.(message)
  })

  function send(method: string, params?: object, sessionId?: string) {
    ;(browser.stdio[3] as Writable).write(`${JSON.stringify({ id: waiting.length, method, params, sessionId })}\0`)
    return new Promise((resolve, reject) => {
      waiting.push(({ result, error }) => (error ? reject(new Error(`${method}: ${error.message}`)) : resolve(result)))
    })
  }

  onTestFinished(async () => {
    void send('Browser.close')
    await closed
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  })
  return send
}
