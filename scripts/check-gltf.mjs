// Loads and draws every glTF file that a folder's expected.json lists with the built package, and compares what comes out.
// expected.json: { "dir/a.glb": { "triangles", "bounds": { "min", "max" }, "clips": [{ "name", "duration", "boundsAt40Percent" }] }, … }
// Beside each file lies reference.png: its base colour alone, in the scene that `draw` sets up.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { createElement, Fragment } from 'react'

/** Of the longest side. */
const BOUNDS_TOLERANCE = 0.01
const SECONDS_TOLERANCE = 0.001
/** Of the pixels that either picture covers, the share that both must. */
const LEAST_OVERLAP = 0.95
/** Out of 255, in any channel, beyond the range of the other picture's nearest pixels. */
const COLOR_TOLERANCE = 32
const MOST_OFF = 0.005
const SIDE = 160

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { pictures: { type: 'string' } },
})
const [folder] = positionals
const built = (entry) => new URL(`../dist/entries/${entry}.js`, import.meta.url)
if (!folder) throw new Error('Usage: node scripts/check-gltf.mjs <folder with an expected.json> [--pictures dir]')
if (!existsSync(built('pure'))) throw new Error('There is no dist/ to check. Run `npm run build` first.')
const { Model, useModel } = await import(built('pure'))
const { loadTexture } = await import(built('loaders'))
const { renderToPNG } = await import(built('server'))
const { mount } = await import(built('testing'))

const models = Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')))
let matches = 0
for (const [name, expected] of models) {
  const faults = await check(name, expected).catch((error) => [error.message])
  if (faults.length) console.error(`${name}: ${faults.join('; ')}`)
  else matches++
}
console.log(`${matches} of ${models.length} glTF files match.`)
if (!matches || matches < models.length) process.exitCode = 1

async function check(name, expected) {
  const src = join(folder, name)
  const { parts, animations, warnings } = await useModel.preload(src)
  const triangles = parts.reduce((sum, { geometry }) => sum + geometry.triangles.length / 3, 0)
  return [
    ...warnings,
    ...(triangles === expected.triangles ? [] : [`it has ${triangles} triangles, not ${expected.triangles}`]),
    ...compareBounds('the saved pose', boundsAt(src, null, 0), expected.bounds),
    ...compareClips(src, animations, expected.clips),
    ...(await comparePictures(name, draw(src), join(dirname(src), 'reference.png'))),
  ]
}

function compareClips(src, actual, expected) {
  const [names, wanted] = [actual, expected].map((clips) => JSON.stringify(clips.map(({ name }) => name)))
  if (names !== wanted) return [`its clips are ${names}, not ${wanted}`]
  return expected.flatMap(({ name, duration, boundsAt40Percent }, index) => {
    const lasts = actual[index].duration
    if (Math.abs(lasts - duration) > SECONDS_TOLERANCE) return `${name} lasts ${lasts} s, not ${duration}`
    return compareBounds(name, boundsAt(src, name, duration * 0.4), boundsAt40Percent)
  })
}

/** The box around the vertices. A node's `worldBounds` would be looser for a part that has turned. */
function boundsAt(src, animation, time) {
  const mounted = mount(createElement(Model, { src, center: false, animation }))
  mounted.advance(time, { fps: 1 })
  const bounds = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] }
  const nodes = [mounted.scene]
  for (const node of nodes) {
    nodes.push(...node.children)
    const positions = node.geometry?.positions ?? []
    for (let at = 0; at < positions.length; at += 3) {
      node.localToWorld([...positions.subarray(at, at + 3)]).forEach((value, axis) => {
        bounds.min[axis] = Math.min(bounds.min[axis], value)
        bounds.max[axis] = Math.max(bounds.max[axis], value)
      })
    }
  }
  mounted.unmount()
  return bounds
}

function compareBounds(pose, actual, expected) {
  const slack = BOUNDS_TOLERANCE * Math.max(...expected.max.map((max, axis) => max - expected.min[axis]))
  const agrees = (end) => actual[end].every((value, axis) => Math.abs(value - expected[end][axis]) <= slack)
  if (agrees('min') && agrees('max')) return []
  return [`in ${pose} its bounds are ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`]
}

function draw(src) {
  const scene = createElement(
    Fragment,
    null,
    createElement('camera', { projection: 'orthographic', position: [0, 0, 400] }),
    createElement('light', { type: 'ambient' }),
    createElement(Model, { src, fit: 105, rotation: [0.4, -0.6, 0] }),
  )
  return renderToPNG(scene, { width: SIDE, height: SIDE })
}

async function comparePictures(name, png, reference) {
  const [actual, expected] = await Promise.all(
    [png, reference].map(async (file) => (await loadTexture(file)).image.data),
  )
  const counts = { either: 0, both: 0, off: 0 }
  for (let at = 0; at < expected.length; at += 4) {
    const covering = [actual, expected].filter((pixels) => pixels[at + 3] > 127).length
    if (covering) counts.either++
    if (covering < 2) continue
    counts.both++
    if (!isAmongNeighbours(actual, expected, at) && !isAmongNeighbours(expected, actual, at)) counts.off++
  }
  const [overlap, off] = [counts.both / counts.either, counts.off / counts.both]
  const figures = `the silhouettes overlap by ${overlap.toFixed(3)}, and ${(off * 100).toFixed(1)}% of pixels differ`
  if (options.pictures) {
    mkdirSync(options.pictures, { recursive: true })
    writeFileSync(join(options.pictures, `${dirname(name)}.png`), png)
    console.log(`${name}: ${figures}`)
  }
  return overlap >= LEAST_OVERLAP && off <= MOST_OFF ? [] : [figures]
}

/** Either picture may be filtered more softly, so its pixel may be any mix of the nine nearest in the sharper one. */
function isAmongNeighbours(soft, sharp, at) {
  const neighbours = [-SIDE, 0, SIDE]
    .flatMap((row) => [-1, 0, 1].map((column) => at + (row + column) * 4))
    .filter((other) => sharp[other + 3] > 0)
  return [0, 1, 2].every((channel) => {
    const [value, range] = [soft[at + channel], neighbours.map((other) => sharp[other + channel])]
    return value >= Math.min(...range) - COLOR_TOLERANCE && value <= Math.max(...range) + COLOR_TOLERANCE
  })
}
