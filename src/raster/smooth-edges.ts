import { grow } from '../memory/grow.ts'
import { PLANE_STRIDE } from '../pipeline/depth-plane.ts'
import { FACE, VARYING, type Primitives } from '../pipeline/primitives.ts'
import { contrasts, mix } from './pixel.ts'
import type { Target } from './target.ts'

/**
 * A sample's bytes in `crossings`: where an edge passes between it and its right neighbour, from 1 to 255 or 0 for nowhere; the
 * same for the neighbour below; and whether a stroke, which is smooth already, covers it.
 */
export const CROSSING_STRIDE = 3
export const INKED = 2

/**
 * Antialiases faces after they are drawn. Wherever two neighbouring samples contrast, it finds the edge between them and gives
 * the sample that the edge cuts its share of the other's colour. Only drawn colours are mixed, so no seam can open.
 */
export class EdgeSmoother {
  /** Whether the layer has translucent faces, and the index from which primitives are translucent copies. */
  glass = false
  copies = 0
  private readonly target: Target
  private crossings!: Uint8Array
  /** The places in `crossings` that wait to be mixed. */
  private found = new Int32Array(0)
  private count = 0
  /** For each corner, whether the edge that starts there has been done from its other side. */
  private done = new Uint8Array(0)

  // The edge being followed. It is walked from `first` up to `end` along its longer axis, which is x if it is `level`, and lies at
  // `offset + slope · along` on the other. Of the two samples astride it, the upper or left one is called low.
  private level = false
  private insideIsLow = false
  private first = 0
  private end = 0
  private offset = 0.5
  private slope = 0.5

  constructor(target: Target) {
    this.target = target
  }

  /** Smooths the faces among the primitives from `first` up to `end`, which are one layer, and among its copies. */
  smooth(crossings: Uint8Array, first: number, end: number): void {
    const { color, planes, width, height, crowded, primitives } = this.target
    const { kind, start, count } = primitives
    const done = (this.done = grow(this.done, start[count]).fill(0, start[first]))
    this.crossings = crossings
    this.count = 0
    for (let face = first; face < count; face = face + 1 === end ? this.copies : face + 1) {
      if (kind[face] !== FACE || planes[face * PLANE_STRIDE + 3] < 0) continue
      for (let from = start[face + 1] - 1, to = start[face]; to < start[face + 1]; from = to++) {
        if (done[from] || !this.select(from * 3, to * 3)) continue
        if (!this.smoothCrease(face, from * 3, to * 3)) this.noteOutline(face)
      }
    }
    for (let row = 0; row < height - 1; row++) if (crowded[row] | crowded[row + 1]) this.noteIntersections(row)
    for (let i = 0; i < this.count; i++) {
      const pair = this.found[i]
      const low = (pair / CROSSING_STRIDE) | 0
      const high = low + (pair % CROSSING_STRIDE ? width : 1)
      if (crossings[low * CROSSING_STRIDE + INKED] | crossings[high * CROSSING_STRIDE + INKED]) continue
      share(color, low, high, crossings[pair])
    }
  }

  /** Returns whether the edge passes any samples. */
  private select(from: number, to: number): boolean {
    const { width, height, scaleX, scaleY } = this.target
    const { corners } = this.target.primitives
    const x = corners[from] * scaleX - 0.5
    const dx = corners[to] * scaleX - 0.5 - x
    const y = corners[from + 1] * scaleY - 0.5
    const dy = corners[to + 1] * scaleY - 0.5 - y
    const level = (this.level = Math.abs(dx) > Math.abs(dy))
    const begin = level ? x : y
    const run = level ? dx : dy
    this.insideIsLow = level ? dx < 0 : dy > 0
    this.slope = (level ? dy : dx) / run
    this.offset = (level ? y : x) - begin * this.slope
    this.first = Math.max(0, Math.ceil(run < 0 ? begin + run : begin) | 0)
    this.end = Math.min(level ? width : height, Math.ceil(run < 0 ? begin : begin + run) | 0)
    return this.first < this.end
  }

  /** Most edges lie between two faces that both show. Those need no depths, and only one walk. Returns false for any other. */
  private smoothCrease(face: number, from: number, to: number): boolean {
    const { first, end, level, insideIsLow, offset, slope, crossings } = this
    const { color, owner, crowded, width, height, primitives } = this.target
    const stepAlong = level ? 1 : width
    const stepAcross = level ? width : 1
    const middle = (first + end) >> 1
    const probe = middle * stepAlong + ((Math.ceil(offset + middle * slope) | 0) - 1) * stepAcross
    if (probe < 0 || probe + stepAcross >= owner.length) return false
    const lowFace = owner[probe]
    const highFace = owner[probe + stepAcross]
    const twin =
      (insideIsLow ? lowFace : highFace) === face ? findEdge(primitives, lowFace + highFace - face, to, from) : -1
    if (twin < 0) return false
    this.done[twin] = 1
    const { flags, item } = primitives
    if (!(
      (flags[lowFace] | flags[highFace]) & VARYING || contrasts(primitives.color[lowFace], primitives.color[highFace])
    ))
      return true
    // Under glass a sample's owner does not tell whether the edge shows.
    if (this.glass) return false
    const lastAcross = (level ? height : width) - 1
    for (let along = first; along < end; along++) {
      const position = (Math.ceil((offset + along * slope) * 256) | 0) - 1
      const across = position >> 8
      if (position < 0 || across >= lastAcross) continue
      const low = along * stepAlong + across * stepAcross
      const high = low + stepAcross
      if (owner[low] !== lowFace || owner[high] !== highFace) {
        // Near a corner, one of the samples belongs to a third face of the mesh.
        const third = owner[low] === lowFace ? owner[high] : owner[high] === highFace ? owner[low] : -1
        if (third < 0 || item[third] !== item[face] || primitives.kind[third] !== FACE) continue
        if (third === lowFace || third === highFace) continue
      }
      share(color, low, high, position & 255)
      if (crowded[level ? across : along]) crossings[low * CROSSING_STRIDE + +level] = position | 1
    }
    return true
  }

