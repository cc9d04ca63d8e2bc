import { fanCorner } from '../../geometry/convex-faces.ts'
import { cornerNormalsOf } from '../../geometry/normals.ts'
import { grow } from '../../memory/grow.ts'
import type { DrawItem } from '../../pipeline/draw-item.ts'
import { facetSizeOf } from '../facet-size.ts'
import type { Sun } from '../sun.ts'
import { Polygon } from './polygon.ts'

/** The share of its coordinates by which 32-bit positions may be out. */
const ROUNDING = 1e-6
/** The cosine below which a face is edge-on to the sun, and so has no plane to speak of. */
const EDGE_ON = 1e-3

/**
 * A pixel on a face's edge lies partly outside it, so its shadow must carry on a little way. That margin is this share of a
 * caster's rise, which leaves out the next face up a slope, and at most half the face's size.
 */
const MARGIN = 0.1

/** One convex face in sun space, and the tests of what stands over it. */
export class Receiver {
  /** Its height is a·u + b·v + c. */
  readonly plane = new Float64Array(3)
  /** What rises above this plane, given likewise, can shadow it. It is the face's own, but for a smooth one turned away. */
  readonly floor = new Float64Array(3)
  /** The least rise that counts, so that nothing is shadowed by what lies in its plane. */
  leastRise = 0.5
  /** Whether it counts as the point at its centre, and so is shadowed whole or not at all. */
  isPoint = false
  readonly center = new Float64Array(3)
  private readonly outline = new Polygon()
  /** For each side, a·u + b·v + c gives how far outside it a point lies. */
  private sides = new Float64Array(0)
  /** The least u, v and height of the floor, then the greatest. */
  private readonly box = new Float64Array(6)
  private readonly normal = new Float64Array(3)
  private spread = 0.5
  private tolerance = 0.5
  private widestMargin = 0.5

