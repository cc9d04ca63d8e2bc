// Draws the logos of the npm package `devicon` front-on with the built package, and compares each with rsvg-convert's picture.
// The package and the references are kept in .scratch/logos. It needs `rsvg-convert` (librsvg) on the PATH.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { decode, encode } from 'fast-png'
import { root } from '../build/entries.mjs'

const usage = `node scripts/check-logos.mjs [name ...] [options]

A name picks the logos whose file names start with it. Each that does not match is saved beside its reference.

  --save       save those that match too
  --bevel n    bevel them by this share of their size, which must not change how they look from the front`

const DEVICON = 'devicon@2.17.0'
const SIZE = 256
const LEAST_OVERLAP = 0.95
const MOST_DIFFERENCE = 40
const MOST_OFF = 0.05
const LEAST_MATCHING = 0.98

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { save: { type: 'boolean' }, bevel: { type: 'string' }, help: { type: 'boolean' } },
})
if (options.help) {
  console.log(usage)
  process.exit()
}
if (!existsSync(join(root, 'dist'))) throw new Error('There is no dist/ to check. Run `npm run build` first.')
const { CameraNode, MeshNode, Scene, toPNG } = await import('../dist/entries/core.js')
const { loadModel } = await import('../dist/entries/loaders.js')

const scratch = join(root, '.scratch/logos')
const files = listLogos().filter((file) => !names.length || names.some((name) => basename(file).startsWith(name)))
let matches = 0
for (const file of files) {
  const fault = await check(file).catch((error) => {
    if (error.code === 'ENOENT') throw error
    return error.message
  })
  if (fault) console.error(`${basename(file)}: ${fault}`)
  else matches++
}
console.log(`${matches} of ${files.length} logos match (${((matches / files.length) * 100).toFixed(1)}%).`)
if (!(matches / files.length >= LEAST_MATCHING)) process.exitCode = 1

function listLogos() {
  const icons = join(scratch, 'package/icons')
  if (!existsSync(icons)) {
    mkdirSync(scratch, { recursive: true })
    const archive = execFileSync('npm', ['pack', DEVICON, '--silent'], { cwd: scratch, encoding: 'utf8' }).trim()
    execFileSync('tar', ['xzf', archive], { cwd: scratch })
  }
  const paths = readdirSync(icons, { recursive: true }).filter((path) => path.endsWith('-original.svg'))
  return paths.sort().map((path) => join(icons, path))
}

async function check(file) {
  const reference = referenceOf(file)
  const { picture, warnings } = await draw(file, reference)
  const { overlap, off } = compare(picture.data, reference.data)
  const isMatch = overlap >= LEAST_OVERLAP && off <= MOST_OFF
  if (!isMatch || options.save) saveSideBySide(join(scratch, `${basename(file, '.svg')}.png`), picture, reference)
  if (!isMatch) return [`overlap ${overlap.toFixed(3)}, ${(off * 100).toFixed(1)}% off.`, ...warnings].join(' ')
}

function referenceOf(file) {
  const path = file.replace(/svg$/, `${SIZE}.png`)
  if (!existsSync(path)) execFileSync('rsvg-convert', ['-a', '-w', `${SIZE}`, '-h', `${SIZE}`, '-o', path, file])
  return readPng(readFileSync(path))
}

/** Unlit and without perspective, showing the file's `viewBox`. */
async function draw(file, { width, height }) {
  const viewBox = /viewBox\s*=\s*["']([^"']*)/.exec(readFileSync(file, 'utf8'))[1]
  const [x, y, across, down] = viewBox
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  const { parts, warnings } = await loadModel(file, options.bevel && { bevel: options.bevel * across })
  const position = [x + across / 2, -y - down / 2, across * 2]
  const scene = new Scene().add(new CameraNode({ projection: 'orthographic', position, zoom: width / across }))
  for (const { geometry, material } of parts) {
    material.shading = 'unlit'
    scene.add(new MeshNode({ geometry, material }))
  }
  return { picture: readPng(toPNG(scene, { width, height })), warnings }
}

/**
 * A silhouette is the pixels that are at least half opaque. A pixel is off if a channel differs when both pictures lie on white,
 * or on black. Only pixels in a silhouette count, so that empty space flatters no logo.
 */
function compare(ours, theirs) {
  let [both, either, off] = [0, 0, 0]
  for (let at = 0; at < ours.length; at += 4) {
    const inside = [ours, theirs].filter((pixels) => pixels[at + 3] >= 128).length
    if (!inside) continue
    either++
    if (inside === 2) both++
    const shown = (pixels, channel, ground) => ground + ((pixels[at + channel] - ground) * pixels[at + 3]) / 255
    const differs = (channel, ground) =>
      Math.abs(shown(ours, channel, ground) - shown(theirs, channel, ground)) > MOST_DIFFERENCE
    if ([0, 1, 2].some((channel) => differs(channel, 0) || differs(channel, 255))) off++
  }
  return { overlap: both / either, off: off / either }
}

/** rsvg-convert leaves the alpha out of a picture that is opaque all over. */
function readPng(bytes) {
  const { width, height, channels, data } = decode(bytes)
  if (channels === 4) return { width, height, data }
  return {
    width,
    height,
    data: new Uint8Array(width * height * 4).map((_, i) => (i % 4 < 3 ? data[i - (i >> 2)] : 255)),
  }
}

function saveSideBySide(path, left, right) {
  const { width, height } = left
  const row = width * 4
  const data = new Uint8Array(row * height * 2)
  for (let y = 0; y < height; y++) {
    for (const [i, picture] of [left, right].entries())
      data.set(picture.data.subarray(y * row, (y + 1) * row), (y * 2 + i) * row)
  }
  writeFileSync(path, encode({ width: width * 2, height, data }))
}
