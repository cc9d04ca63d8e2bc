// Draws the pictures in docs/pictures from the samples that they follow. See "Pictures in the docs" in CONTRIBUTING.md.
//   node scripts/pictures.mjs [name ...]   redraws them all, or those whose file names contain one of the names
//   node scripts/pictures.mjs --check      writes nothing, and fails if one is stale, missing or unused
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { root } from '../build/entries.mjs'
import { findChanged } from './pictures/compare.mjs'
import { drawSamples, findSamples } from './pictures/samples.mjs'

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' } },
})
const folder = join(root, 'docs/pictures')
const pathOf = (file) => join(folder, file)
const isChosen = (file) => !names.length || names.some((name) => file.includes(name))

const samples = findSamples()
const pictures = await drawSamples(samples.filter(({ files }) => files.some(isChosen)))

const missing = pictures.filter(({ file }) => !existsSync(pathOf(file)))
const present = pictures.filter((picture) => !missing.includes(picture))
const stale = await findChanged(present.map((picture) => ({ ...picture, kept: readFileSync(pathOf(picture.file)) })))
const unused = readdirSync(folder).filter(
  (file) => /\.(png|svg)$/.test(file) && !samples.some(({ files }) => files.includes(file)),
)

for (const { file, drawn } of [...missing, ...stale]) {
  console.log(options.check ? `${file} is out of date.` : `Wrote ${file}, ${Math.ceil(drawn.length / 1000)} kB.`)
  if (!options.check) writeFileSync(pathOf(file), drawn)
}
for (const file of unused) {
  console.log(options.check ? `No sample draws ${file}.` : `Removed ${file}, which no sample draws.`)
  if (!options.check) rmSync(pathOf(file))
}

console.log(`${pictures.length} pictures: ${pictures.length - missing.length - stale.length} were up to date`)
if (options.check && missing.length + stale.length + unused.length) {
  console.error('Run `npm run pictures`, and look at what changes.')
  process.exitCode = 1
}
