// Builds a Next.js App Router site from the packed tarball, outside the checkout, and checks its server-drawn frames,
// their hydration and its models in Chromium. Needs the npm registry.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { chromiumOptions } from '../build/chromium.mjs'
import { root } from '../build/entries.mjs'

/** Out of 255: how far the live picture may be from the server's, on average. Their antialiasing differs. */
const MOST_DIFFERENCE = 2

process.env.NEXT_TELEMETRY_DISABLED = '1'
const app = mkdtempSync(join(tmpdir(), 'lambent-next-'))
const server = createServer()
let browser
try {
  buildApp()
  const url = await serve()
  browser = await chromium.launch(await chromiumOptions())
  await checkFirstFrames(url)
  console.log('ok  Next.js: the first frames are in the HTML, and hydrate with no warning, flash or shift')
  await checkLaterScene(`${url}/later`)
  console.log(
    'ok  Next.js: with lambent/lite, a page paints and works before any of its script, and goes live with no flash',
  )
  await checkModels(`${url}/models`)
  console.log('ok  Next.js: a model of each format loads')
} catch (error) {
  // Left uncaught, it would go to a handler of Next.js's, and the script would pass.
  console.error(error)
  process.exitCode = 1
} finally {
  await browser?.close()
  server.close()
  rmSync(app, { recursive: true, force: true })
}
// Next.js leaves timers running.
process.exit()

function buildApp() {
  const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] })
  cpSync(join(root, 'scripts/next-app'), app, { recursive: true })
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }')
  run(root, 'npm', 'pack', '--silent', '--pack-destination', app)
  const tarball = readdirSync(app).find((name) => name.endsWith('.tgz'))
  run(
    app,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    `./${tarball}`,
    'next@16',
    'react@19',
    'react-dom@19',
  )
  run(app, 'npx', '--no', 'next', 'build')
}

async function serve() {
  const next = createRequire(join(app, 'package.json'))('next')({ dir: app })
  await next.prepare()
  server.on('request', next.getRequestHandler())
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return `http://127.0.0.1:${server.address().port}`
}

async function openPage() {
  const page = await browser.newPage({ viewport: { width: 600, height: 800 } })
  const messages = []
  page.on('pageerror', (error) => messages.push(error.message))
  page.on('console', (message) => {
    // Software WebGL comments on its own speed.
    if (/warning|error/.test(message.type()) && !/GL Driver|swiftshader/i.test(message.text()))
      messages.push(message.text())
  })
  return { page, messages }
}

async function checkModels(url) {
  const { page, messages } = await openPage()
  await page.goto(url)
  for (const format of ['obj', 'stl', 'gltf', 'svg', 'draco', 'meshopt']) {
    await page
      .waitForSelector(`#${format} > svg [fill="#c81e64"]`)
      .catch(() => messages.push(`No ${format} model shows.`))
  }
  assert.deepEqual(messages, [])
}

async function checkFirstFrames(url) {
  const { page, messages } = await openPage()

  // Scripts are held back until the server's picture has been seen.
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route('**/*.js*', (route) => released.then(() => route.continue()))
  await page.goto(url, { waitUntil: 'commit' })
  await page.waitForSelector('p')
  assert.deepEqual(await namesOf(page, '.drawn > div > *, .empty > *'), ['svg', 'svg', 'svg', 'div'])
  assert.deepEqual(await namesOf(page, '.drawn > div > div > *'), ['pre'])
  assert.match(await page.innerHTML('.drawn'), /#c81e64/, 'The context did not reach the scene on the server.')
  const layout = () => page.$$eval('.drawn, .empty, p', (all) => all.map((one) => one.getBoundingClientRect().bottom))
  const [layoutBefore, pictureBefore] = [await layout(), await pictureOf(page)]

  await page.evaluate(countBlankFrames)
  release()
  await page.waitForFunction(() => !document.querySelector('.drawn > div') && document.querySelector('.empty > canvas'))
  assert.deepEqual(await namesOf(page, '.drawn > *'), ['canvas', 'canvas', 'svg', 'pre'])
  assert.deepEqual(await layout(), layoutBefore)
  await checkTakeover(page, pictureBefore)
  assert.deepEqual(messages, [])
}

async function checkLaterScene(url) {
  const isOurs = (code) => code.includes('LambentError')
  const html = await (await fetch(url)).text()
  for (const [path] of html.matchAll(/\/_next\/static\/[^"\\]+\.js/g)) {
    assert(!isOurs(await (await fetch(new URL(path, url))).text()), `The HTML asks for ${path}, which holds Lambent.`)
  }

  const { page, messages } = await openPage()
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route('**/*.js*', async (route) => {
    const response = await route.fetch()
    if (isOurs(await response.text())) await released
    await route.fulfill({ response })
  })
  await page.goto(url, { waitUntil: 'commit' })
  await page.waitForSelector('.drawn > div > svg')
  await page.waitForFunction(() => {
    document.querySelector('button').click()
    return document.querySelector('button').textContent !== '0'
  })
  assert.deepEqual(await namesOf(page, '.drawn > *'), ['div'])
  const pictureBefore = await pictureOf(page)

  await page.evaluate(countBlankFrames)
  release()
  await page.waitForFunction(() => !document.querySelector('.drawn > div'))
  assert.deepEqual(await namesOf(page, '.drawn > *'), ['canvas'])
  await checkTakeover(page, pictureBefore)
  assert.deepEqual(messages, [])
}

function pictureOf(page) {
  return page.screenshot({ clip: { x: 0, y: 0, width: 600, height: 450 } })
}

async function checkTakeover(page, pictureBefore) {
  assert.equal(await page.evaluate(() => window.blankFrames), 0)
  const pictures = [pictureBefore, await pictureOf(page)].map((png) => png.toString('base64'))
  const difference = await page.evaluate(meanDifference, pictures)
  assert(difference < MOST_DIFFERENCE, `The live picture differs from the server's by ${difference} in 255.`)
}

/** Playwright's own selectors would look into shadow roots too. */
function namesOf(page, selector) {
  return page.evaluate((selector) => Array.from(document.querySelectorAll(selector), (one) => one.localName), selector)
}

/** In the page: counts the frames in which a box has neither the server's picture nor one of its own. */
function countBlankFrames() {
  const shows = (child) => (child.localName === 'div' ? !child.hidden : child.style.width !== '')
  window.blankFrames = 0
  requestAnimationFrame(function look() {
    const boxes = [...document.querySelectorAll('.drawn')]
    if (!boxes.length || boxes.some((box) => ![...box.children].some(shows))) window.blankFrames++
    requestAnimationFrame(look)
  })
}

/** In the page, which has a PNG decoder. */
async function meanDifference(pictures) {
  const decode = async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]))
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    return context.getImageData(0, 0, image.width, image.height).data
  }
  const [a, b] = await Promise.all(pictures.map(decode))
  return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / a.length
}
