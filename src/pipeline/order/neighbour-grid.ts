import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import { FACE, POINT } from '../primitives.ts'
import type { Pieces } from './pieces.ts'

/** Finds the pairs of primitives whose bounding boxes overlap, in time close to their number. */
export class NeighbourGrid {
  /** Left, top, right and bottom of each primitive, in cells. */
  private boxes = new Float32Array(0)
  private readonly cellEnds = new IntList()
  private readonly members = new IntList()
  private columns = 0

  /**
   * Calls `visit` once for each such pair in `list`, until it returns true; returns whether it did.
   * The first `leaders` of the list are paired with all; the rest are not paired with each other.
   */
  some(pieces: Pieces, list: IntList, leaders: number, visit: (a: number, b: number) => boolean | undefined): boolean {
    const cellCount = this.measure(pieces, list)
    this.fill(list, leaders, cellCount)
    const { boxes, columns } = this
    const members = this.members.at
    const ends = this.cellEnds.at
    for (let cell = 0, from = 0; cell < cellCount; from = ends[cell++]) {
      const end = ends[cell]
      const column = cell % columns
      const row = (cell - column) / columns
      for (let i = from; i < end && members[i] < leaders; i++) {
        const a = members[i] * 4
        pieces.spend(end - i)
        for (let j = i + 1; j < end; j++) {
          const b = members[j] * 4
          const left = Math.max(boxes[a], boxes[b])
          const top = Math.max(boxes[a + 1], boxes[b + 1])
          // A pair may share many cells. It counts in the one that holds the top left of their overlap.
          if (left < column || top < row) continue
          if (left >= Math.min(boxes[a + 2], boxes[b + 2]) || top >= Math.min(boxes[a + 3], boxes[b + 3])) continue
          if (visit(list.at[members[i]], list.at[members[j]])) return true
        }
      }
    }
    return false
  }

  /** Chooses cells about as large as the primitives, and returns their number. */
  private measure(pieces: Pieces, { at: list, length }: IntList): number {
    const { corners, start, radius, kind } = pieces.primitives
    const boxes = (this.boxes = grow(this.boxes, length * 4))
    let minX = Infinity
    let minY = Infinity
    let maxX = -Infinity
    let maxY = -Infinity
    let area = 0
    let girth = 0
    for (let i = 0; i < length; i++) {
      const index = list[i]
      const ring = kind[index] === POINT ? pieces.itemOf(index).surface.strokeWidth / 2 : 0
      const pad = kind[index] === FACE ? 0 : radius[index] + ring + 0.5
      let left = Infinity
      let top = Infinity
      let right = -Infinity
      let bottom = -Infinity
      for (let at = start[index] * 3; at < start[index + 1] * 3; at += 3) {
        left = Math.min(left, corners[at] - pad)
        right = Math.max(right, corners[at] + pad)
        top = Math.min(top, corners[at + 1] - pad)
        bottom = Math.max(bottom, corners[at + 1] + pad)
      }
      minX = Math.min(minX, (boxes[i * 4] = left))
      minY = Math.min(minY, (boxes[i * 4 + 1] = top))
      maxX = Math.max(maxX, (boxes[i * 4 + 2] = right))
      maxY = Math.max(maxY, (boxes[i * 4 + 3] = bottom))
      area += (right - left) * (bottom - top)
      girth += right - left + bottom - top
    }
    if (length === 0) return 0
    const width = maxX - minX + 2
    const height = maxY - minY + 2
    const size = Math.max(Math.sqrt(Math.max(area, (width * height) / 8) / length), girth / length / 4, 0.25)
    for (let i = 0; i < length * 4; i++) boxes[i] = (boxes[i] + 1 - (i & 1 ? minY : minX)) / size
    this.columns = Math.ceil(width / size)
    return this.columns * Math.ceil(height / size)
  }

  /** A counting sort into cells, which keeps the order of the list. Cells without a leader stay empty. */
  private fill({ length }: IntList, leaders: number, cellCount: number): void {
    const { boxes, columns } = this
    const ends = this.cellEnds.fill(cellCount, -1)
    for (let pass = 0; pass < 2; pass++) {
      const members = this.members.at
      for (let i = 0; i < length; i++) {
        const left = boxes[i * 4] | 0
        const right = boxes[i * 4 + 2] | 0
        for (let row = boxes[i * 4 + 1] | 0; row <= boxes[i * 4 + 3]; row++) {
          for (let cell = row * columns + left; cell <= row * columns + right; cell++) {
            if (ends[cell] < 0 && i >= leaders) continue
            if (pass === 0) ends[cell] = Math.max(ends[cell], 0) + 1
            else members[ends[cell]++] = i
          }
        }
      }
      // Counts become starts, which the second pass moves on to the ends. Empty cells keep their start, negated.
      let total = 0
      for (let cell = 0; cell < cellCount; cell++) {
        const count = ends[cell]
        if (pass === 1) ends[cell] = count < 0 ? ~count : count
        else ends[cell] = count < 0 ? ~total : (total += count) - count
      }
      if (pass === 0) this.members.fill(total, 0)
    }
  }
}
