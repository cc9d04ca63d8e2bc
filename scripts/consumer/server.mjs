import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { Box, Material, Mesh } from 'lambent'
import { renderToSVG, renderToText } from 'lambent/server'
import { createElement } from 'react'

const { exports } = createRequire(import.meta.url)('lambent/package.json')
for (const path of Object.keys(exports)) if (!path.endsWith('.json')) await import(`lambent${path.slice(1)}`)

const cube = createElement(Mesh, {
  geometry: createElement(Box, { size: 100 }),
  material: createElement(Material, { color: 'red', shading: 'unlit' }),
})
assert.match(renderToSVG(cube, { width: 200, height: 200 }), /fill="(#f00|#ff0000|red)"/)
assert.match(renderToText(cube, { columns: 40, rows: 20 }), /\S{4}/)
