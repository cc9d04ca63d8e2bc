// `lambent/lite` as a visitor gets it: a production build, fetched chunk by chunk.
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { build } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { chromiumOptions } from '../../build/chromium.mjs'
import { lambentSource } from '../../build/source-plugin.mjs'
import { decode } from 'fast-png'

const PARTS =
  /(webgl|canvas|svg|ascii)-backend|forward-events|export-(svg|text|blob)|server-still|cut-ears|rare-syntaxes|blend-order|user-glsl/
const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
]
const patiently = { timeout: 15_000 }

function deferred() {
  let resolve
  return { promise: new Promise((given) => (resolve = given)), resolve }
}

let browser, chunks
beforeAll(async () => {
  const input = fileURLToPath(new URL('lite-page.tsx', import.meta.url))
  const [{ output }, launched] = await Promise.all([
    build({
      configFile: false,
      logLevel: 'error',
      plugins: [lambentSource()],
      define: { 'process.env.NODE_ENV': '"production"' },
      oxc: { jsx: { runtime: 'automatic', development: false } },
      build: { write: false, rolldownOptions: { input } },
    }),
    chromiumOptions().then((options) => chromium.launch(options)),
  ])
  chunks = output
  browser = launched
}, 90_000)
afterAll(() => browser.close())

/** `network.gate` is awaited before each later chunk is served, and may throw to drop the request. */
async function open(beforeLoad = () => {}) {
  const page = await browser.newPage({ viewport: { width: 200, height: 200 } })
  onTestFinished(() => page.close())
  const parts = new Set()
  const network = { gate: (_chunk) => {} }
  await page.route('**/*', async (route) => {
    const chunk = chunks.find(({ fileName }) => new URL(route.request().url()).pathname === `/${fileName}`)
    const script = `<script type="module" src="/${chunks.find(({ isEntry }) => isEntry).fileName}"></script>`
    if (!chunk)
      return route.fulfill({ contentType: 'text/html', body: `<body style="margin:0"><div id="app"></div>${script}` })
    try {
      await network.gate(chunk)
    } catch {
      return route.abort()
    }
    for (const id of chunk.moduleIds) if (PARTS.test(id)) parts.add(id.match(PARTS)[0])
    return route.fulfill({ contentType: 'text/javascript', body: chunk.code })
  })
  await page.addInitScript(beforeLoad)
  await page.goto('http://localhost/')
  return {
    page,
    network,
    parts: () => [...parts].sort(),
    show: (scene, backend) => page.evaluate((given) => window.show(...given), [scene, backend]),
    drawnBy: (name) =>
      page.waitForFunction(
        (name) => window.canvas.current?.backend === name && window.canvas.current.stats.frames,
        name,
      ),
    async colorAt(x, y) {
      const { data } = decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } }))
      return [...data.subarray(0, 3)]
    },
  }
}

test.each(['webgl', 'canvas', 'svg', 'ascii'])(
  'a hero on %s fetches that backend, and no other part',
  async (backend) => {
    const app = await open()
    await app.show('hero', backend)
    await app.drawnBy(backend)
    expect(app.parts()).toEqual([`${backend}-backend`])
  },
)

test('a GroundShadow is drawn, with what each backend must fetch for it', async () => {
  const app = await open()
  for (const backend of ['webgl', 'canvas', 'svg']) {
    await app.show('grounded', backend)
    await app.drawnBy(backend)
    await expect.poll(() => app.colorAt(100, 100), patiently).toEqual(BLUE)
  }
})

test("a Sunlight's shadow is drawn, with what each backend must fetch for it", async () => {
  const app = await open()
  for (const backend of ['webgl', 'canvas', 'svg']) {
    await app.show('sunlit', backend)
    await app.drawnBy(backend)
    await expect.poll(() => app.colorAt(100, 100), patiently).toEqual(BLUE)
  }
})

test('Canvas 2D is fetched once WebGL turns out to be missing', async () => {
  const app = await open(() => {
    // A canvas that already has a context of another kind is refused WebGL by the browser itself.
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      if (kind === 'webgl2') getContext.call(this, '2d')
      return getContext.call(this, kind, options)
    }
  })
  await app.show('card', 'webgl')
  await app.drawnBy('canvas')
  expect([app.parts(), await app.colorAt(100, 100)]).toEqual([['canvas-backend', 'webgl-backend'], RED])
})

test.each([
  ['a backend', 'card', 'svg', RED],
  ['triangulation', 'notched', 'canvas', WHITE],
])('the last picture stays up while %s is fetched', async (_, scene, backend, inNotch) => {
  const app = await open()
  await app.show('card', 'canvas')
  await app.drawnBy('canvas')
  let release
  const asked = new Promise((resolve) => {
    const released = new Promise((resolve) => (release = resolve))
    app.network.gate = () => (resolve(null), released)
  })
  await app.show(scene, backend)
  await asked
  expect([await app.colorAt(100, 80), await app.colorAt(100, 140)]).toEqual([RED, RED])
  release()
  await app.drawnBy(backend)
  await expect.poll(() => app.colorAt(100, 140), patiently).toEqual(scene === 'notched' ? BLUE : RED)
  expect(await app.colorAt(100, 80)).toEqual(inNotch)
})

