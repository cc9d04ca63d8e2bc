import assert from 'node:assert/strict'
import { join } from 'node:path'
import { decode } from 'fast-png'
import { build, createServer, preview } from 'vite'

const PAGES = ['index.html', 'lite.html']
/** Milliseconds for a page to show its scenes. */
const PATIENCE = 60_000

/** Opens an installed app's pages from Vite's development server, and then from a production build. */
export async function drawWithVite(browser, folder) {
  const input = PAGES.map((page) => join(folder, page))
  const config = {
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: { reportCompressedSize: false, rolldownOptions: { input } },
  }
  // Vite reads the mode from the environment, and sets it there only the first time.
  process.env.NODE_ENV = 'development'
  await visit(browser, await (await createServer(config)).listen())

  process.env.NODE_ENV = 'production'
  const { output } = await build(config)
  const bundled = output.map(({ code }) => code).join('')
  assert(!bundled.includes('Consider adding an error boundary'), 'The development reconciler is in a production build.')
  const onDemand = output.flatMap(({ dynamicImports }) => dynamicImports ?? []).join()
  assert.match(onDemand, /svg-backend/, 'lambent/lite does not fetch its backends on demand.')
  await visit(browser, await preview(config))
}

async function visit(browser, server) {
  const page = await browser.newPage({ viewport: { width: 240, height: 720 } })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  try {
    for (const name of PAGES) {
      await page.goto(server.resolvedUrls.local[0] + name)
      await waitForRedScenes(page, errors)
      assert.deepEqual(errors, [], `${join(server.config.root, name)}, in ${server.config.mode}:\n${errors.join('\n')}`)
    }
  } finally {
    await page.close()
    await server.close()
  }
}

/** Clicks each scene that is not red yet, as those of lite.html wait for that. */
async function waitForRedScenes(page, errors) {
  const deadline = Date.now() + PATIENCE
  while (errors.length === 0) {
    const boxes = await page.$$eval('.scene', (scenes) => scenes.map((scene) => scene.getBoundingClientRect().toJSON()))
    const picture = decode(await page.screenshot())
    const waiting = boxes.filter((box) => countRed(picture, box) < 200)
    if (boxes.length > 0 && waiting.length === 0) return
    for (const { x, y, width, height } of waiting) await page.mouse.click(x + width / 2, y + height / 2)
    if (Date.now() > deadline) errors.push(`${boxes.length - waiting.length} of ${boxes.length} scenes are red.`)
  }
}

function countRed({ data, width, channels }, { top, bottom }) {
  let count = 0
  for (let at = Math.ceil(top) * width * channels; at < Math.floor(bottom) * width * channels; at += channels) {
    if (data[at] > data[at + 1] + 100 && data[at] > data[at + 2] + 100) count++
  }
  return count
}