  /** Takes one side of a face. Returns false if the sun cannot reach it in any case. */
  set(sun: Sun, item: DrawItem, triangle: number, cornerCount: number, back: boolean, asPoint: boolean): boolean {
    const { plane, floor, normal, center, box } = this
    const m = sun.matrixOf(item)
    this.place(item, m, triangle, cornerCount)
    const cosine = normal[2] / Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2)
    const isInverted = item.mirrored !== back
    const isEdgeOn = !(Math.abs(cosine) > EDGE_ON)
    const isTurnedAway = isEdgeOn || cosine > 0 === isInverted
    if (isTurnedAway && !(item.surface.smooth && isShadedAsLit(item, m, triangle, isInverted))) return false
    let size = item.radius
    for (let i = 0; i < 6; i++) size = Math.max(size, Math.abs(box[i]))
    this.tolerance = size * ROUNDING
    this.spread = sun.spread
    this.widestMargin = (box[3] - box[0] + box[4] - box[1]) / 4
    plane[0] = -normal[0] / normal[2]
    plane[1] = -normal[1] / normal[2]
    plane[2] = center[2] - plane[0] * center[0] - plane[1] * center[1]
    if (isTurnedAway) {
      const scale = Math.sqrt(m[2] * m[2] + m[6] * m[6] + m[10] * m[10])
      floor.fill(0)[2] = box[2] = box[5] + facetSizeOf(item) * scale
    } else floor.set(plane)
    this.leastRise = this.tolerance / (isTurnedAway ? 1 : Math.abs(cosine))
    this.isPoint = asPoint || isEdgeOn
    if (this.isPoint) this.shrinkToCenter()
    this.findSides(this.isPoint || cosine > 0 ? 1 : -1)
    return true
  }

  /** Whether anything in a box of a `TriangleTree` could shadow it. */
  mayLieUnder(boxes: Float64Array, at: number): boolean {
    const { box } = this
    const rise = boxes[at + 4] - box[2]
    const reach = rise * this.spread + Math.min(rise * MARGIN, this.widestMargin)
    return (
      rise > this.tolerance &&
      boxes[at] - reach < box[3] &&
      boxes[at + 1] - reach < box[4] &&
      boxes[at + 2] + reach > box[0] &&
      boxes[at + 3] + reach > box[1]
    )
  }

  /**
   * Whether the shadow of a convex shape misses it, blur and all; if `widely`, by a margin. The shape's points are u, v and the
   * rise; it is a line between two of them, or a counter-clockwise polygon.
   */
  isMissedBy(p: Float64Array, length: number, widely: boolean): boolean {
    const { sides, spread, tolerance } = this
    const { points: own, length: ownLength } = this.outline
    const widest = widely ? this.widestMargin : 0
    for (let side = 0; side < ownLength; side += 3) {
      let i = 0
      for (; i < length; i += 3) {
        const outside = sides[side] * p[i] + sides[side + 1] * p[i + 1] + sides[side + 2] + tolerance
        if (outside <= p[i + 2] * spread + Math.min(p[i + 2] * MARGIN, widest)) break
      }
      if (i === length) return true
    }
    let rise = 0
    for (let i = 0; i < length; i += 3) rise = Math.max(rise, p[i + 2])
    const reach = rise * spread + Math.min(rise * MARGIN, widest)
    for (let a = length - 3, b = 0; b < length; a = b, b += 3) {
      const du = p[b] - p[a]
      const dv = p[b + 1] - p[a + 1]
      const margin = (reach - tolerance) * Math.sqrt(du * du + dv * dv)
      let i = 0
      while (i < ownLength && (own[i] - p[a]) * dv - (own[i + 1] - p[a + 1]) * du > margin) i += 3
      if (i === ownLength) return true
    }
    return false
  }

  private place({ buffers }: DrawItem, m: readonly number[], triangle: number, cornerCount: number): void {
    const { positions, topology } = buffers
    const { box, center, normal } = this
    const p = this.outline.resize(cornerCount * 3)
    box.fill(Infinity, 0, 3).fill(-Infinity, 3)
    center.fill(0)
    normal.fill(0)
    for (let k = 0; k < cornerCount; k++) {
      const at = fanCorner(topology.triangles, triangle * 3, k) * 3
      for (let row = 0; row < 3; row++) {
        const value =
          m[row] * positions[at] + m[4 + row] * positions[at + 1] + m[8 + row] * positions[at + 2] + m[12 + row]
        p[k * 3 + row] = value
        center[row] += value / cornerCount
        box[row] = Math.min(box[row], value)
        box[3 + row] = Math.max(box[3 + row], value)
      }
      for (let axis = 0; axis < 3 && k > 1; axis++) {
        const x = (axis + 1) % 3
        const y = (axis + 2) % 3
        normal[axis] +=
          (p[k * 3 - 3 + x] - p[x]) * (p[k * 3 + y] - p[y]) - (p[k * 3 + x] - p[x]) * (p[k * 3 - 3 + y] - p[y])
      }
    }
  }

  private shrinkToCenter(): void {
    const p = this.outline.resize(9)
    for (let axis = 0; axis < 2; axis++) this.box[axis] = this.box[3 + axis] = this.center[axis]
    this.spread = 0
    this.widestMargin = this.tolerance * 8
    for (let k = 0; k < 3; k++) {
      p[k * 3] = this.center[0] + Math.cos((k * 2 * Math.PI) / 3) * this.tolerance * 8
      p[k * 3 + 1] = this.center[1] + Math.sin((k * 2 * Math.PI) / 3) * this.tolerance * 8
    }
  }

  /** `turn` is 1 if the outline is counter-clockwise, and -1 if not. */
  private findSides(turn: number): void {
    const { points: p, length } = this.outline
    const sides = (this.sides = grow(this.sides, length))
    for (let a = length - 3, b = 0; b < length; a = b, b += 3) {
      const du = p[b] - p[a]
      const dv = p[b + 1] - p[a + 1]
      const scale = turn / Math.sqrt(du * du + dv * dv)
      sides[b] = dv * scale
      sides[b + 1] = -du * scale
      sides[b + 2] = -sides[b] * p[a] - sides[b + 1] * p[a + 1]
    }
  }
}

/** Whether any of a triangle's smooth normals is turned to the sun. `m` takes its mesh to sun space. */
function isShadedAsLit({ buffers }: DrawItem, m: readonly number[], triangle: number, isInverted: boolean): boolean {
  const normals = cornerNormalsOf(buffers)
  // In the mesh's own space, the rays run square to both u and v.
  const x = m[4] * m[9] - m[8] * m[5]
  const y = m[8] * m[1] - m[0] * m[9]
  const z = m[0] * m[5] - m[4] * m[1]
  for (let at = triangle * 9; at < triangle * 9 + 9; at += 3) {
    if ((normals[at] * x + normals[at + 1] * y + normals[at + 2] * z) * (isInverted ? -1 : 1) > 0) return true
  }
  return false
}
