import type { Vec2 } from '../../../geometry/vector.ts'
import { entryOf } from '../map-entries.ts'
import { joinBorders, type Border } from './borders.ts'
import { extentOf } from './extent.ts'
import { GRID_STEPS, keyOf, snapRound, turn, type Segment } from './snap-round.ts'

/** How often the rings of each shape wind around a place. Shapes that do so 0 times are left out. */
export type Windings<Shape> = Map<Shape, number>

/** It runs towards higher x, or else higher y. Crossing it from its right to its left adds `change` to the windings. */
interface Edge<Shape> extends Segment {
  change: Windings<Shape>
  /** The edge that it was cut from. */
  source?: Segment
}

interface Place<Shape, Label> {
  windings: Windings<Shape>
  label?: Label
}

/**
 * Lays shapes over one another, asks `labelAt` what each piece of the plane belongs to, and returns the borders at which
 * that changes. Rings may cross and overlap in any way. Borders meet only at their ends, where they share one point.
 */
export function overlay<Shape extends { rings: Vec2[][] }, Label>(
  shapes: Shape[],
  labelAt: (windings: Windings<Shape>) => Label | undefined,
): Border<Label>[] {
  const { left, top, size } = extentOf(shapes.flatMap(({ rings }) => rings.flat()))
  // A power of two keeps round coordinates exact.
  const steps = 2 ** Math.floor(Math.log2(GRID_STEPS / size))
  if (!(steps > 0 && steps < Infinity)) return []
  const [x0, y0] = [Math.floor(left * steps), Math.floor(top * steps)]

  const sides = new EdgeSet<Shape>()
  for (const shape of shapes) {
    const change = new Map([[shape, 1]])
    for (const ring of shape.rings) {
      const points = ring.map(([x, y]): Vec2 => [Math.round(x * steps - x0), Math.round(y * steps - y0)])
      points.forEach((from, i) => sides.add(from, points[(i + 1) % points.length], change))
    }
  }
  const whole = sides.list()
  const pieces = new EdgeSet<Shape>()
  snapRound(whole).forEach((points, i) => {
    for (let k = 1; k < points.length; k++) pieces.add(points[k - 1], points[k], whole[i].change, whole[i])
  })

  const borders = joinBorders(sweep(pieces.list(), labelAt))
  for (const point of new Set(borders.flatMap(({ from, to }) => [from, to]))) {
    point[0] = (point[0] + x0) / steps
    point[1] = (point[1] + y0) / steps
  }
  return borders
}

/** Edges, of which those with the same ends are summed into one. */
class EdgeSet<Shape> {
  private readonly byStart = new Map<number, Edge<Shape>[]>()

  add(a: Vec2, b: Vec2, change: Windings<Shape>, source?: Segment): void {
    const sign = Math.sign(keyOf(b) - keyOf(a))
    if (!sign) return
    const [from, to] = sign > 0 ? [a, b] : [b, a]
    const siblings = this.byStart.get(keyOf(from)) ?? []
    const twin = siblings.find((edge) => keyOf(edge.to) === keyOf(to))
    if (twin) twin.change = sum(twin.change, change, sign)
    else siblings.push({ from, to, change: sign > 0 ? change : sum(new Map(), change, sign), source })
    this.byStart.set(keyOf(from), siblings)
  }

  list(): Edge<Shape>[] {
    return [...this.byStart.values()].flat().filter(({ change }) => change.size)
  }
}

function sum<Shape>(windings: Windings<Shape>, change: Windings<Shape>, sign: number): Windings<Shape> {
  const result = new Map(windings)
  for (const [shape, count] of change) {
    const total = (result.get(shape) ?? 0) + count * sign
    if (total) result.set(shape, total)
    else result.delete(shape)
  }
  return result
}

/** Moves a line along x over edges that do not cross, keeping those that it meets in order, with what lies left of each. */
function sweep<Shape, Label>(edges: Edge<Shape>[], labelAt: (windings: Windings<Shape>) => Label | undefined) {
  const junctions = new Map<Vec2, { ending: number; starting: Edge<Shape>[] }>()
  const junctionAt = (point: Vec2) => entryOf(junctions, point, () => ({ ending: 0, starting: [] }))
  for (const edge of edges) {
    junctionAt(edge.from).starting.push(edge)
    junctionAt(edge.to).ending++
  }
  const outside: Place<Shape, Label> = { windings: new Map() }
  const met: { edge: Segment; left: Place<Shape, Label> }[] = []
  const borders: Border<Label>[] = []

  for (const [point, { ending, starting }] of [...junctions].sort((a, b) => keyOf(a[0]) - keyOf(b[0]))) {
    let at = 0
    for (let end = met.length; at < end;) {
      const middle = (at + end) >> 1
      if (turn(met[middle].edge.from, met[middle].edge.to, point) > 0) at = middle + 1
      else end = middle
    }
    let right = met[at - 1]?.left ?? outside
    const beyond = met[at + ending - 1]?.left ?? outside
    starting.sort((a, b) => turn(point, b.to, a.to))
    const started = starting.map((edge, i) => {
      const windings = i + 1 < starting.length && sum(right.windings, edge.change, 1)
      const left = windings ? { windings, label: labelAt(windings) } : beyond
      if (left.label !== right.label) {
        borders.push({ from: point, to: edge.to, left: left.label, right: right.label, source: edge.source })
      }
      right = left
      return { edge, left }
    })
    met.splice(at, ending, ...started)
  }
  return borders
}
