import { warnOnce } from '../../errors/warn.ts'
import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import { IN_SHADE, PART_SHADE } from '../../pipeline/primitives.ts'
import type { Sun } from '../sun.ts'
import { CasterTriangles } from './caster-triangles.ts'
import { Polygon } from './polygon.ts'
import { Receiver } from './receiver.ts'
import { TriangleTree } from './triangle-tree.ts'
import { nextSide } from './twins.ts'

/** What is known of a face, if not the place of its record. */
const [UNKNOWN, LIT, SHADED] = [0, 1, 2]
const FIRST_RECORD = 3

/** A record starts with the face's `Receiver.plane`, and the place where the record ends. */
export const RECORD_END = 3
export const FIRST_LOOP = 4

/** The triangles that may be tested, and the numbers that may be kept, for one state of the scene. It bounds time and memory. */
const BUDGET = 30_000_000

/** Keeps what has a rise of 0 or more. */
const ABOVE = [0, 0, 1, 0]

/**
 * The shadows on each face as exact outlines, for the backends that have no GPU. A face's are found when it is first drawn, and
 * kept until the sun or a mesh moves; they do not depend on the camera.
 */
export class FaceShadows {
  readonly sun: Sun
  /**
   * A record for each face that is partly in shadow. After its start come loops: the count of numbers in one, then for each point
   * its u, v, and rise above the face. A point is in shadow if the loops wind around it. They may reach beyond the face.
   */
  records = new Float64Array(0)
  private length = FIRST_RECORD
  private tested = 0
  private version = -1
  /** For each side of each triangle of a mesh, twice what is known of it, plus 1 if that is of a larger polygon. */
  private readonly known = new WeakMap<DrawItem, { version: number; faces: IntList }>()
  private readonly casters = new CasterTriangles()
  private readonly tree = new TriangleTree()
  private readonly receiver = new Receiver()
  private readonly polygon = new Polygon()
  private readonly segment = new Float64Array(6)
  private readonly found = new IntList()
  /** For each side of the casters, `search` if its triangle is wholly over the face, and one more once it has been traced. */
  private readonly marks = new IntList()
  private search = 0
  /** The fewest times that the loops so far wind around any point of the face. */
  private winding = 0

  constructor(sun: Sun) {
    this.sun = sun
  }

  flagsOf(item: DrawItem, triangle: number, cornerCount: number, back: boolean): number {
    const faces = this.facesOf(item)
    const slot = triangle * 2 + Number(back)
    const isPolygon = Number(cornerCount > 3)
    if (faces[slot] === UNKNOWN || (faces[slot] & 1) !== isPolygon) {
      const isSpent = this.tested + this.length > BUDGET
      if (isSpent) warnOnce('too many faces shadow each other, so some are shaded whole. Use fewer, or WebGL.')
      const isReached = this.receiver.set(this.sun, item, triangle, cornerCount, back, isSpent)
      faces[slot] = (isReached ? this.find() : SHADED) * 2 + isPolygon
    }
    const state = faces[slot] >> 1
    return state === LIT ? 0 : state === SHADED ? IN_SHADE : PART_SHADE
  }

  /** The place of the record of a face that was given `PART_SHADE`. */
  recordOf(item: DrawItem, triangle: number, back: boolean): number {
    return this.facesOf(item)[triangle * 2 + Number(back)] >> 1
  }

  private facesOf(item: DrawItem): Int32Array {
    const { sun, casters } = this
    if (this.version !== sun.version) {
      this.version = sun.version
      casters.update(sun)
      this.tree.build(casters)
      this.marks.fill(casters.count * 3, (this.search = 0))
      this.length = FIRST_RECORD
      this.tested = 0
    }
    let known = this.known.get(item)
    if (!known) this.known.set(item, (known = { version: -1, faces: new IntList() }))
    if (known.version !== sun.version) known.faces.fill((item.buffers.topology.triangles.length / 3) * 2, UNKNOWN)
    known.version = sun.version
    return known.faces.at
  }