test.each([
  ['glass', 'blend-order', [128, 0, 128]],
  ['shaded', 'user-glsl', BLUE],
])('on WebGL, the last picture stays up while what a %s scene needs is fetched', async (scene, part, color) => {
  const app = await open()
  await app.show('card', 'webgl')
  await app.drawnBy('webgl')
  expect(app.parts()).not.toContain(part)
  const [asked, released] = [deferred(), deferred()]
  app.network.gate = (chunk) => chunk.moduleIds.some((id) => id.includes(part)) && (asked.resolve(), released.promise)
  await app.show(scene, 'webgl')
  await asked.promise
  expect(await app.colorAt(100, 100)).toEqual(RED)
  released.resolve()
  const near = color.map((channel) => expect.closeTo(channel, -0.5))
  await expect.poll(() => app.colorAt(100, 100), patiently).toEqual(near)
})

test('a scene that has never been on screen has its parts by the time it is printed', async () => {
  const app = await open()
  await app.page.addStyleTag({ content: '#app { margin-top: 5000px }' })
  await app.show('glass', 'webgl')
  await expect.poll(app.parts, patiently).toContain('blend-order')
  await app.page.waitForLoadState('networkidle')
  const frames = () => app.page.evaluate(() => window.canvas.current.stats.frames)
  expect(await frames()).toBe(0)
  await app.page.pdf()
  expect(await frames()).toBeGreaterThan(0)
})

test('WebGL replaces a picture only once it can draw any scene', async () => {
  const app = await open()
  await app.show('glass', 'svg')
  await app.drawnBy('svg')
  const [asked, released] = [deferred(), deferred()]
  app.network.gate = ({ name }) => name === 'extras' && (asked.resolve(), released.promise)
  await app.show('glass', 'webgl')
  await asked.promise
  expect(await app.page.locator('svg').count()).toBe(1)
  released.resolve()
  await app.drawnBy('webgl')
})

test('a part of WebGL that could not be fetched is named at the boundary, and comes when that tries again', async () => {
  const app = await open()
  app.network.gate = ({ name }) => name === 'extras' && Promise.reject()
  await app.show('glass', 'webgl')
  expect(await app.page.textContent('button')).toMatch(
    /the code for the rest of the webgl backend could not be fetched/,
  )
  app.network.gate = () => {}
  await app.page.click('button')
  await app.drawnBy('webgl')
})

test('a handler brings picking, and an export its own code', async () => {
  const app = await open()
  await app.show('clickable', 'webgl')
  await app.drawnBy('webgl')
  await expect.poll(() => app.page.mouse.click(100, 100).then(() => app.page.title()), patiently).toBe('clicked')
  expect(app.parts()).toEqual(['forward-events', 'webgl-backend'])
  const [isPromise, svg, text, type] = await app.page.evaluate(async () => {
    const { toSVG, toText, toBlob } = window.canvas.current
    const svg = await toSVG()
    return [toSVG() instanceof Promise, svg, await toText({ columns: 20 }), (await toBlob()).type]
  })
  expect([isPromise, svg, text.trim(), type]).toEqual([
    true,
    expect.stringMatching(/#f00|#ff0000/),
    expect.stringMatching(/\S/),
    'image/png',
  ])
})

test('an export that is asked for at once waits for triangulation', async () => {
  const app = await open()
  const svg = await app.page.evaluate(async () => {
    window.show('notched', 'webgl')
    while (!window.canvas.current) await new Promise((resolve) => setTimeout(resolve))
    return window.canvas.current.toSVG()
  })
  expect(svg).toMatch(/#00f|#0000ff/)
})

test('the browser reads a rare colour', async () => {
  const app = await open()
  // CSS Color 4 gives these Lab coordinates for sRGB red.
  await app.show('rare', 'canvas')
  await app.drawnBy('canvas')
  expect([await app.colorAt(100, 100), app.parts()]).toEqual([RED, ['canvas-backend']])
})

test('a backend that could not be fetched is named at the boundary, and comes when that tries again', async () => {
  const app = await open()
  app.network.gate = (chunk) => chunk.isDynamicEntry && Promise.reject()
  await app.show('hero', 'svg')
  expect(await app.page.textContent('button')).toMatch(/the code for the svg backend could not be fetched/)
  app.network.gate = () => {}
  await app.page.click('button')
  await app.drawnBy('svg')
  expect(await app.colorAt(100, 100)).not.toEqual(WHITE)
})
