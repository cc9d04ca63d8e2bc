// Weighs the script that Chromium fetches from dist/ up to a page's first live frame, less that of a bare React page.
// Fails when a page has grown past its ceiling. `--modules` shows where the bytes are, and a pattern picks the pages.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { chromium } from 'playwright'
import { chromiumOptions } from '../build/chromium.mjs'
import { root } from '../build/entries.mjs'
import { listModules } from './size/modules.mjs'
import { barePage, corePage, fiberPage, heroPage } from './size/pages.mjs'
import { servePage } from './size/site.mjs'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { modules: { type: 'boolean' } },
})
if (!existsSync(join(root, 'dist'))) throw new Error('There is no dist/ to measure. Run `npm run build` first.')

/** Each page is visited once for each of its ceilings, in kilobytes, whose key is the query string. */
const pages = [
  {
    name: 'lambent/lite',
    source: heroPage('lambent/lite'),
    ceilings: { webgl: 105, canvas: 114, svg: 114, ascii: 119 },
  },
  { name: 'lambent', source: heroPage('lambent'), ceilings: { webgl: 157 } },
  ...Object.entries({ webgl: 52, canvas: 50, svg: 50, ascii: 55 }).map(([backend, ceiling]) => ({
    name: 'lambent/core',
    source: corePage(backend),
    ceilings: { [backend]: ceiling },
    withoutReact: true,
  })),
  { name: 'react-three-fiber', source: fiberPage, ceilings: { webgl: Infinity } },
]

const browser = await chromium.launch(await chromiumOptions())
try {
  const [bare] = await fetchedBy(barePage, [''])
  for (const { name, source, ceilings, withoutReact } of pages) {
    if (!new RegExp(positionals[0] ?? '').test(name)) continue
    const queries = Object.keys(ceilings)
    for (const [i, chunks] of (await fetchedBy(source, queries)).entries()) {
      const size = weigh(chunks) - (withoutReact ? 0 : weigh(bare))
      report(`${name}, ${queries[i]}`, size, ceilings[queries[i]], chunks.length)
      if (options.modules && i === 0) listModules(chunks, weigh(chunks))
    }
  }
} finally {
  await browser.close()
}

/** For each query string, the scripts that the page has asked for by its first frame. */
async function fetchedBy(source, queries) {
  const site = await servePage(source)
  const visits = []
  try {
    for (const query of queries) {
      const tab = await browser.newPage({ viewport: { width: 640, height: 360 } })
      const urls = new Set()
      tab.on('request', (request) => urls.add(request.url()))
      await tab.addInitScript(() => (window.onFirstFrame = () => (window.hasDrawn = true)))
      await tab.goto(`${site.url}?${query}`)
      await tab.waitForFunction(() => window.hasDrawn)
      visits.push([...urls].map(site.chunkAt).filter(Boolean))
      await tab.close()
    }
  } finally {
    await site.close()
  }
  return visits
}

function weigh(chunks) {
  return chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length / 1000, 0)
}

function report(name, size, ceiling, files) {
  const verdict = ceiling === Infinity ? '' : `, ceiling ${ceiling}${size > ceiling ? ': OVER' : ''}`
  console.log(`${name.padEnd(26)}${size.toFixed(1).padStart(6)} kB gzip, files: ${files}${verdict}`)
  if (size > ceiling) process.exitCode = 1
}
