import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median } from './report.mjs'

/** Runs one library on one case in a fresh page. Times are milliseconds. */
export async function measure(browser, url, library, test, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: test.dpr })
  const failed = new Promise((_, reject) => page.on('pageerror', reject))
  try {
    return await Promise.race([failed, measurePage(page, url, library, test, options)])
  } finally {
    await page.close()
  }
}

async function measurePage(page, url, library, test, { seconds, pictures, profile }) {
  const devtools = await page.context().newCDPSession(page)
  const run = (milliseconds, fewest) => page.evaluate((span) => window.bench.run(span), { milliseconds, fewest })
  // Thread time, so that waiting for the GPU or for a core is not counted as script.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
  await page.goto(url)
  const result = await page.evaluate((setup) => window.bench.start(setup), { library, ...test })
  const fewest = test.backend === 'webgl' ? 12 : 4
  await run(seconds * 500, test.goals?.mount ? 30 : 3)
  const before = await readCounters(page, devtools)
  // The queue of frames must fill again, so that paint holds the script back.
  await run(seconds * 200, fewest / 2)
  const { frames, milliseconds } = await run(seconds * 1000, fewest)
  const after = await readCounters(page, devtools)
  result.frame = milliseconds / frames
  result.script = (after.script - before.script) / (after.frames - before.frames)
  if (test.countsWork) result.work = await page.evaluate(() => window.bench.countFrame())
  if (profile) result.profile = await takeProfile(devtools, () => run(seconds * 1000, 4))
  if (!test.goals) Object.assign(result, await measureMemory(page, devtools, run))
  if (test.goals?.rerender) {
    const times = []
    for (let i = 0; i < 7; i++) times.push(await page.evaluate(() => window.bench.rerender()))
    result.rerender = median(times)
  }
  await page.evaluate(() => window.bench.stop())
  const picture = await page.screenshot({ scale: 'css', timeout: 120_000 })
  if (pictures) writeFileSync(join(pictures, `${`${test.name} ${library}`.replace(/\W+/g, '-')}.png`), picture)
  const coverage = await page.evaluate((png) => window.bench.coverage(png), picture.toString('base64'))
  if (coverage < test.coverage)
    throw new Error(`${library} did not draw "${test.name}": it covers ${coverage} of the screen.`)
  return result
}

/** Both are read between the same two frames. */
async function readCounters(page, devtools) {
  const frames = await page.evaluate(() => window.bench.stop())
  const { metrics } = await devtools.send('Performance.getMetrics')
  await page.evaluate(() => window.bench.resume())
  return { frames, script: metrics.find(({ name }) => name === 'ScriptDuration').value * 1000 }
}

/** Bytes of garbage a frame, and the megabytes that stay, typed arrays included. */
async function measureMemory(page, devtools, run) {
  // Code that runs once a frame boxes its numbers until it has run often enough to be compiled. Tiny frames get it there quickly.
  const resize = (style) => page.evaluate((text) => (document.getElementById('stage').style.cssText = text), style)
  await resize('width: 32px; height: 18px')
  await run(0, 1200)
  await resize('width: 1280px; height: 720px')
  await run(0, 8)
  const collected = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true }
  await devtools.send('HeapProfiler.startSampling', { samplingInterval: 512, ...collected })
  const { frames } = await run(1000, 5)
  const { profile } = await devtools.send('HeapProfiler.stopSampling')
  await devtools.send('HeapProfiler.collectGarbage')
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage')
  const sites = new Map()
  const add = ({ callFrame, selfSize, children }) => {
    sites.set(callFrame.functionName, (sites.get(callFrame.functionName) ?? 0) + selfSize / frames)
    children.forEach(add)
  }
  add(profile.head)
  const garbage = [...sites.values()].reduce((sum, bytes) => sum + bytes)
  return { garbage, garbageSites: largest(sites), memory: (usedSize + backingStorageSize) / 1e6 }
}

/** The functions that take most of the main thread, in milliseconds a frame. */
async function takeProfile(devtools, run) {
  await devtools.send('Profiler.enable')
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 })
  await devtools.send('Profiler.start')
  const { frames } = await run()
  const { nodes, samples, timeDeltas } = (await devtools.send('Profiler.stop')).profile
  const names = new Map(nodes.map(({ id, callFrame }) => [id, callFrame.functionName || '(anonymous)']))
  const times = new Map()
  samples.forEach((id, i) => times.set(names.get(id), (times.get(names.get(id)) ?? 0) + timeDeltas[i] / 1000 / frames))
  return largest(times)
}

const largest = (amounts) =>
  [...amounts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 16)
    .map(([name, amount]) => `${name} ${amount.toFixed(2)}`)
    .join(', ')
