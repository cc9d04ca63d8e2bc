// Times how a hero starts on a slow device: from navigation to its first frame, and the longest task on the way.
// It loads dist/ as an app's production build would, so run `npm run build` first.
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { chromiumOptions } from '../build/chromium.mjs'
import { fiberPage, heroPage } from '../scripts/size/pages.mjs'
import { servePage } from '../scripts/size/site.mjs'

const { values } = parseArgs({ options: { rounds: { type: 'string', default: '5' } } })
const THROTTLING = 4
const pages = { 'lambent/lite': heroPage('lambent/lite'), lambent: heroPage('lambent'), 'react-three-fiber': fiberPage }

const runs = []
for (const [name, source] of Object.entries(pages)) runs.push({ name, site: await servePage(source), rounds: [] })
const browser = await chromium.launch(await chromiumOptions())
try {
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const { site, rounds } of runs) rounds.push(await timeStart(site.url))
  }
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}, ${THROTTLING}× throttling.\n`)
  console.log('| Page | First frame, ms | Longest task, ms |\n| --- | --- | --- |')
  for (const { name, rounds } of runs) {
    const cells = ['firstFrame', 'longestTask'].map((key) => {
      const [own, peer] = [rounds, runs.at(-1).rounds].map((all) => median(all.map((round) => round[key])))
      return `${own.toFixed(0)} (${(peer / own).toFixed(2)}×)`
    })
    console.log(`| ${name} | ${cells.join(' | ')} |`)
  }
} finally {
  await browser.close()
  for (const { site } of runs) await site.close()
}

/** Each visit has a context of its own, and so cold caches. */
async function timeStart(url) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  const devtools = await tab.context().newCDPSession(tab)
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: THROTTLING })
  await tab.addInitScript(watchStart)
  await tab.goto(url, { waitUntil: 'commit' })
  const times = await tab.evaluate(() => window.started)
  await tab.close()
  return times
}

/** In the page. A browser reports only tasks of 50 ms or more, so that is the least that this can give. */
function watchStart() {
  const tasks = []
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()))
  observer.observe({ type: 'longtask' })
  window.started = new Promise((resolve) => {
    window.onFirstFrame = () => {
      const firstFrame = performance.now()
      setTimeout(() => {
        const before = [...tasks, ...observer.takeRecords()].filter(({ startTime }) => startTime < firstFrame)
        resolve({ firstFrame, longestTask: Math.max(50, ...before.map(({ duration }) => duration)) })
      })
    }
  })
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]
}
