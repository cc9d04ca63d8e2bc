import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import { KeyNumbering } from '../../memory/key-numbering.ts'
import { fitDepthPlane, PLANE_STRIDE } from '../depth-plane.ts'
import type { DrawItem } from '../draw-item.ts'
import { FACE, type Primitives } from '../primitives.ts'

/** Thrown, and caught, when ordering has used up its budget. */
export const OVER_BUDGET = Symbol()

/** What a split costs, where comparing two bounding boxes costs 1. */
const SPLIT_COST = 100

/** A frame's primitives, with the planes and the shared edges of its faces, and the means to split them. */
export class Pieces {
  primitives!: Primitives
  items!: readonly DrawItem[]
  /** Primitives from this index on were made by splitting. */
  originals = 0
  /** `PLANE_STRIDE` numbers for each face. A piece keeps the plane of its original. */
  planes = new Float64Array(0)
  /** For each corner of a face, a number for the edge to the next corner. The same edge the other way is that number ^ 1. */
  edges = new Int32Array(0)
  edgeCount = 0
  /** Left by `side`: how far each corner is in front of the plane, or 0 if it lies in it. */
  private heights = new Float64Array(16)
  /** For each split, which makes two pieces: the unsplit primitive that they are part of, and the face that cut them. */
  private readonly origins = new IntList()
  private readonly cutters = new IntList()
  /** The face that `side` was last asked about. */
  private cutter = 0
  private budget = 0
  private readonly numbering = new KeyNumbering()
  private readonly cornerHashes = new IntList()

  begin(primitives: Primitives, items: readonly DrawItem[]): void {
    this.primitives = primitives
    this.items = items
    this.originals = primitives.count
    this.origins.length = this.cutters.length = 0
    this.numberEdges()
  }

  fitPlanes(): void {
    const { primitives } = this
    this.planes = grow(this.planes, primitives.count * PLANE_STRIDE)
    for (let i = 0; i < primitives.count; i++) {
      if (primitives.kind[i] === FACE) fitDepthPlane(primitives, i, this.planes, i * PLANE_STRIDE)
    }
  }

  allow(budget: number): void {
    this.budget = budget
  }

  spend(cost: number): void {
    if ((this.budget -= cost) < 0) throw OVER_BUDGET
  }

  itemOf(index: number): DrawItem {
    return this.items[this.primitives.item[index]]
  }

  /** The unsplit primitive that a piece is part of, or the primitive itself. */
  originOf(index: number): number {
    return index < this.originals ? index : this.origins.at[(index - this.originals) >> 1]
  }

  /** The face whose plane made a piece. */
  cutterOf(piece: number): number {
    return this.cutters.at[(piece - this.originals) >> 1]
  }

  /** Whether the edge from this corner is the cut that made a piece, which lies in front of its cutter. */
  isFrontOfCut(piece: number, corner: number): boolean {
    // Each split adds two pieces and two edges, those of the front first.
    return this.edgeCount - this.edges[corner] === this.primitives.count - piece && (piece - this.originals) % 2 === 0
  }

  /** Whether a face is so thin that one edge runs along it and back. Its neighbours then meet each other at that edge. */
  isNeedle(face: number): boolean {
    const { edges } = this
    const first = this.primitives.start[face]
    const count = this.primitives.start[face + 1] - first
    const a = edges[first]
    const b = edges[first + 1]
    const c = edges[first + 2]
    if (count === 3) return (a ^ b) === 1 || (b ^ c) === 1 || (c ^ a) === 1
    return count === 4 && ((a ^ c) === 1 || (b ^ edges[first + 3]) === 1)
  }

  /** Where a primitive lies from a face's plane: 1 if some of it is in front, plus 2 if some is behind. */
  side(index: number, face: number): number {
    const { corners: p, start } = this.primitives
    const { planes } = this
    const at = face * PLANE_STRIDE
    const count = start[index + 1] - start[index]
    const heights = (this.heights = grow(this.heights, count))
    let sides = 0
    this.cutter = face
    for (let k = 0, i = start[index] * 3; k < count; k++, i += 3) {
      const height = p[i + 2] - (planes[at] * p[i] + planes[at + 1] * p[i + 1] + planes[at + 2])
      heights[k] = Math.abs(height) > planes[at + 3] ? height : 0
      sides |= heights[k] > 0 ? 1 : heights[k] < 0 ? 2 : 0
    }
    return sides
  }

  /** Splits the primitive for which `side` has just given 3. Returns the piece in front; the one behind is the next. */
  split(index: number): number {
    this.spend(SPLIT_COST)
    const cut = this.edgeCount
    this.edgeCount += 2
    this.origins.push(this.originOf(index))
    this.cutters.push(this.cutter)
    const front = this.addHalf(index, 1, cut)
    this.addHalf(index, -1, cut + 1)
    return front
  }

  private addHalf(index: number, sign: number, cutEdge: number): number {
    const { primitives, heights } = this
    const first = primitives.start[index]
    const count = primitives.start[index + 1] - first
    const closed = primitives.kind[index] === FACE
    const piece = primitives.addLike(primitives, index, count * 2)
    const { corners: p, start } = primitives
    const edges = (this.edges = grow(this.edges, start[piece + 1]))
    let out = start[piece]
    for (let k = 0; k < count; k++) {
      const next = (k + 1) % count
      const here = heights[k] * sign
      const there = heights[next] * sign
      const a = (first + k) * 3
      const b = (first + next) * 3
      if (here >= 0) {
        p.copyWithin(out * 3, a, a + 3)
        edges[out++] = here === 0 && there < 0 ? cutEdge : edges[first + k]
      }
      if (here * there >= 0 || (!closed && k > 0)) continue
      for (let i = 0; i < 3; i++) p[out * 3 + i] = p[a + i] + ((p[b + i] - p[a + i]) * here) / (here - there)
      edges[out++] = here > 0 ? cutEdge : edges[first + k]
    }
    start[piece + 1] = out
    this.planes = grow(this.planes, (piece + 1) * PLANE_STRIDE)
    this.planes.copyWithin(piece * PLANE_STRIDE, index * PLANE_STRIDE, (index + 1) * PLANE_STRIDE)
    return piece
  }

  /**
   * Edges are matched by where their ends are on the screen, so faces that meet are found whether they share vertices,
   * repeat them, or belong to different meshes. Two edges that hash alike by chance cost no more than a needless bleed.
   */
  private numberEdges(): void {
    const { count, start, kind, corners } = this.primitives
    const { numbering } = this
    const total = start[count]
    const edges = (this.edges = grow(this.edges, total))
    const hashes = this.cornerHashes.fill(total, 0)
    for (let i = 0; i < total; i++) hashes[i] = hashCorner(corners, i)
    numbering.reset(total)
    for (let face = 0; face < count; face++) {
      if (kind[face] !== FACE) continue
      for (let a = start[face + 1] - 1, b = start[face]; b < start[face + 1]; a = b++) {
        const difference = hashes[a] - hashes[b]
        edges[a] = numbering.numberOf(Math.abs(difference)) * 2 + (difference >>> 31)
      }
    }
    this.edgeCount = numbering.size * 2
  }
}

/** A 30-bit number that is the same for corners at the same place on the screen. */
function hashCorner(corners: Float64Array, corner: number): number {
  const x = Math.imul((corners[corner * 3] * 64 + 0.37) | 0, 0x85ebca6b)
  const mixed = Math.imul(x ^ (x >>> 15) ^ ((corners[corner * 3 + 1] * 64 + 0.37) | 0), 0xc2b2ae35)
  return (mixed ^ (mixed >>> 13)) >> 2
}
