import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import type { Pieces } from '../../pipeline/order/pieces.ts'
import { FACE } from '../../pipeline/primitives.ts'
import type { Seams } from './seams.ts'

/**
 * Bleed is at most this share of its distance from a silhouette. So it never crosses one; and in the pixels along one, where
 * each overlap adds ink that would show as a bump, there is just enough of it to make up for the seams.
 */
const TAPER = 0.5
/** In widths of the bleed. No corner moves further, so what lies beyond this from an edge can ignore it. */
const NEAR = 2.75

/** The most faces that one edge is noted for. It bounds the work where faces are far smaller than a pixel. */
const MOST_FACES = 64
/** An edge is stored as its start, its unit direction and its length. */
const STRIDE = 5
/** In place of the face beyond an edge, where there is none. */
const OPEN = -1

/**
 * Knows which faces lie close to a silhouette, and how far they may bleed there. A curved surface ends in many
 * slivers, so a face that is several faces from the silhouette may still be less than a pixel from it. The line along
 * which one surface enters another counts as a silhouette too, and so does a border, where the edges of two meshes meet.
 */
export class Silhouettes {
  /** Left by `findClearPart`, from 0 to 1 along the side. */
  readonly clearPart = new Float64Array(2)
  /** Left by `measure`: the most bleed at that point, in CSS pixels. */
  room = 0.5
  private pieces!: Pieces
  private seams!: Seams
  private edges = new Float64Array(0)
  private edgesLength = 0
  /** For each unsplit face its first link, or -1. A link is two numbers: a place in `edges`, and the next link. */
  private readonly firstLinks = new IntList()
  private readonly links = new IntList()
  /** For each unsplit face, the last edge that has spread to it. */
  private readonly lastEdges = new IntList()
  private readonly queue = new IntList()
  /** Left by `crosses`: where the line enters the box, and leaves it. */
  private enters = 0.5
  private leaves = 0.5

  update(pieces: Pieces, seams: Seams): void {
    const { kind, item, start, count } = pieces.primitives
    this.pieces = pieces
    this.seams = seams
    this.firstLinks.fill(pieces.originals, -1)
    this.lastEdges.fill(pieces.originals, -1)
    this.links.length = this.edgesLength = 0
    for (let face = 0; face < count && seams.width > 0; face++) {
      const isPainted = seams.isPainted(face)
      if (!isPainted && (kind[face] !== FACE || pieces.isNeedle(face))) continue
      for (let a = start[face + 1] - 1, b = start[face]; b < start[face + 1]; a = b++) {
        const neighbour = seams.neighbourAt(a)
        if (face < pieces.originals ? neighbour < 0 : pieces.isFrontOfCut(face, a)) this.add(face, a, b, OPEN)
        else if (neighbour < 0 || !isPainted) continue
        else if (item[neighbour] !== item[face] || seams.isCovered(a)) this.add(face, a, b, neighbour)
      }
    }
  }

  isNearFace(face: number): boolean {
    return this.firstLinkOf(face) >= 0
  }

  isNearCorner(face: number, corner: number): boolean {
    const links = this.links.at
    for (let link = this.firstLinkOf(face); link >= 0; link = links[link + 1]) {
      if (this.crosses(links[link], NEAR, corner, corner)) return true
    }
    return false
  }

  /** Finds the part of a face's side, between two corners, that may bleed in full. If there is none, it is the middle. */
  findClearPart(face: number, a: number, b: number): void {
    const links = this.links.at
    let from = 0
    let to = 1
    // Moving an end away from one edge may bring it to the next.
    for (let moved = true; moved && from < to;) {
      moved = false
      for (let link = this.firstLinkOf(face); link >= 0; link = links[link + 1]) {
        if (!this.crosses(links[link], 1 / TAPER, a, b)) continue
        if (this.enters <= from && this.leaves > from) from = this.leaves
        else if (this.leaves >= to && this.enters < to) to = this.enters
        else continue
        moved = true
      }
    }
    this.clearPart[0] = from < to ? from : 0.5
    this.clearPart[1] = from < to ? to : 0.5
  }

  /** Sets `room` for a point of a face. */
  measure(face: number, point: Float64Array): void {
    const { edges } = this
    const links = this.links.at
    let nearest = Infinity
    for (let link = this.firstLinkOf(face); link >= 0; link = links[link + 1]) {
      const edge = links[link]
      const x = point[0] - edges[edge]
      const y = point[1] - edges[edge + 1]
      const along = Math.max(0, Math.min(edges[edge + 4], x * edges[edge + 2] + y * edges[edge + 3]))
      nearest = Math.min(nearest, (x - along * edges[edge + 2]) ** 2 + (y - along * edges[edge + 3]) ** 2)
    }
    this.room = Math.sqrt(nearest) * TAPER
  }

