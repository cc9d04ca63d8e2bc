import { grow } from '../../memory/grow.ts'
import { IntList } from '../../memory/int-list.ts'
import type { Caster, Sun } from '../sun.ts'
import { twinsOf } from './twins.ts'

/** The triangles that block the sun, in sun space, and all counter-clockwise. */
export class CasterTriangles {
  count = 0
  /** u, v and h for each corner of each triangle. A side has the number of the corner that it starts from. */
  corners = new Float64Array(0)
  /** For each side, that of the triangle which carries on beyond it, or -1. */
  twins = new Int32Array(0)
  private points = new Float64Array(0)
  /** For each side of the geometry being added, twice its number here, plus 1 if its triangle was reversed; or -1. */
  private readonly places = new IntList()

  update(sun: Sun): void {
    this.count = 0
    for (let i = 0; i < sun.casters.length; i++) this.add(sun.casters[i], sun.matrixOf(sun.casters[i].item))
  }

  private add({ item, buffers }: Caster, m: readonly number[]): void {
    const { triangles } = buffers.topology
    const { sides, closed, firsts } = twinsOf(buffers)
    const p = this.transform(buffers.positions, m)
    const corners = (this.corners = grow(this.corners, this.count * 9 + triangles.length * 3))
    const twins = (this.twins = grow(this.twins, this.count * 3 + triangles.length))
    const places = this.places.fill(triangles.length, -1)
    for (let first = 0; first < triangles.length; first += 3) {
      const a = firsts[triangles[first]] * 3
      const b = firsts[triangles[first + 1]] * 3
      const c = firsts[triangles[first + 2]] * 3
      const area = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1])
      const reversed = area < 0
      if (!(Math.abs(area) > 0) || (closed && reversed !== item.mirrored)) continue
      const side = this.count++ * 3
      for (let k = 0; k < 3; k++) {
        corners[side * 3 + k] = p[a + k]
        corners[side * 3 + 3 + k] = p[(reversed ? c : b) + k]
        corners[side * 3 + 6 + k] = p[(reversed ? b : c) + k]
        places[first + k] = reversed ? (side + 2 - k) * 2 + 1 : (side + k) * 2
      }
    }
    for (let side = 0; side < triangles.length; side++) {
      if (places[side] < 0) continue
      const twin = sides[side] < 0 ? -1 : places[sides[side]]
      // Where only one of the two was reversed, the surface folds back over itself.
      twins[places[side] >> 1] = twin < 0 || (twin ^ places[side]) & 1 ? -1 : twin >> 1
    }
  }

  private transform(positions: Float32Array, m: readonly number[]): Float64Array {
    const points = (this.points = grow(this.points, positions.length))
    for (let i = 0; i < positions.length; i += 3) {
      for (let row = 0; row < 3; row++) {
        points[i + row] =
          m[row] * positions[i] + m[4 + row] * positions[i + 1] + m[8 + row] * positions[i + 2] + m[12 + row]
      }
    }
    return points
  }
}
