// Draws every story on four backends in Firefox and WebKit, and compares each picture with Chromium's. See docs/browsers.md.
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { root } from '../build/entries.mjs'
import { launchers } from './check-browsers/browsers.mjs'
import { compare, readPicture, sideBySide } from './check-browsers/pictures.mjs'
import { serveStories } from './check-browsers/site.mjs'

const usage = `npm run check:browsers -- [part of a story's id ...] [options]

  --browsers firefox,webkit            compare only these with Chromium
  --backends webgl,canvas,svg,ascii    only these backends
  --all                                report and keep the pictures that agree too
  --out .scratch/browsers              where the pictures go, Chromium's on the left`

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    browsers: { type: 'string', default: 'firefox,webkit' },
    backends: { type: 'string', default: 'webgl,canvas,svg,ascii' },
    out: { type: 'string', default: join(root, '.scratch/browsers') },
    all: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})
/** Milliseconds before each look. Pictures that differ are taken again, in case one browser was still decoding something. */
const PAUSES = [0, 300, 1200]

if (options.help) console.log(usage)
else if (process.platform === 'linux' && !process.env.DISPLAY) runOnVirtualScreen()
else await main()

/** Neither Firefox nor WebKit has WebGL without a screen. */
function runOnVirtualScreen() {
  const { status, error } = spawnSync('xvfb-run', ['-a', '-s', '-screen 0 1600x1200x24', ...process.argv], {
    stdio: 'inherit',
  })
  if (error) console.error('There is no DISPLAY, and no xvfb-run to make one. docs/browsers.md lists what to install.')
  process.exitCode = status ?? 1
}

async function main() {
  const names = ['chromium', ...chosen('browsers', ['firefox', 'webkit'])]
  const backends = chosen('backends', ['webgl', 'canvas', 'svg', 'ascii'])
  const site = await serveStories()
  const launches = await Promise.allSettled(names.map((name) => launchers[name](site.url)))
  const browsers = launches.flatMap(({ value }) => value ?? [])
  try {
    for (const { reason } of launches) if (reason) throw reason
    console.log(browsers.map(({ name, version }) => `${name} ${version}`).join(', '))
    const every = await browsers[0].call('ids')
    const ids = every.filter((id) => !filters.length || filters.some((part) => id.includes(part)))
    const unmatched = filters.find((part) => !ids.some((id) => id.includes(part)))
    if (unmatched) throw new Error(`No story matches "${unmatched}". Found: ${every.join(', ')}.`)
    mkdirSync(options.out, { recursive: true })
    const started = performance.now()
    let failures = 0
    for (const id of ids) for (const backend of backends) if (!(await check(browsers, id, backend))) failures++
    const seconds = Math.round((performance.now() - started) / 1000)
    console.log(`${ids.length} stories on ${backends.length} backends, in ${seconds} s: ${failures} failed.`)
    if (failures) process.exitCode = 1
  } finally {
    await Promise.allSettled([...browsers, site].map((open) => open.close()))
  }
}

function chosen(option, known) {
  const names = options[option].split(',')
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined) throw new Error(`--${option} cannot take "${unknown}". Choose from ${known.join(', ')}.`)
  return names
}

/** Returns whether the browsers agree on one story and backend, with no error in any of them. */
async function check(browsers, id, backend) {
  const inEach = (work) => Promise.all(browsers.map(work))
  await inEach((browser) => browser.call('show', id, backend))
  let pictures, verdicts
  for (const pause of PAUSES) {
    await sleep(pause)
    pictures = await inEach(async (browser) => readPicture(await browser.screenshot()))
    verdicts = pictures.slice(1).map((picture) => compare(pictures[0], picture, backend))
    if (verdicts.every(({ agrees }) => agrees)) break
  }
  const errors = await inEach(async ({ name, call }) =>
    (await call('takeErrors')).map((error) => `\n     ${name}: ${error}`),
  )
  const passed = verdicts.every(({ agrees }) => agrees) && errors.flat().length === 0
  const path = join(options.out, `${id}.${backend}.png`)
  if (passed && !options.all) {
    rmSync(path, { force: true })
    return true
  }
  writeFileSync(path, sideBySide(pictures))
  const summary = verdicts.map(({ summary }, i) => `${browsers[i + 1].name} ${summary}`).join(', ')
  console.log(`${passed ? 'ok  ' : 'FAIL'} ${relative('.', path)}: ${summary}${errors.flat().join('')}`)
  return passed
}
