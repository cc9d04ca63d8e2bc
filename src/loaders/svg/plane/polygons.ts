import { signedArea } from '../../../geometry/shapes/dimensions.ts'
import type { Vec2 } from '../../../geometry/vector.ts'
import { between } from './crop.ts'
import { turn } from './snap-round.ts'

/** Sorts rings that do not cross, and have their area on their left, into polygons: an outline, then its holes. */
export function toPolygons(rings: Vec2[][]): Vec2[][][] {
  const measured = rings.map((ring) => ({ ring, area: signedArea(ring) })).sort((a, b) => a.area - b.area)
  const smallestFirst = measured.filter(({ area }) => area > 0).map(({ ring }) => [ring])
  for (const { ring, area } of measured) {
    if (area >= 0) break
    // Not a corner, which may touch the ring around it.
    const point = between(ring[0], ring[1], 0.5)
    smallestFirst.find(([outline]) => windsAround(outline, point))?.push(ring)
  }
  return smallestFirst.reverse()
}

function windsAround(ring: Vec2[], point: Vec2): boolean {
  let winding = 0
  for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
    if (from[1] > point[1] !== ring[i][1] > point[1]) winding += Math.sign(turn(from, ring[i], point))
  }
  return winding !== 0
}
