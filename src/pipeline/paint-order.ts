import { warnOnce } from '../errors/warn.ts'
import { IntList } from '../memory/int-list.ts'
import type { Frame } from './frame.ts'
import { sortByDepth } from './order/depth-sort.ts'
import { ExactOrder } from './order/exact-order.ts'
import { NeighbourGrid } from './order/neighbour-grid.ts'
import { OVER_BUDGET, Pieces } from './order/pieces.ts'
import { areApart } from './order/relation.ts'
import { Sequence } from './order/sequence.ts'
import { FACE, OUTLINE, type Primitives } from './primitives.ts'

/** The work that a frame may spend on exact order, in comparisons of two bounding boxes. */
const AUTO_BUDGET = 4_000_000
const EXACT_BUDGET = 100_000_000
/** A still of a large, ordinary model is worth the wait, so `exact` also gets this much for each primitive. */
const EXACT_BUDGET_EACH = 300

/** After `auto` has given up, it tries again this many frames later, or once the scene has shrunk by a quarter. */
const FRAMES_BETWEEN_TRIES = 60

/** The CPU pipeline's second half, for backends that paint paths: primitives in the order to paint them in. */
export class PaintOrder {
  readonly pieces = new Pieces()
  readonly sequence = new Sequence()
  /** How the last frame was ordered. `needless` means that nothing overlapped. */
  method: 'needless' | 'exact' | 'depth' = 'needless'

  private readonly grid = new NeighbourGrid()
  private readonly exact = new ExactOrder(this.pieces, this.grid)
  private readonly list = new IntList()
  private readonly inner = new IntList()
  private readonly edgeUses = new IntList()
  /** The number of primitives at which `auto` ran out of budget, or 0 while it has not. */
  private gaveUpAt = 0
  private framesSinceTry = 0

  /** Pieces of split primitives are appended to `primitives`. */
  update(frame: Frame, primitives: Primitives): this {
    const { pieces, sequence, list } = this
    const { count } = primitives
    pieces.begin(primitives, frame.items)
    sequence.reset(pieces)
    pieces.allow(AUTO_BUDGET + count * 20)
    if (withinBudget(this.paintUnordered)) this.method = 'needless'
    else if (this.orderExactly(frame)) this.method = 'exact'
    else {
      this.method = 'depth'
      primitives.count = count
      sequence.reset(pieces)
      sortByDepth(pieces, list)
      for (let i = 0; i < count; i++) sequence.addAlone(list.at[i])
    }
    return this
  }

  private orderExactly({ ordering }: Frame): boolean {
    const count = this.pieces.originals
    if (ordering === 'depth') return false
    if (ordering === 'exact') {
      this.pieces.allow(EXACT_BUDGET + count * EXACT_BUDGET_EACH)
      if (withinBudget(this.runExact)) return true
      warnOnce(
        'too many faces overlap to order them exactly, so they are sorted by depth. Use fewer, or another backend.',
      )
      return false
    }
    if (this.gaveUpAt && ++this.framesSinceTry < FRAMES_BETWEEN_TRIES && count > this.gaveUpAt * 0.75) return false
    // Coming back takes a wide margin, or a scene near the budget would flicker between the two methods.
    this.pieces.allow(this.gaveUpAt ? AUTO_BUDGET / 2 : AUTO_BUDGET)
    this.framesSinceTry = 0
    this.gaveUpAt = withinBudget(this.runExact) ? 0 : count
    return this.gaveUpAt === 0
  }

  private readonly runExact = (): boolean => {
    // Starting from sorted settles the pairs whose order hardly shows, and that are therefore never compared.
    sortByDepth(this.pieces, this.list)
    this.exact.run(this.list, this.sequence)
    return true
  }

  /** If order cannot matter, paints the faces and then the lines, and returns true. */
  private readonly paintUnordered = (): boolean => {
    const { count, kind, flags, color } = this.pieces.primitives
    const { sequence } = this
    let faces = 0
    let freeLines = 0
    let oneColor = true
    for (let i = 0, line = -1; i < count; i++) {
      if (kind[i] === FACE) faces++
      else {
        if (!(flags[i] & OUTLINE)) freeLines++
        if (line >= 0 && color[i] !== color[line]) oneColor = false
        line = i
      }
    }
    if (freeLines > 0 ? faces > 0 || !oneColor : this.anyFacesOverlap()) return false
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < count; i++) if ((kind[i] === FACE) === (pass === 0)) sequence.order.push(i)
      sequence.closeWave()
    }
    return true
  }

  /**
   * The number of faces over a point changes only at edges that no neighbour shares. So if any faces overlap, one with
   * such an edge does, and only those need testing: the rim of a convex solid or of a height field, not its inside.
   */
  private anyFacesOverlap(): boolean {
    const { list: rim, inner, pieces } = this
    const { count, kind, start } = pieces.primitives
    const { edges } = pieces
    const uses = this.edgeUses.fill(pieces.edgeCount, 0)
    rim.length = inner.length = 0
    for (let i = 0; i < count; i++) if (kind[i] === FACE) for (let k = start[i]; k < start[i + 1]; k++) uses[edges[k]]++
    for (let i = 0; i < count; i++) {
      if (kind[i] !== FACE) continue
      let k = start[i]
      while (k < start[i + 1] && uses[edges[k]] === uses[edges[k] ^ 1]) k++
      ;(k < start[i + 1] ? rim : inner).push(i)
    }
    const leaders = rim.length
    for (let i = 0; i < inner.length; i++) rim.push(inner.at[i])
    return this.grid.some(pieces, rim, leaders, this.overlap)
  }

  private readonly overlap = (a: number, b: number): boolean => !areApart(this.pieces.primitives, a, b)
}

function withinBudget(work: () => boolean): boolean {
  try {
    return work()
  } catch (error) {
    if (error === OVER_BUDGET) return false
    throw error
  }
}