  private noteOutline(face: number): void {
    const { level, insideIsLow, crossings, copies } = this
    const { color, owner, depth, planes, crowded, width, height } = this.target
    const { item } = this.target.primitives
    const plane = face * PLANE_STRIDE
    const rise = planes[plane + +level]
    for (let along = this.first; along < this.end; along++) {
      const position = this.offset + along * this.slope
      const across = (Math.ceil(position) | 0) - 1
      if (across < 0 || across >= (level ? height : width) - 1) continue
      const low = level ? across * width + along : along * width + across
      const high = low + (level ? width : 1)
      if (!contrasts(color[low], color[high])) continue
      const inner = insideIsLow ? low : high
      const outer = insideIsLow ? high : low
      const inside = depth[inner]
      const outside = depth[outer]
      const base = planes[plane + 1 - +level] * along + planes[plane + 2] + planes[plane + 3]
      // The edge counts if its face shows, or may be a sliver of the mesh that does, or is in front of all that.
      const ownMesh =
        owner[inner] >= 0 && (item[owner[inner]] === item[face] || (owner[inner] >= copies && face < copies))
      if (owner[inner] !== face && base + rise * position < (ownMesh ? Math.min(inside, outside) : inside)) continue
      if (base + rise * (across + +insideIsLow) < outside && item[owner[outer]] !== item[face]) {
        // Another mesh cuts the face off, perhaps short of this edge.
        crowded[level ? across : along] = 1
        continue
      }
      const pair = low * CROSSING_STRIDE + +level
      const place = (1.5 + (position - across) * 254) | 0
      // A curved silhouette is many slivers between two samples, and the outermost is the one to see.
      if (!crossings[pair]) this.add(pair, place)
      else if (inside >= outside && place > crossings[pair] === insideIsLow) crossings[pair] = place
    }
  }

  /** Where no edge explains a change of face, their planes cross. */
  private noteIntersections(row: number): void {
    const { color, owner, planes, width, primitives, frame } = this.target
    const { kind, item } = primitives
    for (let column = 0, at = row * width; column < width - 1; column++, at++) {
      const face = owner[at]
      if (face < 0 || (face === owner[at + 1] && face === owner[at + width])) continue
      for (let axis = 0; axis < 2; axis++) {
        const next = at + (axis ? width : 1)
        const other = owner[next]
        const pair = at * CROSSING_STRIDE + axis
        if (other < 0 || !contrasts(color[at], color[next]) || this.crossings[pair]) continue
        if (kind[face] !== FACE || kind[other] !== FACE) continue
        if (frame.items[item[face]].layer !== frame.items[item[other]].layer) continue
        const a = face * PLANE_STRIDE
        const b = other * PLANE_STRIDE
        const perColumn = planes[a] - planes[b]
        const perRow = planes[a + 1] - planes[b + 1]
        if (Math.abs(perRow) > Math.abs(perColumn) !== (axis === 1)) continue
        const t = (planes[b + 2] - planes[a + 2] - perColumn * column - perRow * row) / (axis ? perRow : perColumn)
        if (t > -0.1 && t < 1.1) this.add(pair, Math.max(1, Math.min(255, (t * 256) | 0)))
      }
    }
  }

  private add(pair: number, place: number): void {
    if (this.count === this.found.length) this.found = grow(this.found, this.count + 1024)
    this.found[this.count++] = pair
    this.crossings[pair] = place
  }
}

/** The corner at which a face has an edge from one place in `corners` to another, or -1. */
function findEdge({ corners, start, kind }: Primitives, face: number, from: number, to: number): number {
  if (face < 0 || kind[face] !== FACE) return -1
  for (let a = start[face + 1] - 1, b = start[face]; b < start[face + 1]; a = b++) {
    if (corners[a * 3] !== corners[from] || corners[a * 3 + 1] !== corners[from + 1]) continue
    return corners[b * 3] === corners[to] && corners[b * 3 + 1] === corners[to + 1] ? a : -1
  }
  return -1
}

/** Gives the one of two samples that an edge at `place` cuts its share of the other, with no branch to mispredict. */
function share(color: Int32Array, low: number, high: number, place: number): void {
  const cut = low + (high - low) * (place >> 7)
  color[cut] = mix(color[cut], color[low + high - cut], Math.abs(place - 128))
}