  private firstLinkOf(face: number): number {
    return this.firstLinks.at[this.pieces.originOf(face)]
  }

  /**
   * Adds the side of a face between two corners, given the face `beyond` it. Of a cut, only the part counts where the face enters
   * the one that cut it.
   */
  private add(face: number, a: number, b: number, beyond: number): void {
    const { pieces, edgesLength: edge } = this
    const { corners: p, start } = pieces.primitives
    const dx = p[b * 3] - p[a * 3]
    const dy = p[b * 3 + 1] - p[a * 3 + 1]
    let from = 0
    let to = 1
    if (face >= pieces.originals && beyond === OPEN) {
      const cutter = pieces.cutterOf(face)
      for (let c = start[cutter + 1] * 3 - 3, d = start[cutter] * 3; d < start[cutter + 1] * 3; c = d, d += 3) {
        const inside = (p[d] - p[c]) * (p[a * 3 + 1] - p[c + 1]) - (p[d + 1] - p[c + 1]) * (p[a * 3] - p[c])
        const rate = (p[d] - p[c]) * dy - (p[d + 1] - p[c + 1]) * dx || 1e-12
        if (rate > 0) from = Math.max(from, -inside / rate)
        else to = Math.min(to, -inside / rate)
      }
    }
    const length = Math.sqrt(dx * dx + dy * dy)
    if (!(length > 0 && from < to)) return
    const edges = (this.edges = grow(this.edges, (this.edgesLength += STRIDE)))
    edges[edge] = p[a * 3] + dx * from
    edges[edge + 1] = p[a * 3 + 1] + dy * from
    edges[edge + 2] = dx / length
    edges[edge + 3] = dy / length
    edges[edge + 4] = length * (to - from)
    this.spread(edge, face, beyond)
  }

  /**
   * Notes an edge for its own face, and from neighbour to neighbour for those that come near it. A border holds back only its own
   * mesh, and only the faces that are painted after the one beyond it: the others must reach under that one.
   */
  private spread(edge: number, own: number, beyond: number): void {
    const { queue, pieces, seams } = this
    const { start, item } = pieces.primitives
    const isOpen = beyond === OPEN
    const since = isOpen ? 0 : seams.placeOf(beyond)
    queue.length = 0
    this.visit(edge, own, isOpen || seams.placeOf(own) > since)
    for (let i = 0; i < queue.length && queue.length < MOST_FACES; i++) {
      const face = queue.at[i]
      for (let a = start[face + 1] - 1, b = start[face]; b < start[face + 1]; a = b++) {
        const neighbour = seams.neighbourAt(a)
        if (neighbour < 0 || this.lastEdges.at[pieces.originOf(neighbour)] === edge) continue
        if (seams.isCovered(a) || (!isOpen && item[neighbour] !== item[own])) continue
        if (this.crosses(edge, NEAR, a, b)) this.visit(edge, neighbour, isOpen || seams.placeOf(neighbour) > since)
      }
    }
  }

  private visit(edge: number, piece: number, isHeldBack: boolean): void {
    const { links, firstLinks } = this
    const face = this.pieces.originOf(piece)
    this.lastEdges.at[face] = edge
    this.queue.push(face)
    if (!isHeldBack) return
    links.push(edge)
    links.push(firstLinks.at[face])
    firstLinks.at[face] = links.length - 2
  }

  /** Whether the line between two corners passes through the box that lies `margin` bleeds around an edge. */
  private crosses(edge: number, margin: number, from: number, to: number): boolean {
    const { edges } = this
    const points = this.pieces.primitives.corners
    const a = from * 3
    const b = to * 3
    const reach = margin * this.seams.width
    this.enters = 0
    this.leaves = 1
    for (let axis = 0; axis < 2; axis++) {
      // First along the edge, then outward from it.
      const x = axis ? edges[edge + 3] : edges[edge + 2]
      const y = axis ? -edges[edge + 2] : edges[edge + 3]
      const begin = (points[a] - edges[edge]) * x + (points[a + 1] - edges[edge + 1]) * y
      const run = (points[b] - points[a]) * x + (points[b + 1] - points[a + 1]) * y || 1e-12
      const low = (-reach - begin) / run
      const high = (reach + (axis ? 0 : edges[edge + 4]) - begin) / run
      this.enters = Math.max(this.enters, Math.min(low, high))
      this.leaves = Math.min(this.leaves, Math.max(low, high))
    }
    return this.enters <= this.leaves
  }
}
