import { IntList } from '../../memory/int-list.ts'
import { FACE } from '../primitives.ts'
import type { NeighbourGrid } from './neighbour-grid.ts'
import { OcclusionGraph } from './occlusion-graph.ts'
import { Partition } from './partition.ts'
import type { Pieces } from './pieces.ts'
import { APART, CROSSING, FIRST_IN_FRONT, relate, SECOND_IN_FRONT } from './relation.ts'
import type { Sequence } from './sequence.ts'

/** What relating two primitives costs, where comparing their bounding boxes costs 1. */
const RELATION_COST = 4

/** Cutting a face by k others makes up to k² pieces. Past this mean k, partitioning makes fewer. */
const MOST_CROSSINGS_EACH = 1.5

/** The pieces of a tangle lie so many deep that relating more than this would cost far more than it saves. */
const MOST_REGROUPED = 1500

/**
 * Orders primitives so that painting them equals a depth buffer, with as few splits as it can:
 * it relates only those that overlap on the screen, cuts only those that pass through another,
 * and partitions only those that are then still caught in a cycle.
 */
export class ExactOrder {
  private readonly pieces: Pieces
  private readonly grid: NeighbourGrid
  private readonly graph = new OcclusionGraph()
  private readonly partition = new Partition()
  /** Pairs of a primitive and the face that it passes through. */
  private readonly crossings = new IntList()
  /** For each primitive the first of its two pieces, or 0 while it is whole. */
  private readonly halves = new IntList()
  private readonly untangled = new IntList()
  /** Once the order is settled, each primitive's place in it from the front. */
  private readonly ranks = new IntList()

  constructor(pieces: Pieces, grid: NeighbourGrid) {
    this.pieces = pieces
    this.grid = grid
  }

  /** `list` holds the primitives to order, and is used up. */
  run(list: IntList, sequence: Sequence): void {
    const { pieces, graph, untangled } = this
    pieces.fitPlanes()
    this.ranks.length = 0
    this.buildGraph(list)
    const tangled = this.crossings.length / 2 > list.length * MOST_CROSSINGS_EACH
    if (this.crossings.length > 0 && !tangled) {
      this.cutCrossings(list)
      this.buildGraph(list)
    }
    if (sequence.follow(graph, list)) return
    untangled.length = 0
    graph.forEachKnot(list, this.untangle)
    sequence.reset(pieces)
    if (tangled && untangled.length > MOST_REGROUPED) {
      for (let i = untangled.length - 1; i >= 0; i--) sequence.addAlone(untangled.at[i])
      return
    }
    // The order is settled. Relating the pieces once more finds those that can share a path or a sheet.
    const ranks = this.ranks.fill(pieces.primitives.count, 0)
    for (let i = 0; i < untangled.length; i++) ranks[untangled.at[i]] = i
    this.buildGraph(untangled)
    sequence.follow(graph, untangled)
  }

  private buildGraph(list: IntList): void {
    this.graph.reset(this.pieces.primitives.count)
    this.crossings.length = 0
    this.grid.some(this.pieces, list, list.length, this.linkPair)
  }

  private readonly linkPair = (a: number, b: number): undefined => {
    const { pieces, graph, ranks, crossings } = this
    pieces.spend(RELATION_COST)
    let relation = relate(pieces, a, b)
    if (relation === APART) return
    pieces.spend(RELATION_COST * 4)
    if (ranks.length > 0) relation = ranks.at[a] < ranks.at[b] ? FIRST_IN_FRONT : SECOND_IN_FRONT
    if (relation & FIRST_IN_FRONT) graph.link(b, a)
    if (relation & SECOND_IN_FRONT) graph.link(a, b)
    if (relation !== CROSSING) return
    const cutFirst = this.worthKeepingWhole(a) < this.worthKeepingWhole(b)
    crossings.push(cutFirst ? a : b)
    crossings.push(cutFirst ? b : a)
  }

  /**
   * A label should stay one piece of text, and a translucent surface one sheet. Beyond that the larger is spared,
   * since a floor cut by each thing that is sunk in it would shatter.
   */
  private worthKeepingWhole(index: number): number {
    const { primitives } = this.pieces
    if (primitives.kind[index] !== FACE) return -1
    const rank = this.pieces.itemOf(index).surface.picture ? 2 : primitives.color[index] >>> 24 < 255 ? 1 : 0
    return rank * 2 ** 28 + Math.min(2 ** 27, Math.round(primitives.area(index)))
  }

  private cutCrossings(list: IntList): void {
    const { crossings, halves, untangled: pending, pieces } = this
    halves.fill(pieces.primitives.count, 0)
    for (let i = 0; i < crossings.length; i += 2) {
      const face = crossings.at[i + 1]
      pending.fill(1, crossings.at[i])
      while (pending.length > 0) {
        const index = pending.at[--pending.length]
        pieces.spend(RELATION_COST)
        if (pieces.side(index, face) !== 3) continue
        if (halves.at[index] > 0) {
          pending.push(halves.at[index])
          pending.push(halves.at[index] + 1)
        } else if (relate(pieces, index, face) === CROSSING) {
          halves.push(0)
          halves.push(0)
          halves.at[index] = pieces.split(index)
        }
      }
    }
    for (let piece = pieces.originals; piece < halves.length; piece++) list.push(piece)
    let kept = 0
    for (let i = 0; i < list.length; i++) if (halves.at[list.at[i]] === 0) list.at[kept++] = list.at[i]
    list.length = kept
  }

  private readonly untangle = (members: IntList, from: number): void =>
    this.partition.order(this.pieces, members, from, this.untangled)
}