  /** Works out what is known of the receiver. */
  private find(): number {
    const { receiver, found, length: record } = this
    const marks = this.marks.at
    this.tree.search(receiver, found)
    this.tested += found.length
    this.length += FIRST_LOOP
    this.winding = 0
    this.search += 2
    for (let i = 0; i < found.length; i++) this.consider(found.at[i] * 3)
    for (let i = 0; i < found.length * 3; i++) {
      const side = found.at[(i / 3) | 0] * 3 + (i % 3)
      if (marks[side] === this.search && this.isOutline(side)) this.trace(side)
    }
    if (this.winding > 0 || this.length === record + FIRST_LOOP) {
      this.length = record
      return this.winding > 0 ? SHADED : LIT
    }
    this.records.set(receiver.plane, record)
    this.records[record + RECORD_END] = this.length
    return record
  }

  /** Marks a triangle that is wholly over the face, to be joined with its neighbours. One that dips under it is cut, and kept alone. */
  private consider(firstSide: number): void {
    const { polygon, receiver } = this
    polygon.length = 0
    for (let k = 0; k < 3; k++) this.addCorner(firstSide + k)
    const p = polygon.points
    if (Math.max(p[2], p[5], p[8]) <= receiver.leastRise) return
    const dips = Math.min(p[2], p[5], p[8]) < -receiver.leastRise
    if (dips) polygon.clip(ABOVE, 0)
    if (receiver.isMissedBy(polygon.points, polygon.length, true)) return
    if (dips) this.addLoop()
    else this.marks.at.fill(this.search, firstSide, firstSide + 3)
  }

  private addCorner(corner: number): void {
    const { polygon } = this
    const { floor } = this.receiver
    polygon.add(this.casters.corners, corner * 3)
    const { points: p, length } = polygon
    p[length - 1] -= floor[0] * p[length - 3] + floor[1] * p[length - 2] + floor[2]
  }

  private isOutline(side: number): boolean {
    const twin = this.casters.twins[side]
    return twin < 0 || this.marks.at[twin] < this.search
  }

  /** Follows the outline of the marked triangles from one side, all the way round. */
  private trace(first: number): void {
    let side = first
    this.polygon.length = 0
    do {
      this.marks.at[side]++
      this.addCorner(side)
      side = nextSide(side)
      while (!this.isOutline(side)) side = nextSide(this.casters.twins[side])
    } while (side !== first)
    this.addLoop()
  }

  /** Appends the polygon to the record, unless it neither crosses the face nor surrounds it. */
  private addLoop(): void {
    const { polygon, receiver } = this
    const { points, length } = polygon
    if (!receiver.isPoint && this.crossesFace()) {
      // It is a hole if it runs clockwise, and then may undo one turn of another loop.
      if (polygon.doubleArea() < 0) this.winding--
    } else {
      const turns = turnsAround(polygon, receiver.center)
      if (turns === 0) return
      this.winding += turns
    }
    const records = (this.records = grow(this.records, this.length + 1 + length))
    records[this.length++] = length
    for (let i = 0; i < length; i++) records[this.length++] = points[i]
  }

  private crossesFace(): boolean {
    const { segment } = this
    const { points, length } = this.polygon
    for (let a = length - 3, b = 0; b < length; a = b, b += 3) {
      for (let k = 0; k < 3; k++) {
        segment[k] = points[a + k]
        segment[3 + k] = points[b + k]
      }
      if (!this.receiver.isMissedBy(segment, 6, false)) return true
    }
    return false
  }
}

/** How often a loop winds counter-clockwise around a point. */
function turnsAround({ points: p, length }: Polygon, point: Float64Array): number {
  const u = point[0]
  const v = point[1]
  let turns = 0
  for (let a = length - 3, b = 0; b < length; a = b, b += 3) {
    const rises = p[b + 1] > v
    if (rises === p[a + 1] > v) continue
    if (p[a] + ((v - p[a + 1]) * (p[b] - p[a])) / (p[b + 1] - p[a + 1]) > u) turns += rises ? 1 : -1
  }
  return turns
}
