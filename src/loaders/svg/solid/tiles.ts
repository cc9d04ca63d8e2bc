import type { Vec2 } from '../../../geometry/vector.ts'
import { entryOf } from '../map-entries.ts'
import type { Look } from '../paint/look.ts'
import { sidesByLabel, traceRings, type Border } from '../plane/borders.ts'
import { overlay } from '../plane/overlay.ts'
import { bevelFacets, type Facet } from './bevel.ts'

/** An area of the front that has one look and lies in one plane. */
export interface Tile {
  look: Look
  heightAt(point: Vec2): number
}

/** The tiles of a flat front, which are its looks. */
export function flatTiles(borders: Border<Look>[], depth: number): Border<Tile>[] {
  const heightAt = () => depth / 2
  const tiles = new Map<Look | undefined, Tile>(
    [...sidesByLabel(borders).keys()].map((look) => [look, { look, heightAt }]),
  )
  return borders.map(({ from, to, left, right }) => ({ from, to, left: tiles.get(left), right: tiles.get(right) }))
}

interface Area {
  rings: Vec2[][]
  isOpaque: boolean
  look?: Look
  facet?: Facet
}

/** The tiles of a bevelled front. What is see-through is bevelled apart, or a shadow would take the rounding from its shape. */
export function bevelledTiles(borders: Border<Look>[], size: number, depth: number, bevel: number): Border<Tile>[] {
  const painted = [...sidesByLabel(borders)].map(([look, sides]): Area => ({
    rings: traceRings(sides),
    isOpaque: look.isOpaque,
    look,
  }))
  const raised = [true, false].flatMap((isOpaque) => {
    const rings = painted.flatMap((area) => (area.isOpaque === isOpaque ? area.rings : []))
    return bevelFacets(rings, size, depth, bevel).map((facet): Area => ({ rings: facet.rings, isOpaque, facet }))
  })
  const tiles = new Map<Look, Map<Facet, Tile>>()
  return overlay([...painted, ...raised], (windings) => {
    const areas = [...windings.keys()]
    const look = areas.find((area) => area.look)?.look
    const facet = areas.find((area) => area.facet && area.isOpaque === look?.isOpaque)?.facet
    if (!look || !facet) return undefined
    const known = entryOf(tiles, look, () => new Map<Facet, Tile>())
    return entryOf(known, facet, () => ({ look, heightAt: facet.heightAt }))
  })
}
