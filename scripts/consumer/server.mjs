import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { Box, Material, Mesh } from 'lambent'
import { Canvas } from 'lambent/lite'
import { renderToSVG, renderToText } from 'lambent/server'
import { createElement, version } from 'react'
import { renderToString } from 'react-dom/server'

const [, , wanted] = process.argv
assert(version.startsWith(`${wanted}.`), `This is React ${version}, not ${wanted}.`)

const { exports } = createRequire(import.meta.url)('lambent/package.json')
for (const path of Object.keys(exports)) if (!path.endsWith('.json')) await import(`lambent${path.slice(1)}`)

const cube = createElement(Mesh, {
  geometry: createElement(Box, { size: 100 }),
  material: createElement(Material, { color: 'red', shading: 'unlit' }),
})
const size = { width: 200, height: 200 }
const RED = /fill="(#f00|#ff0000|red)"/
assert.match(renderToSVG(cube, size), RED)
// A server cannot wait for a fetch, so there lambent/lite must come with everything.
assert.match(renderToString(createElement(Canvas, { ssr: size }, cube)), RED)
assert.match(renderToText(cube, { columns: 40, rows: 20 }), /\S{4}/)
