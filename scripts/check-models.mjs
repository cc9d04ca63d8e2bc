// Loads every file that a folder's expected.json lists with the built package, and compares what comes out.
// expected.json: { "path/in/folder.obj": { "faces": 6, "area": 24, "size": [2, 2, 2] }, … }
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const AREA_TOLERANCE = 0.01
const SIZE_TOLERANCE = 0.001

const [folder] = process.argv.slice(2)
const entry = new URL('../dist/entries/loaders.js', import.meta.url)
if (!folder) throw new Error('Usage: node scripts/check-models.mjs <folder with an expected.json>')
if (!existsSync(entry)) throw new Error('There is no dist/ to check. Run `npm run build` first.')
const { loadModel } = await import(entry.href)

const models = Object.entries(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')))
let matches = 0
for (const [name, expected] of models) {
  const faults = await loadModel(join(folder, name)).then(
    ({ parts }) => compare(measure(parts), expected),
    (error) => [error.message],
  )
  if (faults.length) console.error(`${name}: ${faults.join('; ')}`)
  else matches++
}
console.log(`${matches} of ${models.length} models match.`)
if (!matches || matches < models.length) process.exitCode = 1

function measure(parts) {
  const geometries = parts.map(({ geometry }) => geometry)
  const withFaces = geometries.filter(({ faceCount }) => faceCount)
  const boxes = (withFaces.length ? withFaces : geometries).map(({ bounds }) => bounds)
  const extent = (axis) =>
    Math.max(...boxes.map(({ max }) => max[axis])) - Math.min(...boxes.map(({ min }) => min[axis]))
  return {
    faces: geometries.reduce((sum, { faceCount }) => sum + faceCount, 0),
    area: geometries.reduce((sum, geometry) => sum + areaOf(geometry), 0),
    size: [0, 1, 2].map(extent),
  }
}

function areaOf({ positions, triangles }) {
  let area = 0
  for (let at = 0; at < triangles.length; at += 3) {
    const side = (corner) =>
      [0, 1, 2].map((axis) => positions[triangles[at + corner] * 3 + axis] - positions[triangles[at] * 3 + axis])
    const [u, v] = [side(1), side(2)]
    area += Math.hypot(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]) / 2
  }
  return area
}

function compare(actual, expected) {
  const near = (a, b, tolerance) => Math.abs(a - b) <= Math.abs(b) * tolerance + 1e-9
  const agrees = {
    faces: actual.faces === expected.faces,
    area: near(actual.area, expected.area, AREA_TOLERANCE),
    size: actual.size.every((length, axis) => near(length, expected.size[axis], SIZE_TOLERANCE)),
  }
  return Object.keys(agrees).flatMap((key) => (agrees[key] ? [] : `${key} is ${actual[key]}, not ${expected[key]}`))
}
