// Draws stories on the four backends side by side and writes one PNG.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { createServer } from 'vite'
import { chromiumOptions } from '../build/chromium.mjs'
import { root } from '../build/entries.mjs'
import { prebundle } from '../build/prebundle.mjs'
import { lambentSource } from '../build/source-plugin.mjs'

const usage = `node scripts/screenshot.mjs [file | story id ...] [options]

A file is a story file, or a module whose default export is a component that takes \`backend\`.
An id may be any part of one. Files and ids together pick those stories from those files. Neither picks every story.

  --out path        the PNG to write (.scratch/screenshot.png)
  --size 640x400    the viewport of each picture, in CSS pixels
  --backends a,b    only these backends
  --wait 200        milliseconds to let each picture run
  --dpr 1           device pixel ratio
  --pointer x,y     hover here, in CSS pixels
  --zoom 1          scale of the pictures on the sheet (0.5 when there are over four stories)
  --bare            write the first picture alone, with no sheet around it
  --rows n          split the sheet into numbered files of n stories`

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string', default: '.scratch/screenshot.png' },
    size: { type: 'string', default: '640x400' },
    backends: { type: 'string' },
    wait: { type: 'string', default: '200' },
    dpr: { type: 'string', default: '1' },
    pointer: { type: 'string' },
    zoom: { type: 'string' },
    rows: { type: 'string' },
    bare: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})
const [width, height] = options.size.split('x').map(Number)
let subject = 'page'

if (options.help) console.log(usage)
else await main()

async function main() {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [lambentSource()],
    ...prebundle(),
    server: { host: '127.0.0.1', hmr: false, watch: null, forwardConsole: false },
  })
  const browser = await chromium.launch(await chromiumOptions())
  try {
    await server.listen()
    const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: Number(options.dpr) })
    page.on('pageerror', (error) => fail(error.stack ?? error.message))
    page.on('console', (message) => {
      if (message.type() === 'error') fail(message.text())
      else if (!/GL Driver|React DevTools|\[vite\]/.test(message.text())) console.log(`${subject}: ${message.text()}`)
    })
    await page.goto(`${server.resolvedUrls.local[0]}scripts/screenshot/index.html`)
    const rows = []
    for (const id of await chooseStories(page)) rows.push(await captureRow(page, id))
    if (options.bare) writeFileSync(options.out, rows[0][0].png, 'base64')
    else await writeSheets(page, rows)
  } finally {
    await browser.close()
    await server.close()
  }
}

async function chooseStories(page) {
  const files = positionals.filter((word) => existsSync(word))
  const parts = positionals.filter((word) => !files.includes(word))
  const ids = []
  for (const file of files.length ? files : storyFiles()) {
    subject = file
    await page
      .evaluate((path) => window.stage.load(path), resolve(file))
      .then(
        (found) => ids.push(...found),
        (error) => fail(error.message),
      )
  }
  const chosen = ids.filter((id) => !parts.length || parts.some((part) => id.includes(part)))
  if (!chosen.length) fail(`No story matches "${positionals.join(' ')}". Found: ${ids.join(', ') || 'none'}.`)
  return chosen
}

function storyFiles() {
  const folder = join(root, 'stories')
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.stories.tsx'))
  return names.sort().map((name) => join(folder, name))
}

async function captureRow(page, id) {
  const row = []
  for (const backend of options.backends?.split(',') ?? (await page.evaluate(() => window.stage.backends))) {
    subject = `${id} on ${backend}`
    await page.evaluate((chosen) => window.stage.show(...chosen), [id, backend])
    if (options.pointer) await page.mouse.move(...options.pointer.split(',').map(Number))
    await page.waitForTimeout(Number(options.wait))
    row.push({ caption: subject, png: (await page.screenshot({ fullPage: true })).toString('base64') })
  }
  return row
}

async function writeSheets(page, rows) {
  const pictureWidth = width * Number(options.zoom ?? (rows.length > 4 ? 0.5 : 1))
  const perSheet = Number(options.rows ?? rows.length)
  // One story reads best as a square; several, as a row each.
  const columns = rows.length === 1 ? Math.min(2, rows[0].length) : rows[0]?.length
  await page.goto('about:blank')
  for (let first = 0; first < rows.length; first += perSheet) {
    const figures = rows
      .slice(first, first + perSheet)
      .flat()
      .map(
        ({ caption, png }) => `<div>${caption}<br><img width=${pictureWidth} src="data:image/png;base64,${png}"></div>`,
      )
    await page.setContent(`<body style="margin: 0; padding: 4px; width: max-content; background: #333; color: #eee;
      font: 12px/18px sans-serif; display: grid; gap: 0 4px; grid-template-columns: repeat(${columns}, ${pictureWidth}px)">
      ${figures.join('')}`)
    const path = options.rows ? options.out.replace(/(\.png)?$/, `-${first / perSheet + 1}.png`) : options.out
    mkdirSync(dirname(path), { recursive: true })
    await page.screenshot({ path, fullPage: true })
    console.log(`Wrote ${path}`)
  }
}

function fail(message) {
  console.error(`${subject}: ${message}`)
  process.exitCode = 1
}
