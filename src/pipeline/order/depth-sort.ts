import { grow } from '../../memory/grow.ts'
import type { IntList } from '../../memory/int-list.ts'
import type { Pieces } from './pieces.ts'

/** A key is a rank by distance with the index below it, so one native sort does it, and ties never flicker. */
const INDEXES = 2 ** 26
const RANKS = 2 ** 26

let keys = /* @__PURE__ */ new Float64Array(0)

/** Fills `out` with the unsplit primitives, layer by layer, the farthest centroid first. */
export function sortByDepth(pieces: Pieces, out: IntList): void {
  const { originals: count, primitives } = pieces
  const { distance } = primitives
  const order = out.fill(count, 0)
  keys = grow(keys, count)
  let nearest = Infinity
  let farthest = -Infinity
  for (let i = 0; i < count; i++) {
    nearest = Math.min(nearest, distance[i])
    farthest = Math.max(farthest, distance[i])
  }
  // Logarithmic, so that a far backdrop leaves near things their precision.
  const perRank = Math.log1p(farthest - nearest) / RANKS || 1
  for (let i = 0, from = 0; i < count; i++) {
    keys[i] = (RANKS - Math.floor(Math.log1p(distance[i] - nearest) / perRank)) * INDEXES + i
    if (i + 1 < count && pieces.itemOf(i + 1).layer === pieces.itemOf(i).layer) continue
    keys.subarray(from, i + 1).sort()
    from = i + 1
  }
  for (let i = 0; i < count; i++) order[i] = keys[i] - Math.floor(keys[i] / INDEXES) * INDEXES
}
