import type { Glyph } from 'fontkit/core'
import type { Vec2 } from '../../geometry/vector.ts'
import { flatten, readPathData } from '../svg/path-data.ts'
import { sidesByLabel, traceRings } from '../svg/plane/borders.ts'
import { overlay } from '../svg/plane/overlay.ts'

/** A line that has been shaped and kerned. Its lengths are in ems. */
export interface Line {
  width: number
  clusters: Cluster[]
}

/** A glyph, or several that may touch, as in joined-up writing. */
interface Cluster {
  /** Where its origin is, from the start of the line's baseline. */
  x: number
  y: number
  /** Equal for clusters with equal outlines. */
  key: string
  /** Rings that do not cross, about its origin, with y up. */
  outline(): Vec2[][]
}

/** In the font's own units. */
export interface PlacedGlyph {
  glyph: Glyph
  x: number
  y: number
}

/** Ems: how far a side may stray from its curve. */
const TOLERANCE = 0.0015

/** Gathers the glyphs of a line whose boxes overlap, so that no wall or bevel is built where two of them join. */
export function toClusters(line: PlacedGlyph[], em: number): Cluster[] {
  const groups: PlacedGlyph[][] = []
  const leftOf = ({ glyph, x }: PlacedGlyph) => x + glyph.path.cbox.minX
  let right = -Infinity
  for (const placed of line.filter(({ glyph }) => glyph.path.commands.length).sort((a, b) => leftOf(a) - leftOf(b))) {
    if (leftOf(placed) > right) groups.push([])
    groups[groups.length - 1].push(placed)
    right = Math.max(right, placed.x + placed.glyph.path.cbox.maxX)
  }
  return groups.map((group) => {
    const [origin] = group
    const members = group.map(({ glyph, x, y }) => ({ glyph, x: x - origin.x, y: y - origin.y }))
    return {
      x: origin.x / em,
      y: origin.y / em,
      key: members.map(({ glyph, x, y }) => [glyph.id, x.toFixed(2), y.toFixed(2)]).join(),
      outline: () => unite(members, em),
    }
  })
}

/** The strokes of one glyph may overlap too, as they do in most variable fonts. */
function unite(members: PlacedGlyph[], em: number): Vec2[][] {
  const shapes = members.map(({ glyph, x, y }) => ({
    rings: readPathData(glyph.path.toSVG(), 'a glyph').map((subpath) =>
      flatten(subpath, TOLERANCE * em).map((point): Vec2 => [(point[0] + x) / em, (point[1] + y) / em]),
    ),
  }))
  const borders = overlay(shapes, (windings) => windings.size > 0 || undefined)
  return traceRings(sidesByLabel(borders).get(true) ?? [])
}
