// Writes or measures one file in a process of its own, so that no other case has shaped its heap or its compiled code.
import { readFileSync, writeFileSync } from 'node:fs'
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js'
import { STLLoader } from 'three/addons/loaders/STLLoader.js'
import { loadModel } from '../../dist/entries/loaders.js'
import { WRITERS } from './files.mjs'

const { task, path, format, triangles, rounds, clock, library } = JSON.parse(process.argv[2])
const bytes = task === 'write' ? WRITERS[format](triangles) : readFileSync(path)

// Each starts from the same bytes, and returns the number of triangles that it found.
const parsers = {
  lambent: async () => (await loadModel(bytes)).parts[0].geometry.triangles.length / 3,
  three() {
    const geometry =
      format === 'OBJ'
        ? new OBJLoader().parse(new TextDecoder().decode(bytes)).children[0].geometry
        : new STLLoader().parse(bytes.buffer)
    return geometry.attributes.position.count / 3
  },
}

async function parse(name) {
  const found = await parsers[name]()
  if (found !== triangles) throw new Error(`${name} found ${found} of ${triangles} triangles in the ${format} file.`)
}

function now() {
  const { user, system } = process.cpuUsage()
  return clock === 'cpu' ? (user + system) / 1000 : performance.now()
}

/** Milliseconds for each round, after one to warm up. The two take turns to go first. */
async function time() {
  const times = { lambent: [], three: [] }
  for (let round = -1; round < rounds; round++) {
    for (const name of round % 2 ? ['lambent', 'three'] : ['three', 'lambent']) {
      globalThis.gc()
      const started = now()
      await parse(name)
      if (round >= 0) times[name].push(now() - started)
    }
  }
  return times
}

/** Megabytes by which one parse raises the peak of resident memory. */
async function memory() {
  globalThis.gc()
  const before = process.memoryUsage.rss()
  await parse(library)
  return (process.resourceUsage().maxRSS * 1024 - before) / 1e6
}

function write() {
  writeFileSync(path, bytes)
  return bytes.length
}

console.log(JSON.stringify(await { write, time, memory }[task]()))
