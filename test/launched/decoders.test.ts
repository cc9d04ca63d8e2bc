// Draco and meshopt in a production build, in pages that a server sends with a Content Security Policy.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium, type Browser } from 'playwright'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { chromiumOptions } from '../../build/chromium.mjs'
import { root } from '../../build/entries.mjs'
import { lambentSource } from '../../build/source-plugin.mjs'

const FORMATS = ['Draco', 'meshopt']
const files = FORMATS.map((name) =>
  readFileSync(join(root, `scripts/next-app/public/triangle-${name.toLowerCase()}.gltf`), 'utf8'),
)
/** Gives the far corner of each file's box, or else the error. */
const APP = `import { loadModel } from 'lambent/loaders'
  const load = (file) => loadModel(file).then(({ parts }) => parts[0].geometry.bounds.max, ({ message }) => message)
  window.results = Promise.all(${JSON.stringify(files)}.map(load))`

let browser: Browser
let chunks: { fileName: string; code: string }[]

beforeAll(async () => {
  const app = { name: 'app', resolveId: (id) => (id === 'app' ? id : null), load: (id) => (id === 'app' ? APP : null) }
  const rolldownOptions = { input: 'app', output: { entryFileNames: 'app.js' } }
  const config = { root, configFile: false, logLevel: 'error', plugins: [lambentSource(), app] } as const
  chunks = (await build({ ...config, build: { write: false, rolldownOptions } })).output
  browser = await chromium.launch(await chromiumOptions())
}, 60_000)

afterAll(() => browser?.close())

async function loadUnder(policy: string, dropped?: RegExp) {
  const page = await browser.newPage()
  await page.route('**', (route) => {
    const chunk = chunks.find(({ fileName }) => route.request().url().endsWith(fileName))
    if (chunk && dropped?.test(chunk.fileName)) return route.abort()
    if (chunk) return route.fulfill({ contentType: 'text/javascript', body: chunk.code })
    const headers = { 'Content-Type': 'text/html', 'Content-Security-Policy': policy }
    return route.fulfill({ headers, body: '<script type="module" src="/app.js"></script>' })
  })
  await page.goto('http://localhost/')
  return page.evaluate('window.results')
}

test('a policy that forbids WebAssembly gives an error that says so', async () => {
  const saying = (name) =>
    expect.stringMatching(`${name}.*WebAssembly.*Content Security Policy forbids.*'wasm-unsafe-eval'`)
  expect(await loadUnder("default-src 'self'")).toEqual(FORMATS.map(saying))
})

test("the decoders need nothing but their own scripts and 'wasm-unsafe-eval'", async () => {
  expect(await loadUnder("default-src 'none'; script-src 'self' 'wasm-unsafe-eval'")).toEqual(
    FORMATS.map(() => [2, 3, 0]),
  )
})

test.each([/read-gltf/, /draco|meshopt/])(
  'when the script %s does not arrive, the error names the model too',
  async (name) => {
    const naming = expect.stringMatching(
      /^Lambent: cannot load the text given: the code that reads it could not be fetched/,
    )
    expect(await loadUnder("default-src *; script-src * 'wasm-unsafe-eval'", name)).toEqual([naming, naming])
  },
)
