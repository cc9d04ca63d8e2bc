// Each launcher opens the page, and returns { name, version, call(method, ...args), screenshot(), close() }.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../build/chromium.mjs'
import { HEIGHT, WIDTH } from './pictures.mjs'

export const launchers = {
  chromium: async (url) => {
    const { executablePath, args } = await chromiumOptions()
    return withPuppeteer('chromium', url, { executablePath, args: [...args, '--no-sandbox', '--disable-lcd-text'] })
  },
  firefox: (url) => {
    const executablePath = find(
      'FIREFOX_PATH',
      'firefox',
      'firefox-esr',
      '/Applications/Firefox.app/Contents/MacOS/firefox',
    )
    return withPuppeteer('firefox', url, { browser: 'firefox', headless: false, executablePath })
  },
  webkit: withWebDriver,
}

function find(variable, ...commands) {
  const folders = ['', ...(process.env.PATH ?? '').split(delimiter)]
  const places = commands.flatMap((command) => folders.map((folder) => join(folder, command)))
  const found = process.env[variable] ?? places.find((path) => existsSync(path))
  if (found) return found
  throw new Error(
    `Found no ${commands[0]}. Install it (see docs/browsers.md), set ${variable}, or leave it out of --browsers.`,
  )
}

async function withPuppeteer(name, url, options) {
  const browser = await puppeteer.launch(options)
  const [page] = await browser.pages()
  await page.setViewport({ width: WIDTH, height: HEIGHT })
  let failure
  page.once('pageerror', (error) => (failure = error))
  await page.goto(url)
  if (failure) {
    await browser.close()
    throw new Error(`The stories do not load in ${name}.`, { cause: failure })
  }
  return {
    name,
    version: (await browser.version()).split('/').at(-1),
    call: (method, ...args) => page.evaluate((method, args) => window.stage[method](...args), method, args),
    screenshot: () =>
      page.screenshot({ captureBeyondViewport: false, ...(name === 'chromium' && { optimizeForSpeed: true }) }),
    close: () => browser.close(),
  }
}

/** WebKitGTK's driver starts the MiniBrowser that was built with it. */
async function withWebDriver(url) {
  const port = await freePort()
  const driver = spawn(find('WEBKIT_DRIVER_PATH', 'WebKitWebDriver'), [`--port=${port}`], { stdio: 'ignore' })
  process.once('exit', () => driver.kill())
  driver.unref()

  async function send(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }
  for (let tries = 0; tries < 100 && !(await send('status').catch(() => null)); tries++) await sleep(100)
  const { sessionId, capabilities } = await send('session', {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000 } } },
  })
  const session = `session/${sessionId}`
  const run = (script, ...args) => send(`${session}/execute/sync`, { script, args })
  // The size that can be set is the window's, toolbar and all.
  const toolbar = await run('return outerHeight - innerHeight')
  await send(`${session}/window/rect`, { width: WIDTH, height: HEIGHT + toolbar })
  await send(`${session}/url`, { url })
  return {
    name: 'webkit',
    version: capabilities.browserVersion,
    call: (method, ...args) => run('return window.stage[arguments[0]](...arguments[1])', method, args),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
    close: () => send(session, undefined, 'DELETE'),
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
