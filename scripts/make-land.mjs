// Writes components/globe/land-data.ts from Natural Earth's land polygons, which the package world-atlas holds.
import { geoEquirectangular, geoPath } from 'd3-geo'
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { feature } from 'topojson-client'

const [COLUMNS, ROWS] = [480, 240]

const atlas = JSON.parse(readFileSync(createRequire(import.meta.url).resolve('world-atlas/land-110m.json'), 'utf8'))
const rings = flatten(feature(atlas, atlas.objects.land))
const cells = Array.from({ length: ROWS }, (_, row) => fillRow(row + 0.5)).flat()

writeFileSync(
  new URL('../components/globe/land-data.ts', import.meta.url),
  `// Written by scripts/make-land.mjs from Natural Earth's 1:110m land (naturalearthdata.com), which is in the public domain.

export const COLUMNS = ${COLUMNS}
export const ROWS = ${ROWS}

/** Runs of sea and of land in turn, in base 36, row by row from 90° N and 180° W. */
export const RUNS =
  '${runsOf(cells).join(' ')}'
`,
)

/** The outlines on a map of one unit a cell, cut where they cross the 180th meridian. */
function flatten(land) {
  const rings = []
  const projection = geoEquirectangular()
    .scale(ROWS / Math.PI)
    .translate([COLUMNS / 2, ROWS / 2])
  geoPath(projection, {
    moveTo: (x, y) => rings.push([[x, y]]),
    lineTo: (x, y) => rings.at(-1).push([x, y]),
    closePath() {},
  })(land)
  return rings
}

/** A cell is land if an odd number of coasts lie west of its centre. */
function fillRow(y) {
  const coasts = rings.flatMap((ring) =>
    ring.flatMap(([x0, y0], i) => {
      const [x1, y1] = ring.at(i - 1)
      return y0 > y === y1 > y ? [] : [x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)]
    }),
  )
  return Array.from({ length: COLUMNS }, (_, column) => coasts.filter((x) => x < column + 0.5).length % 2)
}

function runsOf(cells) {
  const runs = [0]
  for (const cell of cells) {
    if (cell !== (runs.length - 1) % 2) runs.push(0)
    runs[runs.length - 1]++
  }
  return runs.map((run) => run.toString(36))
}
