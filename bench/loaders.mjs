// Parses OBJ and STL with the built package and with three.js's loaders, in turns, and prints a Markdown table.
// Fails if Lambent is slower, or if its time or memory grows faster than the file.
// Options: --rounds 7, --sizes 100000,300000,1000000, --cpu (CPU time, for a busy machine).
import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { REVISION } from 'three'

/** How far the cost of a triangle may rise from the smallest file to the largest. Quadratic growth would give 10. */
const MOST_GROWTH = 1.5

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '7' },
    sizes: { type: 'string', default: '100000,300000,1000000' },
    cpu: { type: 'boolean' },
  },
})
if (!existsSync(new URL('../dist', import.meta.url))) throw new Error('There is no dist/. Run `npm run build` first.')
const sizes = options.sizes.split(',').map(Number)
const clock = options.cpu ? 'cpu' : 'wall'
const folder = mkdtempSync(join(tmpdir(), 'lambent-bench-'))
process.once('exit', () => rmSync(folder, { recursive: true, force: true }))

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}, three.js r${REVISION}.`)
console.log(`Medians of ${options.rounds} rounds, ${clock} time; the range is that of the rounds' ratios.\n`)
console.log('| Format | Triangles | Lambent, ms | three.js, ms | Times as fast | Lambent, MB | three.js, MB |')
console.log('| --- | --: | --: | --: | --: | --: | --: |')
const verdicts = ['OBJ', 'text STL', 'binary STL'].map((format) =>
  judge(
    format,
    sizes.map((triangles) => measure(format, triangles)),
  ),
)
console.log(`\n${verdicts.join('\n')}`)

function measure(format, triangles) {
  const file = { path: join(folder, 'model'), format, triangles }
  run({ task: 'write', ...file })
  const { lambent, three } = run({ task: 'time', ...file, rounds: Number(options.rounds), clock })
  const [memory, theirMemory] = ['lambent', 'three'].map((library) => run({ task: 'memory', ...file, library }))
  const ratios = lambent.map((time, round) => three[round] / time)
  const [ratio, lowest, highest] = [median(ratios), Math.min(...ratios), Math.max(...ratios)]
  const cells = [
    format,
    triangles.toLocaleString('en'),
    ...[lambent, three].map((times) => median(times).toFixed(1)),
    `${ratio.toFixed(2)} (${lowest.toFixed(2)}–${highest.toFixed(2)})`,
    ...[memory, theirMemory].map((megabytes) => megabytes.toFixed(0)),
  ]
  console.log(`| ${cells.join(' | ')} |`)
  return { ratio, time: median(lambent) / triangles, memory: memory / triangles }
}

function judge(format, rows) {
  const [time, memory] = ['time', 'memory'].map((cost) => rows.at(-1)[cost] / rows[0][cost])
  const faults = [
    rows.some(({ ratio }) => ratio < 1) ? ' SLOWER THAN THREE.JS.' : '',
    Math.max(time, memory) > MOST_GROWTH ? ' NOT LINEAR.' : '',
  ].join('')
  if (faults) process.exitCode = 1
  const costs = `${time.toFixed(2)} times the time and ${memory.toFixed(2)} times the memory`
  return `${format}: a triangle of the largest file takes ${costs} of one of the smallest.${faults}`
}

function run(job) {
  const script = fileURLToPath(new URL('loaders/measure.mjs', import.meta.url))
  const flags = ['--expose-gc', '--max-old-space-size=4096']
  return JSON.parse(execFileSync(process.execPath, [...flags, script, JSON.stringify(job)], { encoding: 'utf8' }))
}

function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
}
