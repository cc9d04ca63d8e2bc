// Draws the same scenes with Lambent and its peers in Chromium, in turns, and prints Markdown tables.
import { mkdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { chromiumOptions } from '../build/chromium.mjs'
import { cases, soloCases } from './frames/cases.mjs'
import { measure } from './frames/measure.mjs'
import { compare, COMPARISON_HEAD, describe, describeWork, SOLO_HEAD, WORK_HEAD } from './frames/report.mjs'
import { serveSite } from './frames/site.mjs'

const usage = `npm run bench -- [pattern ...] [options]

Runs the cases whose names match a pattern (a regular expression), or all of them.

  --rounds 3       turns that each library gets at each case
  --seconds 1      how long each turn is timed for
  --pictures dir   keep the screenshots that prove that each library drew
  --profile        run Lambent alone, and print where its time and its garbage go`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    seconds: { type: 'string', default: '1' },
    pictures: { type: 'string' },
    profile: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})
const options = { ...values, rounds: Number(values.rounds), seconds: Number(values.seconds) }
const isChosen = ({ name }) => !positionals.length || positionals.some((pattern) => new RegExp(pattern).test(name))

if (options.help) console.log(usage)
else await main()

async function main() {
  if (options.pictures) mkdirSync(options.pictures, { recursive: true })
  const site = await serveSite()
  const launch = await chromiumOptions()
  // Without these, whatever is fast reads 16.7 ms.
  launch.args.push('--disable-frame-rate-limit', '--disable-gpu-vsync')
  const browser = await chromium.launch(launch)
  const run = (library, test) => measure(browser, site.url, library, test, options)
  try {
    console.log(`${cpus()[0].model}, ${cpus().length} cores, Chromium ${browser.version()}.\n`)
    if (options.profile) return await printProfiles(run)
    if (cases.some(isChosen)) console.log(COMPARISON_HEAD)
    const work = []
    for (const test of cases.filter(isChosen)) {
      const rounds = Array.from({ length: options.rounds }, () => ({}))
      for (const round of rounds)
        for (const library of ['lambent', ...test.peers]) round[library] = await run(library, test)
      console.log(compare(test, rounds))
      if (test.countsWork) work.push(...describeWork(test, rounds[0]))
    }
    if (work.length) console.log(['', WORK_HEAD, ...work].join('\n'))
    if (soloCases.some(isChosen)) console.log(`\n${SOLO_HEAD}`)
    for (const test of soloCases.filter(isChosen)) console.log(describe(test, await run('lambent', test)))
  } finally {
    await browser.close()
    await site.close()
  }
}

async function printProfiles(run) {
  for (const test of [...cases, ...soloCases].filter(isChosen)) {
    const { frame, script, profile, garbageSites } = await run('lambent', test)
    console.log(`${test.name}: frame ${frame.toFixed(2)} ms, script ${script.toFixed(2)} ms\n  ms a frame: ${profile}`)
    if (garbageSites) console.log(`  bytes a frame: ${garbageSites}`)
  }
}
