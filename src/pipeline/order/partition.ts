import { IntList } from '../../memory/int-list.ts'
import { FACE } from '../primitives.ts'
import type { Pieces } from './pieces.ts'

/** Orders a knot of primitives by binary space partitioning, which needs more splits than most scenes do but always ends. */
export class Partition {
  /** Lists that wait their turn, each followed by its length; negated if the list is already in order. */
  private readonly stack = new IntList()
  private readonly sides = [new IntList(), new IntList(), new IntList()]

  /** Appends to `out`, the frontmost first, the pieces of the primitives at the end of `members`. */
  order(pieces: Pieces, members: IntList, from: number, out: IntList): void {
    const { stack, sides } = this
    const [behind, within, inFront] = sides
    stack.length = 0
    for (let i = from; i < members.length; i++) stack.push(members.at[i])
    stack.push(stack.length)
    while (stack.length > 0) {
      const length = stack.at[--stack.length]
      const end = stack.length
      const start = (stack.length -= Math.abs(length))
      const divider = length > 1 ? findLargestFace(pieces, stack, start, end) : -1
      if (divider < 0) {
        sortBackToFront(pieces, stack, start, end, length < 0)
        for (let i = end - 1; i >= start; i--) out.push(stack.at[i])
        continue
      }
      pieces.spend(length * 4)
      behind.length = within.length = inFront.length = 0
      for (let i = start; i < end; i++) {
        const index = stack.at[i]
        const side = index === divider ? 0 : pieces.side(index, divider)
        if (side === 3) {
          const piece = pieces.split(index)
          inFront.push(piece)
          behind.push(piece + 1)
        } else if (side === 2) behind.push(index)
        else if (side === 0 && pieces.primitives.kind[index] === FACE) within.push(index)
        else inFront.push(index)
      }
      for (const side of sides) {
        for (let i = 0; i < side.length; i++) stack.push(side.at[i])
        stack.push(side === within ? -side.length : side.length)
      }
    }
  }
}

/** Dividing by the largest face leaves that one whole. */
function findLargestFace({ primitives }: Pieces, list: IntList, from: number, to: number): number {
  let largest = -1
  let largestArea = -1
  for (let i = from; i < to; i++) {
    const index = list.at[i]
    const area = primitives.kind[index] === FACE ? primitives.area(index) : -1
    if (area <= largestArea) continue
    largest = index
    largestArea = area
  }
  return largest
}

/** Coplanar faces go by their place in the scene; lines and points with no face between them by distance. */
function sortBackToFront(pieces: Pieces, { at }: IntList, from: number, to: number, coplanar: boolean): void {
  const { item, source, distance } = pieces.primitives
  for (let i = from + 1; i < to; i++) {
    const a = at[i]
    let place = i
    for (; place > from; place--) {
      const b = at[place - 1]
      if (((coplanar ? 0 : distance[b] - distance[a]) || item[a] - item[b] || source[a] - source[b]) >= 0) break
      at[place] = b
    }
    at[place] = a
    pieces.spend(i - place)
  }
}
