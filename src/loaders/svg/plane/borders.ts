import type { Vec2 } from '../../../geometry/vector.ts'
import { addTo } from '../map-entries.ts'
import { turn, type Segment } from './snap-round.ts'

/** A straight line between two places, with the label of each that has one. Left and right are as they would be with y up. */
export interface Border<Label> extends Segment {
  left?: Label
  right?: Label
  /** The side of a shape that it is part of. */
  source?: Segment
}

/** Joins borders that meet in no corner: those cut from one side by a crossing that does not show, then those in line. */
export function joinBorders<Label>(borders: Border<Label>[]): Border<Label>[] {
  const meeting = new Map<Vec2, Border<Label>[]>()
  for (const border of borders) for (const end of [border.from, border.to]) addTo(meeting, end, border)
  const kept = new Set(borders)

  function joinWhere(isStraight: (a: Border<Label>, b: Border<Label>) => boolean): void {
    for (const [point, [a, b, third]] of meeting) {
      if (third || !isStraight(a, b)) continue
      const far = b.from === point ? b.to : b.from
      const others = meeting.get(far)
      if (!others || others.includes(a)) continue
      a[a.from === point ? 'from' : 'to'] = far
      others[others.indexOf(b)] = a
      meeting.delete(point)
      kept.delete(b)
    }
  }
  joinWhere((a, b) => a.source === b.source)
  joinWhere((a, b) => !turn(a.from, a.to, b.from) && !turn(a.from, a.to, b.to))
  return [...kept]
}

/** The sides of each label's area, which lies on their left. */
export function sidesByLabel<Label>(borders: Border<Label>[]): Map<Label, Segment[]> {
  const sides = new Map<Label, Segment[]>()
  for (const { from, to, left, right } of borders) {
    if (left) addTo(sides, left, { from, to })
    if (right) addTo(sides, right, { from: to, to: from })
  }
  return sides
}

/** Chains the sides of an area into rings that do not cross. Holes run against their outlines. */
export function traceRings(sides: Segment[]): Vec2[][] {
  const leaving = new Map<Vec2, Segment[]>()
  for (const side of sides) addTo(leaving, side.from, side)
  const unused = new Set(sides)
  const rings: Vec2[][] = []
  for (let side of unused) {
    const ring: Vec2[] = []
    while (unused.delete(side)) {
      ring.push(side.from)
      side = sharpestLeft(side, leaving.get(side.to) ?? [side])
    }
    if (ring.length > 2) rings.push(ring)
  }
  return rings
}

/** Where an area touches itself at a point, this keeps to the piece that the ring came along. */
function sharpestLeft({ from, to }: Segment, choices: Segment[]): Segment {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]]
  const angleOf = ({ to: next }: Segment) =>
    Math.atan2(turn(from, to, next), dx * (next[0] - to[0]) + dy * (next[1] - to[1]))
  return choices.reduce((best, choice) => (angleOf(choice) > angleOf(best) ? choice : best))
}
