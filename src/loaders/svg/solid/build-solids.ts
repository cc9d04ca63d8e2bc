import type { Geometry } from '../../../geometry/geometry.ts'
import { triangulate } from '../../../geometry/triangulate.ts'
import type { Vec2 } from '../../../geometry/vector.ts'
import { sidesByLabel, traceRings, type Border } from '../plane/borders.ts'
import { toPolygons } from '../plane/polygons.ts'
import type { ColorFit, Triangle } from './color-fit.ts'
import type { Part } from './parts.ts'
import { Plate } from './plate.ts'
import type { Tile } from './tiles.ts'

/** A closed solid for each part, from the borders between tiles. Without a `fit`, they hold no colours. */
export function buildSolids(parts: Part[], borders: Border<Tile>[], fit?: ColorFit): Geometry[] {
  const heights = new Map<Vec2, number>()
  const raise = (points: Vec2[], tile: Tile) => {
    for (const point of points) if (!heights.has(point)) heights.set(point, tile.heightAt(point))
  }
  const plates = parts.map(({ colorKind }) => new Plate(heights, fit && colorKind))
  const plateOf = new Map(parts.flatMap(({ looks }, i) => looks.map((look) => [look, plates[i]])))
  const cuts = borders.map(({ from, to, left, right }) => {
    const looks = [left, right].flatMap((tile) => tile?.look ?? [])
    return [...(fit?.cutBorder(from, to, looks) ?? [from]), to]
  })

  for (const [tile, sides] of sidesByLabel(borders)) {
    for (const polygon of toPolygons(traceRings(sides))) {
      const triangles = trianglesOf(polygon).flatMap((whole) => fit?.cutTriangle(whole, tile.look) ?? [whole])
      raise(triangles.flat(), tile)
      if (triangles.length) plateOf.get(tile.look)?.addFaces(triangles, tile.look)
    }
  }

  function addWalls(points: Vec2[], inside?: Tile, outside?: Tile): void {
    const plate = inside && plateOf.get(inside.look)
    if (!plate || plate === (outside && plateOf.get(outside.look))) return
    raise(points, inside)
    for (let i = 1; i < points.length; i++) plate.addWall(points[i - 1], points[i], inside.look)
  }
  borders.forEach(({ left, right }, i) => {
    addWalls(cuts[i], left, right)
    addWalls(cuts[i].reverse(), right, left)
  })
  return plates.map((plate) => plate.toGeometry())
}

function trianglesOf(polygon: Vec2[][]): Triangle[] {
  const points = polygon.flat()
  const [x0, y0] = points[0]
  // Measured from one of them, points of the grid are exact in 32 bits.
  const positions = new Float32Array(points.flatMap(([x, y]) => [x - x0, y - y0, 0]))
  let count = 0
  const [outline, ...holes] = polygon.map((ring) => ring.map(() => count++))
  const { triangles } = triangulate(positions, [holes.length ? { outline, holes } : outline], new Uint32Array(0))
  const corner = (at: number) => points[triangles[at]]
  return Array.from({ length: triangles.length / 3 }, (_, i) => [corner(i * 3), corner(i * 3 + 1), corner(i * 3 + 2)])
}
