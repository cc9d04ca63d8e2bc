import { isList } from '../../errors/lambent-error.ts'
import { defineShape } from '../define-shape.ts'
import { checkGeometrySize } from '../limits.ts'
import { before, length, openLoop, pointList, signedArea, times, TURN, type Points } from './dimensions.ts'
import { inset } from './inset.ts'
import { slab, type Rib } from './slab.ts'

/** `[x, y]` points, or several such rings, wound either way. A ring inside another is a hole in it. Rings must not cross. */
export type Outline = Points | readonly Points[]

export interface ExtrusionOptions {
  /** What to extrude, in units. Default: a star. */
  outline?: Outline
  /** Along z, centred on the origin, in units. 0 leaves only the front. Default: 40. */
  depth?: number
  /** The radius of the front and back edges, in units, cut from the solid. It narrows where there is no room. Default: 0. */
  bevel?: number
}

const star = () => times(10, (i) => [Math.sin, Math.cos].map((wave) => wave((i * TURN) / 10) * (i % 2 ? 42 : 90)))

const defaults: Required<ExtrusionOptions> = { outline: /* @__PURE__ */ star(), depth: 40, bevel: 0 }

/** A flat outline made solid. */
export const extrusion = defineShape<ExtrusionOptions>('extrusion', defaults, ({ outline, depth, bevel }) => {
  const radius = Math.min(length('extrusion', 'depth', depth) / 2, length('extrusion', 'bevel', bevel))
  const solids = nest(readRings(outline, radius ? 24 : 4)).map((rings) =>
    radius ? inset(rings, radius) : rings.map((ring) => ring.map((point): Rib => [point, point])),
  )
  return slab(solids, depth, radius)
})

function readRings(outline: Outline, trianglesPerPoint: number): number[][][] {
  const several = Array.isArray(outline) && (!outline.length || isList(outline[0]?.[0]))
  const given = (several ? outline : [outline]) as Points[]
  const count = given.reduce((sum, ring) => sum + (ring?.length || 0), 0)
  checkGeometrySize('extrusion', 'outline', outline, count * trianglesPerPoint)
  return given.map((ring, i) => {
    const points = pointList('extrusion', several ? `outline[${i}]` : 'outline', ring, 2, 3)
    openLoop(points)
    return points
  })
}

/** Groups rings into solids: a counter-clockwise outline, then its clockwise holes. */
function nest(rings: number[][][]): number[][][][] {
  const largestFirst = rings
    .map((ring) => ({ ring, area: signedArea(ring) }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area))
  const placed: { ring: number[][]; solid?: number[][][] }[] = []
  for (const { ring, area } of largestFirst) {
    // Not a corner, which may touch the ring around it.
    const [x, y] = ring[0].map((value, axis) => value * 0.618 + ring[1][axis] * 0.382)
    const around = placed.find((other) => encloses(other.ring, x, y))?.solid
    if (area > 0 === !!around) ring.reverse()
    around?.push(ring)
    placed.unshift({ ring, solid: around ? undefined : [ring] })
  }
  return placed.reverse().flatMap(({ solid }) => (solid ? [solid] : []))
}

function encloses(ring: number[][], x: number, y: number): boolean {
  let inside = false
  for (let i = 0, a = before(ring, 0); i < ring.length; a = ring[i++]) {
    const b = ring[i]
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside
  }
  return inside
}
