import { grow } from '../../memory/grow.ts'

/** A loop of points, three numbers each, that keeps its memory. */
export class Polygon {
  points = new Float64Array(48)
  /** How many of those numbers are in use. */
  length = 0
  private spare = new Float64Array(48)

  /** Appends the point that starts at `from[at]`. */
  add(from: ArrayLike<number>, at: number): void {
    const points = (this.points = grow(this.points, this.length + 3))
    for (let axis = 0; axis < 3; axis++) points[this.length++] = from[at + axis]
  }

  /** Makes room for `length` numbers, which the caller then writes. */
  resize(length: number): Float64Array {
    this.length = length
    return (this.points = grow(this.points, length))
  }

  /**
   * Keeps the part where a·x + b·y + c·z + d is not negative, for the four numbers from `planes[at]`. A loop need not be convex:
   * it may then run along the cut and back, which covers nothing.
   */
  clip(planes: ArrayLike<number>, at: number): void {
    const { points: from, length } = this
    const to = (this.spare = grow(this.spare, length * 2))
    const a = planes[at]
    const b = planes[at + 1]
    const c = planes[at + 2]
    const d = planes[at + 3]
    let kept = 0
    let before = length ? a * from[length - 3] + b * from[length - 2] + c * from[length - 1] + d : 0
    for (let last = length - 3, i = 0; i < length; last = i, i += 3) {
      const here = a * from[i] + b * from[i + 1] + c * from[i + 2] + d
      if (before >= 0 !== here >= 0) {
        for (let k = 0; k < 3; k++) to[kept++] = (from[last + k] * here - from[i + k] * before) / (here - before)
      }
      if (here >= 0) for (let k = 0; k < 3; k++) to[kept++] = from[i + k]
      before = here
    }
    this.points = to
    this.spare = from
    this.length = kept < 9 ? 0 : kept
  }

  /** Twice its area in x and y: positive if it runs from +x towards +y. */
  doubleArea(): number {
    const { points: p, length } = this
    let sum = 0
    for (let i = 6; i < length; i += 3) sum += (p[i - 3] - p[0]) * (p[i + 1] - p[1]) - (p[i] - p[0]) * (p[i - 2] - p[1])
    return sum
  }
}
